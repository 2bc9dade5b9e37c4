#include "ui/system/layout_form.h"

#include "audio/runs/system_run.h"
#include "core/base/text.h"
#include "core/design/system/templates.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace polewright {
namespace {

void toggleInput(System& system, int index)
{
    const auto input = static_cast<SpeakerPosition>(index);
    toggle(system.inputs, input);
    if (system.inputs.empty())
        throw Error("A system needs an input. Tick another one first.");
    for (Output& output : system.outputs)
        std::erase_if(output.plays,
                      [&](SpeakerPosition own) { return std::ranges::count(system.inputs, own) == 0; });
}

void requireUnmeasured(const System& system, const Seat& seat)
{
    if (std::ranges::any_of(system.outputs,
                            [&](const Output& own) { return own.measurementAt(seat.name) != nullptr; }))
        throw Error("%1 has measurements. Remove those first.", excerpt(seat.name));
}

void setSeatCount(System& system, int count)
{
    while (std::ssize(system.seats) < count)
        system.addSeat();
    for (; std::ssize(system.seats) > count; system.seats.pop_back())
        requireUnmeasured(system, system.seats.back());
}

void setSeatKind(System& system, int kind)
{
    if (isMeasuredAtAngles(system) == (kind == 1))
        return;
    const auto count = static_cast<int>(system.seats.size());
    setSeatCount(system, 0);
    if (kind == 1)
        system.seats = {seatAtAngle(0)};
    setSeatCount(system, count);
}

} // namespace

LayoutForm::LayoutForm(Document& document) : SystemForm(document)
{
    m_form->setRowWrapPolicy(QFormLayout::WrapAllRows); // Templates have long names.
    m_template = addChoice(tr("Template"), "system-template",
                           tr("Starts afresh, and keeps your measurements"), [](System& system, int index) {
                               system = withMeasurementsOf(systemTemplates()[index].make(), system);
                           });
    for (const SystemTemplate& row : systemTemplates())
        m_template->addItem(tr(row.title));
    widenList(*m_template);
    m_inputs = addTicks(tr("Inputs"), "system-inputs", tr("The music's channels"), {}, toggleInput);
    m_lfeGain =
        addText(tr("LFE gain (dB)"), "lfe-gain", tr("A cinema plays LFE 10 dB louder than the other inputs"),
                [](System& system, const std::string& text) {
                    system.lfeGainDb = parseNumberIn(text, lfeGainRangeDb);
                });
    addSeatFields();
    LayoutForm::refresh();
}

void LayoutForm::addSeatFields()
{
    m_seatKind = addChoice(
        tr("Measured at"), "seat-kind",
        tr("Seats in a room, or angles around one loudspeaker, which is designed on its axis"), setSeatKind);
    m_seatKind->addItems({tr("Seats"), tr("Angles")});
    m_seatCount =
        addNumber(tr("How many"), "seat-count", tr("Every output is measured at each of them"), setSeatCount);
    m_timing =
        addChoice(tr("Timing"), "system-timing",
                  tr("A sum needs measurements that share a time zero. Polewright's own takes tell that; for "
                     "other files, say it here"),
                  [](System& system, int index) { system.timing = static_cast<SystemTiming>(index); });
    m_timing->addItems({tr("As recorded"), tr("Common"), tr("None")});
    m_together = makeExplanation(
        tr("The outputs' offsets in time are found from the measurement in which they play together."));
    m_form->addRow(m_together);
}

void LayoutForm::refresh()
{
    const System& system = m_document.system();
    const auto same = std::ranges::find_if(systemTemplates(), [&](const SystemTemplate& row) {
        const System own = row.make();
        return own.inputs == system.inputs &&
               std::ranges::equal(own.outputs, system.outputs, {}, &Output::role, &Output::role) &&
               (own.outputs.front().settings == OutputSettings()) ==
                   !std::ranges::any_of(system.outputs, [](const Output& output) {
                       const auto preset = output.settings.options.find("preset");
                       return preset != output.settings.options.end() && preset->second == "headphone";
                   });
    });
    m_template->setPlaceholderText(system.isDescribed() ? tr("A system of your own") : tr("Choose…"));
    m_template->setCurrentIndex(
        same == systemTemplates().end() ? -1 : static_cast<int>(same - systemTemplates().begin()));
    for (QWidget* field : std::initializer_list<QWidget*>{m_inputs, m_seatKind, m_seatCount, m_timing})
        m_form->setRowVisible(field, system.isDescribed());
    m_form->setRowVisible(m_lfeGain, system.inputs.size() > 1 &&
                                         std::ranges::count(system.inputs, SpeakerPosition::LFE) > 0);
    m_form->setRowVisible(m_together, system.timing == SystemTiming::None && !system.together.empty());
    if (!system.isDescribed())
        return;
    QStringList names;
    for (const std::string& name : speakerPositionNames())
        names << QString::fromStdString(name);
    m_inputs->setChoices(names, [&](std::size_t i) {
        return std::ranges::count(system.inputs, static_cast<SpeakerPosition>(i)) > 0;
    });
    m_lfeGain->setText(QString::number(system.lfeGainDb));
    m_seatKind->setCurrentIndex(isMeasuredAtAngles(system) ? 1 : 0);
    m_seatCount->setValue(static_cast<int>(system.seats.size()));
    m_timing->setCurrentIndex(static_cast<int>(system.timing));
}

} // namespace polewright
