#include "audio/runs/analyser_run.h"

#include "audio/take/connection.h"
#include "audio/take/take_label.h"
#include "core/measure/quality/recording_faults.h"
#include "core/measure/sound_pressure.h"
#include "core/measure/spectrum_averager.h"
#include "core/measure/stimulus/pink_noise.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"

#include <array>

namespace polewright {
namespace {

constexpr double leastSeconds = 3;
constexpr double quietSeconds = 1.5;
constexpr double risenSeconds = 4;
constexpr double settledSeconds = risenSeconds + 1.2; ///< With the latency.

bool standsAboveNoise(const Spectrum& heard, const Spectrum& background)
{
    const std::vector<double> gridHz = logGridHz(heard.range(), 3);
    const std::vector<double> heardDb = smooth(heard, Stepwise::constant(3), gridHz).levelsDb();
    const std::vector<double> backgroundDb = smooth(background, Stepwise::constant(3), gridHz).levelsDb();
    int loudBands = 0;
    int maskedBands = 0;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        // A roll-off may sink into the noise.
        if (gridHz[i] > 30 && heardDb[i] > std::ranges::max(heardDb) - 20) {
            ++loudBands;
            maskedBands += heardDb[i] - backgroundDb[i] < 15 ? 1 : 0;
        }
    }
    return 4 * maskedBands <= loudBands;
}

} // namespace

Measurement analysePinkNoise(AudioSystem& audio, const MeasureSettings& settings, double seconds,
                             const RunControl& control,
                             const std::function<bool(const AnalyserView&)>& onView)
{
    const Route route = findRoute(audio, settings);
    const SweepSettings sweep = route.fitted(settings.programme).sweepOf(settings.programme.channels.front());
    sweep.requireInRange();
    const Band band = sweep.bandAt(route.playingRateHz());
    const Signal period = pinkNoisePeriod(band, sweep.levelDbfs, route.playingRateHz());
    const InputCalibration calibration = settings.calibrationOf(0);
    const auto measurementOf = [&](Spectrum spectrum) {
        Measurement measurement = calibrated({.data = std::move(spectrum)}, calibration.curves());
        labelTake(measurement, route, settings, 0);
        measurement.take.band = band;
        if (route.output) {
            measurement.take.outputChannel = settings.programme.channels.front();
            measurement.take.levelDbfs = sweep.levelDbfs;
        }
        // At this offset a level response reads as the sound level of the whole noise.
        if (calibration.sensitivityDbfs)
            measurement.take.splOffsetDb =
                toDbSpl(toDbfs(meanSquare(period.samples)), *calibration.sensitivityDbfs);
        return measurement;
    };
    countDown(settings.countdownSeconds, control);

    const double rateHz = route.input.sampleRateHz;
    SpectrumAverager averager(rateHz, band, meanSquare(period.samples));
    SpectrumAverager background = averager;
    Connection connection(route,
                          route.output ? Tracks{{settings.programme.channels.front(),
                                                 risingNoise(period, {quietSeconds, -40}, risenSeconds)}}
                                       : Tracks(),
                          route.output ? period.samples.size() : 0);
    const Signal lead = recordFor(connection, route.output ? settledSeconds : 0.5, rateHz,
                                  Message("Starting the noise"), control)
                            .front();
    if (route.output)
        background.add(cutFrames(lead.samples, static_cast<std::ptrdiff_t>(toFrames(0.4, rateHz)),
                                 toFrames(quietSeconds - 0.4, rateHz)));

    const double startSeconds = connection.recordedSeconds();
    const Message activity = route.output
                                 ? Message("Averaging output %1", settings.programme.channels.front())
                                 : Message("Averaging");
    double peak = 0;
    bool hasClipped = false;
    for (double share = 0; share < 1 || averager.spectraAveraged() == 0;) {
        const std::vector<double> block = connection.next(control.cancellation).front();
        peak = std::max(peak, peakValue(block));
        hasClipped = hasClipped || isClipped(block);
        const std::size_t before = averager.spectraAveraged();
        averager.add(block);
        share = std::min((connection.recordedSeconds() - startSeconds) / seconds, 1.0);
        control.onProgress({activity, share, connection.meters()});
        if (averager.spectraAveraged() == before)
            continue;
        requireNotSilent(std::array{peak});
        if (onView && !onView({measurementOf(averager.recent()), measurementOf(averager.average())}) &&
            connection.recordedSeconds() - startSeconds > leastSeconds)
            break;
    }

    Measurement result = measurementOf(averager.average());
    if (hasClipped)
        result.take.warnings.push_back(Message("The input clipped. Lower the input gain or the level, handle "
                                               "the microphone gently, and measure again.")
                                           .text());
    // With another player the room's own noise is unknown. Any microphone hears ordinary music louder than
    // this.
    if (!route.output && gainToDb(peak) < -55)
        result.take.warnings.push_back(
            Message("Very little was heard. Check that the pink noise plays, as loud as ordinary music.")
                .text());
    if (background.spectraAveraged() > 0 && !standsAboveNoise(averager.average(), background.average()))
        result.take.warnings.push_back(Message("The pink noise stands less than 15 dB above the room's own "
                                               "in many bands. Play louder, or make the room quieter.")
                                           .text());
    return result;
}

} // namespace polewright
