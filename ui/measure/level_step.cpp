#include "ui/measure/level_step.h"

#include "audio/runs/level_run.h"
#include "audio/runs/system_run.h"
#include "audio/take/measure_options.h"
#include "core/io/reports/sweep_report.h"
#include "core/signal/frequency/band_text.h"
#include "ui/figures/text.h"
#include "ui/measure/output_sweeps.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QVBoxLayout>

namespace polewright {
namespace {

QString levelLine(const CheckedLevel& level, const MeasureSettings& settings)
{
    const LevelReport& report = level.report;
    const std::optional<Message> fault = report.refusal ? report.refusal : report.advice;
    Message line("%1%2", fault ? fault->text() + ' ' : "",
                 levelText(report, settings.calibrationOf(level.microphone).sensitivityDbfs));
    if (settings.inputChannels.size() > 1)
        line = Message("Input %1: %2", settings.inputChannels[level.microphone], line);
    return textOf(settings.programme.channels.size() > 1
                      ? Message("%1: %2", settings.titleOf(level.outputChannel), line)
                      : line);
}

} // namespace

LevelStep::LevelStep(Document& document, MeasureSetup& setup, AudioRunner& runner)
    : m_document(document), m_setup(setup), m_runner(runner)
{
    QLabel* explanation = makeExplanation({});
    auto* form = new OptionForm(setup, measureOptions());
    form->add("level", {{"-40", "-40"}, {"-30", "-30"}, {"-20", "-20"}, {"-12", "-12"}});
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(explanation);
    column->addWidget(form);
    auto* outputs = new OutputSweeps(document, setup);
    column->addWidget(outputs);

    const auto follow = [this, explanation, outputs] {
        outputs->setVisible(m_document.system().isDescribed());
        const QString placement =
            m_document.system().isMeasuredAtAngles()
                ? tr("Put the microphone on the loudspeaker's axis, and turn the volume down.")
                : tr("Put the microphone where your head would be, and turn the volume down.");
        explanation->setText(
            m_setup.isPlayedElsewhere()
                ? tr("This is the level of the sweep's file. Set the player's volume as for ordinary music.")
                : placement + ' ' +
                      tr("The check plays noise that rises from quiet.\n\n"
                         "Turn the volume up between checks until it is as loud as ordinary music. Esc stops "
                         "the "
                         "sound at any time."));
    };
    follow();
    connect(&document, &Document::outputsChanged, this, follow);
    connect(&setup, &MeasureSetup::settingsChanged, this, follow);
}

QString LevelStep::checkedSettings() const
{
    const MeasureSettings& settings = m_setup.settings();
    std::string text = settings.outputDevice + '\n' + settings.inputDevice;
    for (const char* name : {"level", "band", "output-channel", "input-channel"})
        text += '\n' + measureOption(name).format(settings);
    for (const Output& output : m_document.system().outputs) {
        if (m_document.system().isDescribed())
            text += '\n' + std::to_string(output.channel) + ' ' + formatBand(output.measuringBand()) + ' ' +
                    formatNumberOr("auto", output.sweepLevelDbfs);
    }
    return QString::fromStdString(text);
}

bool LevelStep::hasPassed() const
{
    return m_setup.isPlayedElsewhere() || m_passedSettings == checkedSettings();
}

void LevelStep::check()
{
    m_passedSettings.clear();
    m_runner.run(
        [this, given = m_setup.completeSettings(), system = m_document.system(),
         checked = checkedSettings()](AudioSystem& audio, const RunControl& control, const auto& job) {
            const MeasureSettings settings = system.isDescribed() ? settingsForSystem(system, given) : given;
            QStringList lines;
            auto kind = NoticeKind::Success;
            for (const CheckedLevel& level : checkEveryLevel(audio, settings, control)) {
                lines << levelLine(level, settings);
                if (level.report.refusal || level.report.advice)
                    kind = std::max(kind, level.report.refusal ? NoticeKind::Error : NoticeKind::Warning);
            }
            job.deliver([this, lines, kind, checked] {
                m_passedSettings = kind != NoticeKind::Error ? checked : QString();
                m_hasAdvice = kind == NoticeKind::Warning;
                emit m_runner.reported(lines.join('\n'), kind);
            });
        });
}

} // namespace polewright
