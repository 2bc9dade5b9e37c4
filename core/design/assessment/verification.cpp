#include "core/design/assessment/verification.h"

#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

std::vector<double> verifiedLevelsDb(const Measurement& measurement, std::span<const double> gridHz)
{
    const std::optional<double> windowMs =
        measurement.impulseResponse() != nullptr ? std::optional(500.0) : std::nullopt;
    const Spectrum spectrum =
        analyse({&measurement, 1}, {.windowMs = windowMs, .smoothing = Stepwise::constant(6)});
    return interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), gridHz);
}

/// Moves the curve to the other's level, and returns the mean difference that is left.
double levelTo(std::vector<double>& levelsDb, std::span<const double> otherDb)
{
    std::vector<double> differencesDb(levelsDb.size());
    std::ranges::transform(otherDb, levelsDb, differencesDb.begin(), std::minus{});
    const double offsetDb = median(differencesDb);
    for (double& levelDb : levelsDb)
        levelDb += offsetDb;
    return meanDeviation(differencesDb);
}

} // namespace

bool Verification::isAsPredicted() const
{
    return fromPredictionDb <= 0.2 || (fromPredictionDb <= 1 && fromPredictionDb < fromBeforeDb);
}

bool Verification::isOf(const ParallelFilter& filter) const
{
    return std::ranges::equal(filter.levelsDb(frequenciesHz), gainsDb,
                              [](double ownDb, double thenDb) { return std::abs(ownDb - thenDb) < 0.05; });
}

Message Verification::verdict() const
{
    return Message(
        isAsPredicted()
            ? "As predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average."
            : "Not as predicted: from %2 to %3 Hz the result is %1 dB from the prediction, on average. Put "
              "the microphone where it stood before, and switch any other equalizer off.",
        formatFixed(fromPredictionDb, 2), std::round(band.lowHz), std::round(band.highHz));
}

Verification compareWithPrediction(const Measurement& before, const ParallelFilter& filter,
                                   const Measurement& after)
{
    Verification result{.band = commonRange(std::array{before, after}).within({20, 20'000}),
                        .isSimulated = after.isSimulated};
    result.band = result.band.within(after.take.quality.usableBand.value_or(result.band));
    if (result.band.octaves() < 0.5)
        throw Error("The new measurement and %1 have no band in common. Measure the same loudspeaker again.",
                    before.name);
    result.frequenciesHz = logGridHz(result.band, 48);
    result.gainsDb = filter.levelsDb(result.frequenciesHz);
    result.beforeDb = verifiedLevelsDb(before, result.frequenciesHz);
    result.predictedDb = verifiedLevelsDb(predictedThrough(before, filter), result.frequenciesHz);
    result.measuredDb = verifiedLevelsDb(after, result.frequenciesHz);
    result.fromBeforeDb = levelTo(result.measuredDb, result.beforeDb);
    result.fromPredictionDb = levelTo(result.measuredDb, result.predictedDb);
    return result;
}

} // namespace polewright
