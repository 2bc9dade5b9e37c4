#include "ui/equalize/hand_panel.h"

#include "core/design/bass/bass_options.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"
#include "ui/figures/system_scenes.h"
#include "ui/widgets/number_box.h"
#include "ui/widgets/page_layout.h"
#include "ui/widgets/response_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSlider>

namespace polewright {
namespace {

double stepsPerUnit(const NumberBox& box)
{
    return std::pow(10.0, box.decimals());
}

} // namespace

void HandPanel::Control::show(double value, NumberRange range, bool isLocked) const
{
    const QSignalBlocker quietSlider(slider);
    const QSignalBlocker quietBox(box);
    const auto stepsOf = [&](double own) { return static_cast<int>(std::lround(own * stepsPerUnit(*box))); };
    slider->setRange(stepsOf(std::min(range.lowest, value)), stepsOf(std::max(range.highest, value)));
    slider->setPageStep((slider->maximum() - slider->minimum()) / 20);
    slider->setValue(stepsOf(value));
    box->setValue(value);
    lock->setChecked(isLocked);
}

void HandPanel::Control::setVisible(bool isVisible) const
{
    for (QWidget* widget : std::initializer_list<QWidget*>{label, slider, box, lock})
        widget->setVisible(isVisible);
}

HandPanel::HandPanel(Document& document)
    : m_document(document),
      m_plot(new ResponsePlot(tr("The sum at every seat"))),
      m_output(new QComboBox),
      m_remark(makeExplanation({})),
      m_inverted(new QCheckBox(tr("Inverted")))
{
    auto* grid = new QGridLayout;
    grid->setColumnStretch(1, 1);
    grid->setHorizontalSpacing(12);
    m_output->setObjectName(QStringLiteral("hand-output"));
    m_output->setAccessibleName(tr("Output"));
    m_output->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    grid->addWidget(new QLabel(tr("Output")), 0, 0);
    grid->addWidget(m_output, 0, 1, Qt::AlignLeft);
    m_gain = addControl(*grid, "hand-gain", tr("Gain (dB)"), lockedGainRangeDb, 1);
    m_delay = addControl(*grid, "hand-delay", tr("Delay (ms)"), lockedDelayRangeMs, 2);
    m_frequencies = {addControl(*grid, "hand-crossover", tr("Crossover (Hz)"), {10, 20'000}, 0),
                     addControl(*grid, "hand-crossover-2", tr("Crossover (Hz)"), {10, 20'000}, 0)};
    m_inverted->setObjectName(QStringLiteral("hand-polarity"));
    grid->addWidget(new QLabel(tr("Polarity")), grid->rowCount(), 0);
    grid->addWidget(m_inverted, grid->rowCount() - 1, 1);
    m_polarityLock = addLock(*grid, "hand-polarity", tr("Polarity"));
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_plot, 1);
    column->addLayout(grid);
    column->addWidget(m_remark);

    m_rest.setSingleShot(true);
    m_rest.setInterval(600);
    m_rest.callOnTimeout(this, [this] { isHeld() ? m_rest.start() : commit(); });
    connect(m_inverted, &QCheckBox::clicked, this, [this] {
        m_polarityLock->setChecked(true);
        takeValues();
    });
    connect(m_output, &QComboBox::activated, this, [this] {
        if (m_rest.isActive())
            commit();
        m_place = m_output->currentIndex();
        m_levelAxis.reset();
        showValues();
        redraw();
    });
}

QCheckBox* HandPanel::addLock(QGridLayout& grid, const char* name, const QString& title) const
{
    auto* lock = new QCheckBox(tr("Locked"));
    lock->setObjectName(QLatin1String(name) + "-lock");
    lock->setAccessibleName(title + ": " + lock->text());
    lock->setToolTip(tr("The design keeps a locked value, and chooses the others"));
    grid.addWidget(lock, grid.rowCount() - 1, 3);
    connect(lock, &QCheckBox::clicked, this, &HandPanel::commit);
    return lock;
}

HandPanel::Control HandPanel::addControl(QGridLayout& grid, const char* name, const QString& title,
                                         NumberRange limits, int decimals)
{
    Control control{new QLabel(title), new QSlider(Qt::Horizontal), new NumberBox};
    control.slider->setObjectName(QLatin1String(name));
    control.slider->setAccessibleName(title);
    control.box->setObjectName(QLatin1String(name));
    control.box->setAccessibleName(title);
    control.box->setDecimals(decimals);
    control.box->setSingleStep(1 / stepsPerUnit(*control.box));
    control.box->setRange(limits.lowest, limits.highest);
    const int row = grid.rowCount();
    grid.addWidget(control.label, row, 0);
    grid.addWidget(control.slider, row, 1);
    grid.addWidget(control.box, row, 2);
    control.lock = addLock(grid, name, title);
    connect(control.slider, &QSlider::valueChanged, this,
            [control](int steps) { control.box->setValue(steps / stepsPerUnit(*control.box)); });
    connect(control.box, &NumberBox::valueChanged, this, [this, control](double value) {
        const QSignalBlocker quiet(control.slider);
        control.slider->setValue(static_cast<int>(std::lround(value * stepsPerUnit(*control.box))));
        control.lock->setChecked(true);
        takeValues();
    });
    return control;
}

std::size_t HandPanel::place() const
{
    return std::min(m_place.value_or(0), m_adjustments.size() - 1);
}

std::vector<std::size_t> HandPanel::crossovers() const
{
    const System& system = m_choice.shown->task.system;
    std::vector<std::size_t> own;
    for (std::size_t k = 0; k < system.crossovers.size() && own.size() < m_frequencies.size(); ++k) {
        const auto& [low, high, rangeHz, type] = system.crossovers[k];
        if (std::ranges::count(low, system.outputs[place()].id) +
                std::ranges::count(high, system.outputs[place()].id) >
            0)
            own.push_back(k);
    }
    return own;
}

bool HandPanel::isHeld() const
{
    return std::ranges::any_of(findChildren<QSlider*>(), &QSlider::isSliderDown);
}

void HandPanel::display(const SumChoice& choice)
{
    // The design that follows will have the value that is being changed.
    if (m_rest.isActive() && choice.input == m_choice.input)
        return;
    if (m_rest.isActive())
        commit();
    m_choice = choice;
    const System& system = choice.shown->task.system;
    m_adjustments.clear();
    for (std::size_t i = 0; i < system.outputs.size(); ++i)
        m_adjustments.push_back(relativeAdjustment(system, choice.shown->filter, i));
    m_crossoversHz = crossoversHzOf(system, choice.shown->filter);
    setItems(*m_output, outputNames(system.outputs));
    if (const std::vector<std::size_t> subwoofers = system.subwoofers(); !m_place)
        m_place = subwoofers.empty() ? 0 : subwoofers.back();
    m_output->setCurrentIndex(static_cast<int>(place()));
    m_levelAxis.reset();
    showValues();
    redraw();
}

void HandPanel::showValues()
{
    const System& system = m_choice.shown->task.system;
    const Output& output = system.outputs[place()];
    const Adjustment& own = m_adjustments[place()];
    const std::vector<std::size_t> on = crossovers();
    const double periodMs = 1000 / (on.empty() ? 60 : m_crossoversHz[on.front()]);
    {
        // Drivers are set to the microsecond.
        const QSignalBlocker quiet(m_delay.box);
        m_delay.box->setDecimals(m_choice.shown->filter[place()].hasExactDelay ? 3 : 2);
        m_delay.box->setSingleStep(1 / stepsPerUnit(*m_delay.box));
    }
    m_gain.show(own.gainDb, {own.gainDb - 12, own.gainDb + 12}, output.locks.gainDb.has_value());
    m_delay.show(own.delayMs, {own.delayMs - periodMs, own.delayMs + periodMs},
                 output.locks.delayMs.has_value());
    m_inverted->setChecked(own.isInverted);
    m_polarityLock->setChecked(output.locks.isInverted.has_value());
    const std::size_t reference = referenceOutput(system);
    m_gain.setVisible(place() != reference);
    m_delay.setVisible(place() != reference);
    for (std::size_t i = 0; i < m_frequencies.size(); ++i) {
        m_frequencies[i].setVisible(i < on.size());
        if (i >= on.size())
            continue;
        const double frequencyHz = m_crossoversHz[on[i]];
        const NumberRange rangeHz = system.crossovers[on[i]].frequencyHz;
        m_frequencies[i].show(frequencyHz, {frequencyHz / 2, 2 * frequencyHz},
                              rangeHz.lowest == rangeHz.highest);
    }
    m_remark->setText(
        tr("Gains and delays count from those of %1. What you change is locked, and the equalizers and "
           "all else are designed anew around it. For more or less bass, change the target.")
            .arg(titleOf(system.outputs[reference])));
}

void HandPanel::takeValues()
{
    Adjustment& own = m_adjustments[place()];
    own = {m_gain.lock->isChecked() ? m_gain.box->value() : own.gainDb,
           m_delay.lock->isChecked() ? m_delay.box->value() : own.delayMs, m_inverted->isChecked()};
    const std::vector<std::size_t> on = crossovers();
    for (std::size_t i = 0; i < on.size(); ++i)
        m_crossoversHz[on[i]] = m_frequencies[i].box->value();
    redraw();
    m_rest.start();
}

void HandPanel::redraw()
{
    const auto& [task, filter, sounds, bass, limitsHz] = *m_choice.shown;
    const Role role = task.system.outputs[place()].role;
    const bool isAboutBass =
        role == Role::Subwoofer || (role == Role::Main && !task.system.subwoofers().empty());
    try {
        const SystemFilter changed = adjustedByHand(task.system, filter, m_adjustments, m_crossoversHz);
        const auto sums = predictSums(task.system, changed, *sounds, m_choice.input);
        PlotScene scene = isAboutBass ? bassSumsScene(*sounds, sums) : seatSumsScene(*sounds, sums);
        scene.y = m_levelAxis.value_or(scene.y);
        m_levelAxis = scene.y;
        m_plot->setScene(scene);
    } catch (const Error& error) {
        m_remark->setText(QString::fromUtf8(error.what()));
    }
}

void HandPanel::commit()
{
    m_rest.stop();
    System system = m_document.system();
    const System& shown = m_choice.shown->task.system;
    const std::size_t own = system.placeOf(shown.outputs[place()].id);
    if (own == system.outputs.size() || system.crossovers.size() != shown.crossovers.size())
        return;
    const auto lockedValue = [](const Control& control) {
        return control.lock->isChecked() ? std::optional(control.box->value()) : std::nullopt;
    };
    system.outputs[own].locks = {lockedValue(m_gain), lockedValue(m_delay),
                                 m_polarityLock->isChecked() ? std::optional(m_inverted->isChecked())
                                                             : std::nullopt};
    const std::vector<std::size_t> on = crossovers();
    for (std::size_t i = 0; i < on.size(); ++i) {
        NumberRange& rangeHz = system.crossovers[on[i]].frequencyHz;
        const double frequencyHz = m_frequencies[i].box->value();
        // A tweeter's crossover is never lowered unasked.
        if (m_frequencies[i].lock->isChecked())
            rangeHz = {frequencyHz, frequencyHz};
        else if (rangeHz.lowest == rangeHz.highest)
            rangeHz = {std::round(frequencyHz / (frequencyHz < highestBassHz ? 1.5 : 1)),
                       std::round(1.5 * frequencyHz)};
    }
    m_document.setSystem(system);
}

} // namespace polewright
