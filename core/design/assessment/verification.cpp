#include "core/design/assessment/verification.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/engine/one_input.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/delay.h"

#include <functional>
#include <utility>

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

SystemFilter withoutPreamp(SystemFilter filter)
{
    for (FilterChannel& channel : filter)
        channel.preampDb = 0;
    return filter;
}

SystemFilter withoutEqualizers(SystemFilter filter)
{
    for (FilterChannel& channel : filter)
        channel.filter = {channel.filter.sampleRateHz, {1}, {}};
    return filter;
}

std::vector<double> summedGainsDb(const SystemFilter& whole, std::size_t input, std::span<const double> gridHz)
{
    const SystemFilter filter = withoutPreamp(reachedFrom(whole, input));
    std::vector<Complex> sum(gridHz.size());
    for (const int output : outputsIn(filter))
        std::ranges::transform(sum, filter.responseAt(input, output, gridHz), sum.begin(), std::plus{});
    return mapped(sum, gainToDb);
}

bool areSameLevels(std::span<const double> firstDb, std::span<const double> secondDb)
{
    return std::ranges::equal(firstDb, secondDb,
                              [](double oneDb, double otherDb) { return std::abs(oneDb - otherDb) < 0.05; });
}

/// Then no phase is needed.
bool isOneEqualizer(const SystemFilter& filter)
{
    return filter.size() == 1 && !filter.hasProtection();
}

/// @param rateHz At which the filter was played, since that rounds its delays.
Measurement predictedSum(const SystemFilter& designed, std::size_t input, const SeatMeasurements& before,
                         double rateHz)
{
    const SystemFilter filter = withoutPreamp(filterAtRate(designed, rateHz));
    std::map<int, Measurement> parts;
    double zeroSeconds = 0;
    for (const int output : outputsIn(filter)) {
        parts[output] = asImpulseResponse(*before.at(output), rateHz);
        zeroSeconds = std::max(zeroSeconds, parts[output].take.timeZeroSeconds);
    }
    std::size_t lateFrames = 0;
    for (const FilterChannel& channel : filter)
        lateFrames = std::max(lateFrames, channel.delayFrames() + channel.filter.fir.size());

    Signal sum{{}, rateHz};
    for (const auto& [output, part] : parts) {
        const double frames = (zeroSeconds - part.take.timeZeroSeconds) * rateHz;
        std::vector<double> samples = std::get<ImpulseResponse>(part.data).samples;
        samples.resize(samples.size() + static_cast<std::size_t>(frames) + lateFrames);
        samples = playedThrough(filter, input, output, {shifted(samples, frames), rateHz}).samples;
        sum.samples.resize(std::max(sum.samples.size(), samples.size()));
        std::ranges::transform(samples, sum.samples, sum.samples.begin(), std::plus{});
    }
    return {.data = std::move(sum), .take = {.splOffsetDb = parts.begin()->second.take.splOffsetDb}};
}

/// From the lowest to the highest frequency that any of the outputs was measured at.
Band measuredBand(const SystemFilter& filter, const SeatMeasurements& before)
{
    Band all{limits::highestRateHz, 0};
    for (const int output : outputsIn(filter)) {
        const Band own = commonRange({before.at(output).get(), 1});
        all = {std::min(all.lowHz, own.lowHz), std::max(all.highHz, own.highHz)};
    }
    return all;
}

} // namespace

bool Verification::isAsPredicted() const
{
    return fromPredictionDb <= 0.2 || (fromPredictionDb <= 1 && fromPredictionDb < fromBeforeDb);
}

bool Verification::isOf(const ParallelFilter& filter) const
{
    return areSameLevels(filter.levelsDb(frequenciesHz), gainsDb);
}

bool Verification::isOf(const SystemFilter& filter, std::size_t input) const
{
    return areSameLevels(summedGainsDb(filter, input, frequenciesHz), gainsDb);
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

SystemFilter aloneOn(FilterChannel equalizer, int output)
{
    equalizer.preampDb += std::exchange(equalizer.trimDb, 0);
    equalizer.delayMs = 0;
    equalizer.routes = {InputRoute()};
    equalizer.output = output;
    return SystemFilter::routed(ChannelLayout(1), {std::move(equalizer)});
}

void requirePredictable(const SystemFilter& filter, std::size_t input, const SeatMeasurements& before)
{
    const SystemFilter reached = reachedFrom(filter, input);
    for (const FilterChannel& channel : reached) {
        const auto own = before.find(channel.output);
        if (own == before.end() || !own->second)
            throw Error("%1 plays on output %2, which has no measurement at this seat. Measure it first.",
                        channel.title(), channel.output);
        if (own->second->impulseResponse() == nullptr && !isOneEqualizer(reached))
            static_cast<void>(asImpulseResponse(*own->second, limits::lowestRateHz));
    }
}

Verification compareWithPrediction(const SystemFilter& filter, std::size_t input,
                                   const SeatMeasurements& before, const Measurement& after)
{
    requirePredictable(filter, input, before);
    const SystemFilter reached = withoutPreamp(reachedFrom(filter, input));
    const FilterChannel& first = reached.channels.at(0);
    Verification result{
        .band = measuredBand(reached, before).within(commonRange({&after, 1})).within({20, 20'000}),
        .isSimulated = after.isSimulated};
    result.band = result.band.within(after.take.quality.usableBand.value_or(result.band));
    if (result.band.highHz < std::numbers::sqrt2 * result.band.lowHz)
        throw Error("The new measurement and %1 have no band in common. Measure the same loudspeaker again.",
                    before.at(first.output)->name);
    const std::vector<double>& gridHz = result.frequenciesHz = logGridHz(result.band, 48);
    result.gainsDb = summedGainsDb(reached, input, gridHz);
    if (isOneEqualizer(reached)) {
        result.beforeDb = verifiedLevelsDb(*before.at(first.output), gridHz);
        result.predictedDb =
            verifiedLevelsDb(predictedThrough(*before.at(first.output), first.filter), gridHz);
    } else {
        const ImpulseResponse* heard = after.impulseResponse();
        const double rateHz = heard != nullptr ? heard->sampleRateHz : first.filter.sampleRateHz;
        result.beforeDb =
            verifiedLevelsDb(predictedSum(withoutEqualizers(reached), input, before, rateHz), gridHz);
        result.predictedDb = verifiedLevelsDb(predictedSum(reached, input, before, rateHz), gridHz);
    }
    result.measuredDb = verifiedLevelsDb(after, gridHz);
    result.fromBeforeDb = levelTo(result.measuredDb, result.beforeDb);
    result.fromPredictionDb = levelTo(result.measuredDb, result.predictedDb);
    return result;
}

Verification compareWithPrediction(const Measurement& before, const ParallelFilter& filter,
                                   const Measurement& after)
{
    return compareWithPrediction(aloneOn({.filter = filter}, 1), 0,
                                 {{1, std::make_shared<const Measurement>(before)}}, after);
}

} // namespace polewright
