#include "ui/measure/seat_step.h"

#include "audio/take/measure_options.h"
#include "core/io/reports/sweep_report.h"
#include "core/signal/curve.h"
#include "ui/figures/text.h"
#include "ui/measure/output_list.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QLineEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include <functional>
#include <utility>

namespace polewright {
namespace {

bool isToBeMeasured(TakeState state)
{
    return state == TakeState::Missing || state == TakeState::OutOfStep;
}

} // namespace

SeatStep::SeatStep(Document& document, MeasureSetup& setup, AudioRunner& runner)
    : m_document(document),
      m_setup(setup),
      m_runner(runner),
      m_explanation(makeExplanation({})),
      m_list(makeOutputList("seat-takes", {tr("Seat"), tr("Measured")})),
      m_add(new QPushButton),
      m_notes(new QLineEdit)
{
    m_add->setObjectName(QStringLiteral("measure-add-seat"));
    auto* options = new OptionForm(setup, measureOptions());
    options->add("countdown", {{tr("None"), "0"}, {"5", "5"}, {"15", "15"}, {"30", "30"}});
    options->add("repeats", {{"1", "1"}, {"2", "2"}, {"4", "4"}});
    m_notes->setMaxLength(1000);
    QFormLayout* last = makeForm();
    addField(*last, tr("Notes"), m_notes, "seat-notes",
             tr("Kept with the next take, such as \"sofa, left seat\""));
    QVBoxLayout* column = makeColumn(*this);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_explanation, m_list, m_add, options})
        column->addWidget(widget);
    column->addLayout(last);
    refresh();

    connect(m_add, &QPushButton::clicked, this, [this] {
        System system = m_document.system();
        system.addSeat();
        m_document.setSystem(system);
    });
    connect(m_list, &QTreeWidget::currentItemChanged, this, &SeatStep::explain);
    connect(&runner, &AudioRunner::stateChanged, this, &SeatStep::refresh);
    connect(&setup, &MeasureSetup::settingsChanged, this, &SeatStep::refresh);
    connect(&document, &Document::outputsChanged, this, &SeatStep::refresh);
}

std::vector<TakeState> SeatStep::statesAt(std::size_t seat) const
{
    const System& system = m_document.system();
    return mapped(system.outputs, [&](const Output& output) {
        return stateOfTake(system, output, seat, m_setup.settings());
    });
}

int SeatStep::chosenSeat() const
{
    const QModelIndex index = m_list->currentIndex();
    const int seat = (index.parent().isValid() ? index.parent() : index).row();
    return seat < std::ssize(m_document.system().seats) ? seat : -1;
}

std::optional<SeatStep::Takes> SeatStep::missing() const
{
    const System& system = m_document.system();
    const std::size_t first = std::max(chosenSeat(), 0);
    for (std::size_t step = 0; step < system.seats.size(); ++step) {
        const std::size_t seat = (first + step) % system.seats.size();
        Takes takes{QString::fromStdString(system.seats[seat].name), seat};
        const std::vector<TakeState> states = statesAt(seat);
        for (std::size_t i = 0; i < states.size(); ++i) {
            if (isToBeMeasured(states[i]))
                takes.outputs.push_back(system.outputs[i].id);
        }
        if (!takes.outputs.empty())
            return takes;
    }
    return std::nullopt;
}

std::optional<SeatStep::Takes> SeatStep::chosen() const
{
    const System& system = m_document.system();
    if (chosenSeat() < 0)
        return std::nullopt;
    const std::size_t seat = chosenSeat();
    const std::vector<TakeState> states = statesAt(seat);
    if (const QModelIndex index = m_list->currentIndex(); index.parent().isValid()) {
        if (index.row() >= std::ssize(states) || isToBeMeasured(states[index.row()]))
            return std::nullopt;
        const Output& output = system.outputs[index.row()];
        return Takes{titleOf(output), seat, {output.id}};
    }
    if (std::ranges::all_of(states, isToBeMeasured))
        return std::nullopt;
    return Takes{QString::fromStdString(system.seats[seat].name), seat,
                 mapped(system.outputs, std::mem_fn(&Output::id))};
}

