#include "audio/runs/level_series_run.h"

#include "audio/runs/sweep_run.h"
#include "core/base/text.h"

namespace polewright {

Message measureLevelSeries(AudioSystem& audio, MeasureSettings settings, const LevelSeriesSettings& series,
                           const RunControl& control,
                           const std::function<void(const LevelSeriesStep&)>& onStep)
{
    settings.keepFirstPath();
    if (series.mostDbSpl && !settings.calibrationOf(0).sensitivityDbfs)
        throw UsageError("A limit in dB SPL needs a calibrated microphone. Give its sensitivity, or switch "
                         "that limit off.");
    ProgrammeSettings& programme = settings.programme;
    programme.hasProbe = false; // Compression is what is looked for.
    const int channel = programme.channels.front();
    programme.sweepOf(channel).requireInRange();
    double& levelDbfs = programme.outputs.contains(channel) ? programme.outputs.at(channel).levelDbfs
                                                            : programme.sweep.levelDbfs;
    const std::vector<double> levelsDbfs = seriesLevelsDbfs(series, levelDbfs);
    std::optional<Measurement> quietest;
    for (std::size_t i = 0; i < levelsDbfs.size(); ++i) {
        levelDbfs = levelsDbfs[i];
        const RunControl own{control.cancellation, [&](const Progress& progress) {
                                 control.onProgress({Message("Sweeping at %1 dBFS", levelDbfs),
                                                     (static_cast<double>(i) + progress.share) /
                                                         static_cast<double>(levelsDbfs.size()),
                                                     progress.meters});
                             }};
        SweepResult result;
        try {
            result = measure(audio, settings, own).front();
        } catch (const Error& error) {
            if (!quietest)
                throw;
            return Message("Stopped at %1 dBFS: %2", levelDbfs, error.what());
        }
        settings.countdownSeconds = 0;
        result.measurement.name = formatNumber(levelDbfs) + " dBFS";
        const LevelSeriesStep step = levelSeriesStepOf(result.measurement, quietest ? &*quietest : nullptr);
        if (!quietest)
            quietest = std::move(result.measurement);
        onStep(step);
        if (const std::optional<Message> reason = reasonToStop(step, result.recordingPeakDbfs, series);
            reason && i + 1 < levelsDbfs.size())
            return *reason;
    }
    return Message("Ended at %1 dBFS, the highest level that you allow.", levelDbfs);
}

} // namespace polewright
