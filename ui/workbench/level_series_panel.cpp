#include "ui/workbench/level_series_panel.h"

#include "audio/runs/level_series_run.h"
#include "core/io/reports/workbench_report.h"
#include "ui/figures/instrument_scenes.h"
#include "ui/figures/text.h"
#include "ui/widgets/notice.h"
#include "ui/widgets/option_form.h"
#include "ui/widgets/response_plot.h"
#include "ui/widgets/rows_table.h"

#include <QTime>

namespace polewright {

LevelSeriesPanel::LevelSeriesPanel(const Parts& parts)
    : Instrument(parts, tr("Distortion against level"),
                 tr("The sweeps rise to the level below, unless a limit comes first. Protect your ears."),
                 tr("Start the series"), {"input-channel"}),
      m_thd(new ResponsePlot(tr("THD"))),
      m_compression(new ResponsePlot(tr("Compression"))),
      m_table(new RowsTable("level-series", tr("The worst figures of each level")))
{
    page().centre->addWidget(m_thd, 5);
    page().centre->addWidget(m_compression, 4);
    page().centre->addWidget(m_table);
    auto* form = new OptionForm(m_store, levelSeriesOptions());
    for (const Option<LevelSeriesSettings>& option : levelSeriesOptions())
        form->add(option.name);
    page().settings->addWidget(form);
    addSharedParts();
    showSteps();
    // The limits of a series that runs cannot change.
    connect(&runner(), &AudioRunner::stateChanged, form,
            [this, form] { form->setDisabled(runner().isRunning()); });
}

void LevelSeriesPanel::start()
{
    run([this](const MeasureSettings& settings) -> AudioRunner::Job {
        m_steps.clear();
        showSteps();
        return [this, settings, series = m_store.settings(),
                name = tr("Series of %1").arg(QTime::currentTime().toString(Qt::ISODate)).toStdString()](
                   AudioSystem& audio, const RunControl& control, const auto& job) {
            const Message end =
                measureLevelSeries(audio, settings, series, control, [&](const LevelSeriesStep& step) {
                    job.deliverSurely([this, step, name] { add(step, name); });
                });
            job.deliver([this, text = textOf(end)] { notice().append(text, Notice::Kind::Success); });
        };
    });
}

void LevelSeriesPanel::add(const LevelSeriesStep& step, const std::string& seriesName)
{
    m_steps.push_back(step);
    showSteps();
    notice().report(linesOf(doubtsAbout({&step.measurement, 1})), Notice::Kind::Warning);
    Measurement kept = step.measurement;
    kept.name = seriesName + ", " + kept.name;
    document().editWorkbench(tr("measuring a level"), [&](Workbench& bench) {
        bench.lookOf({TraceKey::Kind::Measured, bench.add(std::move(kept))}).isShown = false;
    });
}

void LevelSeriesPanel::showSteps()
{
    m_thd->setScene(distortionByLevelScene(m_steps));
    m_compression->setScene(compressionScene(m_steps));
    m_table->setHidden(m_steps.empty());
    m_table->setRows(levelSeriesRows(m_steps));
    m_table->fitHeight(7);
}

} // namespace polewright
