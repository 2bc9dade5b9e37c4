#include "ui/system/layout_form.h"

#include "core/base/text.h"
#include "core/design/drivers/angles.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/templates.h"
#include "core/signal/curve.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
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

/// Files that were opened as seats become those of the angles, in their order.
void setSeats(System& system, const std::vector<Seat>& seats)
{
    const bool isRenamed = system.isMeasuredAtAngles() != seats.front().angleDeg.has_value();
    for (std::size_t i = 0; i < system.seats.size(); ++i) {
        if (isRenamed ? i >= seats.size() : std::ranges::count(seats, system.seats[i]) == 0)
            requireUnmeasured(system, system.seats[i]);
    }
    const System before = system;
    system.seats = seats;
    for (Output& output : system.outputs)
        output.measurements.resize(isRenamed ? 0 : output.measurements.size());
    for (const Output& output : isRenamed ? before.outputs : std::vector<Output>()) {
        for (Measurement& measurement : output.copyMeasurements()) {
            measurement.name =
                seats
                    .at(std::ranges::find(before.seats, measurement.name, &Seat::name) - before.seats.begin())
                    .name;
            measurement.weight = 1;
            system.setMeasurement(output.id, std::move(measurement));
        }
    }
}

void setSeatKind(System& system, int kind)
{
    if (system.isMeasuredAtAngles() == (kind == 1))
        return;
    System other{.seats = kind == 1 ? std::vector{seatAtAngle(0)} : std::vector<Seat>()};
    setSeatCount(other, std::max(static_cast<int>(system.seats.size()), 1));
    setSeats(system, other.seats);
}

void setAngles(System& system, bool isVertical, const std::string& text)
{
    const std::vector<double> typedDeg = parseAngles(text);
    const std::vector<double> otherDeg = parseAngles(formatAngles(system.seats, !isVertical));
    setSeats(system, isVertical ? seatsAtAngles(otherDeg, typedDeg) : seatsAtAngles(typedDeg, otherDeg));
}

/// All that play an input, and where those are more than two, each two that meet at a crossover.
std::vector<std::vector<OutputId>> groupsThatAddUp(const System& system)
{
    std::vector<std::vector<OutputId>> groups;
    const auto add = [&](const std::vector<OutputId>& group) {
        if (group.size() > 1 && std::ranges::count(groups, group) == 0)
            groups.push_back(group);
    };
    for (const SpeakerPosition input : system.inputs) {
        const auto players =
            mapped(playersOf(system, input), [&](std::size_t place) { return system.outputs[place].id; });
        add(players);
        for (const Crossover& crossover : system.crossovers) {
            const auto low = std::ranges::find_first_of(crossover.low, players);
            const auto high = std::ranges::find_first_of(crossover.high, players);
            if (low != crossover.low.end() && high != crossover.high.end() && players.size() > 2)
                add({*low, *high});
        }
    }
    return groups;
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
    const QString syntax = tr("Angles in degrees, or FROM:TO:STEP, such as 0:90:15. With one side measured, "
                              "the other is taken to mirror it");
    m_horizontal = addText(tr("Horizontal angles"), "horizontal-angles", syntax,
                           [](System& system, const std::string& text) { setAngles(system, false, text); });
    m_vertical = addText(tr("Vertical angles"), "vertical-angles", syntax,
                         [](System& system, const std::string& text) { setAngles(system, true, text); });
    m_vertical->setPlaceholderText(tr("None; such as -60:60:10"));
    m_timing =
        addChoice(tr("Timing"), "system-timing",
                  tr("A sum needs measurements that share a time zero. Polewright's own takes tell that; for "
                     "other files, say it here"),
                  [](System& system, int index) { system.timing = static_cast<SystemTiming>(index); });
    m_timing->addItems({tr("As recorded"), tr("Common"), tr("None")});
    m_together = new TickList(tr("Choose a file…"));
    addField(*m_form, tr("Measured playing together"), m_together, "together",
             tr("Without a common timing, the outputs' offsets are found from a measurement in which they "
                "play at once"));
    connect(m_together, &TickList::toggledAt, this, &LayoutForm::toggleTogether);
}

std::vector<std::vector<OutputId>> LayoutForm::offeredGroups() const
{
    const System& system = m_document.system();
    std::vector<std::vector<OutputId>> groups = mapped(system.together, std::mem_fn(&Together::outputs));
    for (const std::vector<OutputId>& group : groupsThatAddUp(system)) {
        if (std::ranges::none_of(groups,
                                 [&](const auto& own) { return std::ranges::is_permutation(own, group); }))
            groups.push_back(group);
    }
    return groups;
}

void LayoutForm::toggleTogether(int index)
{
    const bool isThere = index < std::ssize(m_document.system().together);
    if (!isThere)
        emit togetherWanted(offeredGroups().at(index));
    edit([=](System& system) {
        if (isThere)
            system.together.erase(system.together.begin() + index);
    });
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
    for (QWidget* field : std::initializer_list<QWidget*>{m_inputs, m_seatKind, m_timing})
        m_form->setRowVisible(field, system.isDescribed());
    m_form->setRowVisible(m_lfeGain, system.inputs.size() > 1 &&
                                         std::ranges::count(system.inputs, SpeakerPosition::LFE) > 0);
    m_form->setRowVisible(m_seatCount, system.isDescribed() && !system.isMeasuredAtAngles());
    for (QLineEdit* field : {m_horizontal, m_vertical}) {
        m_form->setRowVisible(field, system.isMeasuredAtAngles());
        field->setText(QString::fromStdString(formatAngles(system.seats, field == m_vertical)));
    }
    m_form->setRowVisible(m_together, system.timing == SystemTiming::None && hasSums(system));
    if (!system.isDescribed())
        return;
    QStringList names;
    for (const std::string& name : speakerPositionNames())
        names << QString::fromStdString(name);
    m_inputs->setChoices(names, [&](std::size_t i) {
        return std::ranges::count(system.inputs, static_cast<SpeakerPosition>(i)) > 0;
    });
    m_lfeGain->setText(QString::number(system.lfeGainDb));
    m_seatKind->setCurrentIndex(system.isMeasuredAtAngles() ? 1 : 0);
    m_seatCount->setValue(static_cast<int>(system.seats.size()));
    m_timing->setCurrentIndex(static_cast<int>(system.timing));
    QStringList groups;
    for (const std::vector<OutputId>& group : offeredGroups())
        groups << titleOfOutputs(system, group);
    m_together->setChoices(groups, [&](std::size_t i) { return i < system.together.size(); });
}

} // namespace polewright
