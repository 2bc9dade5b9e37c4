#include "ui/listen/verify_panel.h"

#include "audio/runs/level_run.h"
#include "audio/runs/sweep_run.h"
#include "core/base/limits.h"
#include "ui/figures/result_scenes.h"
#include "ui/figures/take_text.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/page_layout.h"

#include <QComboBox>
#include <QProgressBar>
#include <QSpinBox>

namespace polewright {

VerifyPanel::VerifyPanel(Document& document, const FinishedDesigns& designs, const MeasureSetup& setup,
                         AudioHost& host)
    : m_document(document),
      m_designs(designs),
      m_setup(setup),
      m_explanation(makeExplanation({})),
      m_position(new QComboBox),
      m_output(new QSpinBox),
      m_progress(new QProgressBar),
      m_verdict(new Notice),
      m_runner(host)
{
    m_output->setRange(1, limits::channels);
    QFormLayout* form = makeForm();
    form->setRowWrapPolicy(QFormLayout::WrapAllRows); // Positions have long names.
    addField(*form, tr("Microphone at"), m_position, "verify-position",
             tr("The earlier measurement that the prediction starts from"));
    addField(*form, tr("Output channel"), m_output, "verify-output",
             tr("The output that this loudspeaker hangs on"));
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(m_explanation);
    column->addLayout(form);
    column->addWidget(m_progress);
    column->addWidget(m_verdict);
    m_progress->hide();

    connect(&document, &Document::outputsChanged, this, &VerifyPanel::reset);
    connect(&document, &Document::settingsChanged, this, &VerifyPanel::reset);
    connect(&document, &Document::methodAdopted, this, &VerifyPanel::reset);
    connect(&document, &Document::polesEdited, this, &VerifyPanel::reset);
    connect(&document, &Document::verificationsChanged, this, &VerifyPanel::showVerdict);
    connect(&designs, &FinishedDesigns::changed, this, [this] {
        if (m_verdict->isHidden() && !m_runner.isRunning())
            showVerdict();
    });
    connect(&m_runner, &AudioRunner::reported, m_verdict, &Notice::report);
    connect(&m_runner, &AudioRunner::progressed, this, [this](const Progress& progress) {
        m_progress->setFormat(textOf(progress.activity));
        m_progress->setValue(static_cast<int>(100 * progress.share));
    });
    connect(&m_runner, &AudioRunner::stateChanged, this, [this] {
        m_progress->setVisible(m_runner.isRunning());
        emit changed();
    });
}

const FilterChannel* VerifyPanel::equalizer() const
{
    return m_document.current() != nullptr ? m_designs.adoptedFor(*m_document.current()) : nullptr;
}

const KeptVerification* VerifyPanel::kept() const
{
    for (const KeptVerification& each : m_document.verifications()) {
        if (m_document.current() != nullptr && each.loudspeaker == m_document.current()->name)
            return &each;
    }
    return nullptr;
}

std::optional<PlotScene> VerifyPanel::scene() const
{
    return kept() != nullptr ? std::optional(verificationScene(kept()->result)) : std::nullopt;
}

void VerifyPanel::showVerdict()
{
    const KeptVerification* last = kept();
    const FilterChannel* channel = equalizer();
    if (last == nullptr || channel == nullptr) {
        m_verdict->dismiss();
    } else {
        const bool isGood = last->result.isAsPredicted() && last->result.isOf(channel->filter);
        m_verdict->report(verificationText(*last, channel->filter),
                          isGood ? Notice::Kind::Success : Notice::Kind::Warning);
    }
    emit changed();
}

bool VerifyPanel::isReady() const
{
    return equalizer() != nullptr;
}

MeasureSettings VerifyPanel::settingsFor(const Measurement& before) const
{
    MeasureSettings settings = m_setup.completeSettings();
    if (before.isSimulated)
        settings = {.outputDevice = "demo",
                    .inputDevice = "demo",
                    .programme = {.wakeSeconds = 0},
                    .inputChannels = {std::max(before.take.inputChannel, 1)}};
    // Of several microphones, the one that took the earlier measurement.
    const auto own = std::ranges::find(settings.inputChannels, before.take.inputChannel);
    const std::size_t microphone =
        own != settings.inputChannels.end() ? own - settings.inputChannels.begin() : 0;
    settings.calibrations = {settings.calibrationOf(microphone)};
    settings.inputChannels = {settings.inputChannels[microphone]};
    settings.loopbackChannel.reset();
    settings.programme.referenceChannel.reset();
    settings.programme.channels = {m_output->value()};
    if (before.take.band)
        settings.programme.sweep.band = before.take.band; // A tweeter gets no more bass than it had.
    return settings;
}

void VerifyPanel::measureAgain()
{
    const FilterChannel* filter = equalizer();
    if (filter == nullptr)
        return;
    const std::shared_ptr<const Measurement> before =
        m_document.current()->measurements.at(m_position->currentIndex());
    MeasureSettings settings = settingsFor(*before);
    if (settings.outputDevice.empty() || settings.inputDevice.empty() ||
        before->isSimulated !=
            (settings.inputDevice == "demo" || settings.inputDevice.starts_with(simulatedHostApi))) {
        m_verdict->report(
            tr("First choose an output of this computer and your microphone, on the Measure page."));
        return;
    }
    settings.through = *filter;
    m_runner.run([this, before, settings, name = m_document.current()->name,
                  design = filter->filter](AudioSystem& audio, const RunControl& control, const auto& job) {
        // The amplifier may have been turned up for the music.
        if (const std::optional<Message> refusal = checkLevels(audio, settings, control).front().refusal)
            throw Error("The level check failed. %1", *refusal);
        const Measurement after = measure(audio, settings, control).front().measurement;
        job.deliver([this, warnings = after.take.warnings,
                     result = KeptVerification{name, before->name, after.take.date,
                                               compareWithPrediction(*before, design, after)}] {
            m_document.keepVerification(result);
            showVerdict();
            for (const std::string& warning : warnings)
                m_verdict->append(QString::fromStdString(warning), Notice::Kind::Warning);
        });
    });
}

void VerifyPanel::reset()
{
    m_runner.stop();
    if (const Output* current = m_document.current()) {
        setItems(*m_position, measurementNames(*current));
        const int listed = static_cast<int>(current - m_document.measuredOutputs().data()) + 1;
        m_output->setValue(current->deviceChannel() > 0 ? current->deviceChannel() : listed);
        m_explanation->setText(
            tr("Measures %1 again, through the equalizer of the method %2. Put the microphone back "
               "where it stood. The devices and the level are those of the Measure page.")
                .arg(titleOf(*current), tr(m_document.adoptedMethod().title)));
    }
    showVerdict();
}

} // namespace polewright