void SeatStep::measure(const Takes& takes)
{
    m_verdicts.clear();
    if (std::cmp_not_equal(chosenSeat(), takes.seat))
        m_list->setCurrentItem(m_list->topLevelItem(static_cast<int>(takes.seat)));
    MeasureSettings settings = m_setup.completeSettings();
    settings.notes = m_notes->text().toStdString();
    m_runner.run([this, takes, settings, system = m_document.system()](
                     AudioSystem& audio, const RunControl& control, const auto& job) {
        measureSeat(audio, system, takes.seat, settingsAtSeat(system, takes.seat, takes.outputs, settings),
                    control, [&](OutputId id, const SweepResult& result) {
                        job.deliver([this, id, result] { addTake(id, result); });
                    });
    });
}

void SeatStep::addTake(OutputId id, const SweepResult& result)
{
    const System& system = m_document.system();
    const Measurement& take = result.measurement;
    // An undo, or another project, may have taken its place away.
    if (system.placeOf(id) == system.outputs.size() || system.output(id).channel != take.take.outputChannel ||
        std::ranges::count(system.seats, take.name, &Seat::name) == 0) {
        m_runner.stop();
        return;
    }
    const QString output = titleOf(system.output(id));
    QStringList words{tr("%1, %2:").arg(output, QString::fromStdString(take.name)),
                      QString::fromStdString(verdictText(result))};
    for (const std::string& warning : take.take.warnings)
        words << QString::fromStdString(warning);
    // The list tells of the good ones, so only the last of those takes room.
    const QStringList lines = m_verdicts + QStringList(words.join(' '));
    if (!take.take.warnings.empty())
        m_verdicts = lines;
    m_document.setMeasurement(output, take);
    emit m_runner.reported(lines.join('\n'), m_verdicts.empty() ? NoticeKind::Success : NoticeKind::Warning);
}

void SeatStep::showSeat(std::size_t seat)
{
    const System& system = m_document.system();
    const std::vector<TakeState> states = statesAt(seat);
    const QStringList words{QStringLiteral("–"), tr("Other timing"), tr("Doubtful"), tr("Good")};
    const auto done = std::ssize(states) - std::ranges::count_if(states, isToBeMeasured);
    QTreeWidgetItem& row = *m_list->topLevelItem(static_cast<int>(seat));
    row.setText(0, QString::fromStdString(system.seats[seat].name));
    row.setText(1, tr("%1 of %2").arg(done).arg(states.size()));
    setRowCount(row, static_cast<int>(states.size()));
    for (int i = 0; i < row.childCount(); ++i) {
        const Output& output = system.outputs[i];
        // Another program's file was never checked, so it cannot be called good.
        const bool isUnchecked = states[i] == TakeState::Good &&
                                 output.measurementAt(system.seats[seat].name)->take.inputDevice.empty();
        row.child(i)->setText(0, titleOf(output));
        row.child(i)->setText(1, isUnchecked ? tr("From a file") : words[static_cast<int>(states[i])]);
    }
}

void SeatStep::explain()
{
    const System& system = m_document.system();
    const std::optional<Takes> next = m_runner.isRunning() ? std::nullopt : missing();
    for (int seat = 0; seat < m_list->topLevelItemCount(); ++seat)
        m_list->topLevelItem(seat)->setExpanded(seat == chosenSeat());
    if (next)
        m_explanation->setText(textOf(placementAt(system, next->seat)) + ' ' +
                               tr("Keep still and quiet until every output has played."));
    else if (!m_runner.isRunning())
        m_explanation->setText(system.isMeasuredAtAngles()
                                   ? tr("Every output is measured at every angle. The design goes by the "
                                        "axis, and the other angles show how it holds up beside it.")
                                   : tr("Every output is measured at every seat. Three to five seats give a "
                                        "design that suits more than one spot."));
    emit changed();
}

void SeatStep::refresh()
{
    const System& system = m_document.system();
    const std::size_t seats = system.isDescribed() ? system.seats.size() : 0;
    {
        const QSignalBlocker quiet(m_list);
        setRowCount(*m_list->invisibleRootItem(), static_cast<int>(seats));
        for (std::size_t seat = 0; seat < seats; ++seat)
            showSeat(seat);
        if (m_list->currentItem() == nullptr)
            m_list->setCurrentItem(m_list->topLevelItem(static_cast<int>(missing().value_or(Takes()).seat)));
    }
    m_list->headerItem()->setText(0, system.isMeasuredAtAngles() ? tr("Angle") : tr("Seat"));
    m_add->setText(system.isMeasuredAtAngles() ? tr("Add an angle") : tr("Add a seat"));
    fitToRows(*m_list, static_cast<int>(seats + system.outputs.size()));
    explain();
}

} // namespace polewright
