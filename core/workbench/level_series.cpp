#include "core/workbench/level_series.h"

#include "core/base/option_fields.h"
#include "core/measure/stimulus/sweep.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void addPoint(LevelCurve& curve, LevelCurve::Point point, bool isClear)
{
    curve.frequenciesHz.push_back(point.frequencyHz);
    curve.values.push_back(point.value);
    if (isClear && (!curve.worst || point.value > curve.worst->value))
        curve.worst = point;
}

std::vector<double> thirdOctaveLevelsDb(const Measurement& measurement, std::span<const double> gridHz)
{
    const Spectrum spectrum = analyse({&measurement, 1}, {.gate = {500}, .smoothing = Stepwise::constant(3)});
    return interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), gridHz);
}

} // namespace

std::span<const Option<LevelSeriesSettings>> levelSeriesOptions()
{
    using Settings = LevelSeriesSettings;
    using SeriesOption = Option<Settings>;
    // clang-format off
    static const std::array table{
        SeriesOption{"range", "Range (dB)", "The first sweep is this much quieter than the level, and the last is at it",
            field::number("DB", {1, 60}, &Settings::rangeDb)},
        SeriesOption{"step", "Step (dB)", "From one sweep to the next. A limit can be passed by as much",
            field::number("DB", {0.5, 6}, &Settings::stepDb)},
        SeriesOption{"max-thd", "Stop at THD (%)", "No louder sweep follows one that distorts more than this anywhere in its band",
            field::numberOr("PERCENT|off", {0.01, 100}, &Settings::mostThdPercent)},
        SeriesOption{"max-compression", "Stop at compression (dB)", "Nor one that falls short of the first by more than this",
            field::numberOr("DB|off", {0.1, 20}, &Settings::mostCompressionDb)},
        SeriesOption{"max-spl", "Stop below (dB SPL)", "No sweep follows that would be louder than this at the microphone, which must be calibrated",
            field::numberOr("DB|off", {40, 150}, &Settings::mostDbSpl)}};
    // clang-format on
    return table;
}

std::vector<double> seriesLevelsDbfs(const LevelSeriesSettings& settings, double highestDbfs)
{
    std::vector<double> levelsDbfs;
    for (auto steps = static_cast<int>(settings.rangeDb / settings.stepDb + 1e-9); steps >= 0; --steps) {
        if (const double levelDbfs = highestDbfs - steps * settings.stepDb;
            levelDbfs >= SweepSettings::quietestDbfs)
            levelsDbfs.push_back(levelDbfs);
    }
    return levelsDbfs;
}

LevelSeriesStep levelSeriesStepOf(Measurement measurement, const Measurement* quietest)
{
    LevelSeriesStep step{std::move(measurement)};
    const TakeInfo& take = step.measurement.take;
    const Measurement& first = quietest != nullptr ? *quietest : step.measurement;
    step.levelDbfs = take.levelDbfs.value_or(0);
    const SweepQuality& quality = first.take.quality;
    const Band usable = quality.usableBand.value_or(commonRange({&first, 1}));
    for (const DistortionPoint& point : take.quality.distortion) {
        // Noise may have narrowed what the first level could use.
        if (usable.contains(point.frequencyHz) ||
            take.quality.usableBand.value_or(usable).contains(point.frequencyHz))
            addPoint(step.thdPercent, {point.frequencyHz, 100 * point.total},
                     point.total > 5 * point.noiseFloor); // Each harmonic brings noise of its own.
    }
    const std::vector<double> gridHz = logGridHz(usable, 12);
    if (gridHz.empty() || quality.bands.empty())
        return step;
    const std::vector<double> levelsDb = thirdOctaveLevelsDb(step.measurement, gridHz);
    if (take.splOffsetDb)
        step.levelDbSpl = std::ranges::max(levelsDb);
    if (quietest == nullptr)
        return step;
    const std::vector<double> firstDb = thirdOctaveLevelsDb(first, gridHz);
    const double riseDb = take.splOffsetDb.value_or(0) - first.take.splOffsetDb.value_or(0);
    const std::vector<double> snrsDb =
        interpolateLog(mapped(quality.bands, std::mem_fn(&BandNoise::centreHz)),
                       mapped(quality.bands, std::mem_fn(&BandNoise::snrDb)), gridHz);
    for (std::size_t i = 0; i < gridHz.size(); ++i)
        addPoint(step.compressionDb, {gridHz[i], firstDb[i] + riseDb - levelsDb[i]}, snrsDb[i] > 15);
    return step;
}

std::optional<Message> reasonToStop(const LevelSeriesStep& step, double peakDbfs,
                                    const LevelSeriesSettings& settings)
{
    const auto isPast = [](const LevelCurve& curve, std::optional<double> most) {
        return curve.worst && most && curve.worst->value > *most;
    };
    if (const auto worst = step.thdPercent.worst.value_or(LevelCurve::Point());
        isPast(step.thdPercent, settings.mostThdPercent))
        return Message("Stopped at %1 dBFS: the THD is %2% at %3 Hz.", step.levelDbfs,
                       formatFixed(worst.value, 1), roundedToDigits(worst.frequencyHz, 2));
    if (const auto worst = step.compressionDb.worst.value_or(LevelCurve::Point());
        isPast(step.compressionDb, settings.mostCompressionDb))
        return Message("Stopped at %1 dBFS: the compression is %2 dB at %3 Hz.", step.levelDbfs,
                       formatFixed(worst.value, 1), roundedToDigits(worst.frequencyHz, 2));
    if (settings.mostDbSpl && step.levelDbSpl.value_or(INFINITY) + settings.stepDb > *settings.mostDbSpl)
        return Message("Stopped at %1 dBFS: the next sweep would pass %2 dB SPL.", step.levelDbfs,
                       *settings.mostDbSpl);
    if (peakDbfs + settings.stepDb > -0.5)
        return Message(
            "Stopped at %1 dBFS: the next sweep would clip the input. Lower its gain to go further.",
            step.levelDbfs);
    return std::nullopt;
}

} // namespace polewright
