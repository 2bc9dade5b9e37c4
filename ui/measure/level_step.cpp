#include "ui/measure/level_step.h"

#include "audio/runs/level_run.h"
#include "audio/take/measure_options.h"
#include "core/io/reports/sweep_report.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/page_layout.h"

#include <QVBoxLayout>

namespace polewright {

LevelStep::LevelStep(MeasureSetup& setup, AudioRunner& runner) : m_setup(setup), m_runner(runner)
{
    QLabel* explanation = makeExplanation({});
    auto* form = new OptionForm(setup, measureOptions());
    form->add("level", {{"-40", "-40"}, {"-30", "-30"}, {"-20", "-20"}, {"-12", "-12"}});
    QVBoxLayout* column = makeColumn(*this);
    column->addWidget(explanation);
    column->addWidget(form);

    const auto explain = [this, explanation] {
        explanation->setText(
            m_setup.isPlayedElsewhere()
                ? tr("This is the level of the sweep's file. Set the player's volume as for ordinary music.")
                : tr("Put the microphone where your head would be, and turn the volume down. The check plays "
                     "noise that rises from quiet.\n\n"
                     "Turn the volume up between checks until it is as loud as ordinary music. Esc stops the "
                     "sound at any time."));
    };
    explain();
    connect(&setup, &MeasureSetup::settingsChanged, this, explain);
}

QString LevelStep::checkedSettings() const
{
    const MeasureSettings& settings = m_setup.settings();
    std::string text = settings.outputDevice + '\n' + settings.inputDevice;
    for (const char* name : {"level", "band", "output-channel", "input-channel"})
        text += '\n' + measureOption(name).format(settings);
    return QString::fromStdString(text);
}

bool LevelStep::hasPassed() const
{
    return m_setup.isPlayedElsewhere() || m_passedSettings == checkedSettings();
}

void LevelStep::check()
{
    m_passedSettings.clear();
    m_runner.run([this, settings = m_setup.completeSettings(), checked = checkedSettings()](
                     AudioSystem& audio, const RunControl& control, const auto& job) {
        const std::vector<LevelReport> reports = checkLevels(audio, settings, control);
        QStringList lines;
        auto kind = NoticeKind::Success;
        for (std::size_t i = 0; i < reports.size(); ++i) {
            const std::optional<Message> fault = reports[i].refusal ? reports[i].refusal : reports[i].advice;
            const QString line =
                QString::fromStdString((fault ? fault->text() + ' ' : "") +
                                       levelText(reports[i], settings.calibrationOf(i).sensitivityDbfs));
            lines << (reports.size() > 1 ? tr("Input %1: %2").arg(settings.inputChannels[i]).arg(line)
                                         : line);
            if (fault)
                kind = std::max(kind, reports[i].refusal ? NoticeKind::Error : NoticeKind::Warning);
        }
        job.deliver([this, lines, kind, checked] {
            m_passedSettings = kind != NoticeKind::Error ? checked : QString();
            m_hasAdvice = kind == NoticeKind::Warning;
            emit m_runner.reported(lines.join('\n'), kind);
        });
    });
}

} // namespace polewright
