#include "core/design/assessment/verification.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/assessment/prediction.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/engine/one_input.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/usable_band.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/delay.h"

#include <functional>
#include <utility>

namespace polewright {
namespace {

constexpr int verifiedPointsPerOctave = 48;

std::vector<double> verifiedLevelsDb(Measurement measurement, std::span<const double> gridHz)
{
    measurement.gate = Gate{500}; // The same for the prediction and for the take that verifies it.
    const Spectrum spectrum = analyse({&measurement, 1}, {.smoothing = Stepwise::constant(6)});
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

SystemFilter withFlatEqualizers(SystemFilter filter)
{
    for (FilterChannel& channel : filter)
        channel.filter = {channel.filter.sampleRateHz, {1}, {}};
    return filter;
}

std::vector<double> summedGainsDb(const SystemFilter& whole, std::size_t input,
                                  std::span<const double> gridHz)
{
    const SystemFilter filter = withoutPreamp(reachedFrom(whole, input));
    std::vector<Complex> sum(gridHz.size());
    for (const int output : outputsIn(filter))
        std::ranges::transform(sum, filter.responseAt(input, output, gridHz), sum.begin(), std::plus{});
    return mapped(sum, gainToDb);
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

/// An output that has fallen silent must not take its part of the band out of the comparison.
Band withPredictedBand(Band usable, const Measurement& predicted, Band within)
{
    const Band own = usableBand(windowedSpectrum({&predicted, 1}, {}), within);
    return Band{std::min(usable.lowHz, own.lowHz), std::max(usable.highHz, own.highHz)}.within(within);
}

bool isNearOnAverage(const Verification& result)
{
    return result.fromPredictionDb <= 0.2 ||
           (result.fromPredictionDb <= 1 && result.fromPredictionDb < result.fromBeforeDb);
}

} // namespace

Verification::Octave Verification::worstOctave() const
{
    const std::size_t points = std::min<std::size_t>(verifiedPointsPerOctave, frequenciesHz.size());
    Octave worst;
    for (std::size_t first = 0; points > 0 && first + points <= frequenciesHz.size(); ++first) {
        double meanDb = 0;
        for (std::size_t i = first; i < first + points; ++i)
            meanDb += std::abs(measuredDb[i] - predictedDb[i]) / static_cast<double>(points);
        if (meanDb >= worst.fromPredictionDb)
            worst = {frequenciesHz[first + points / 2], meanDb};
    }
    return worst;
}

bool Verification::isAsPredicted() const
{
    return isNearOnAverage(*this) && (!isOfSum || worstOctave().fromPredictionDb <= 2);
}

bool Verification::isOf(const SystemFilter& filter, std::size_t input) const
{
    return std::ranges::equal(summedGainsDb(filter, input, frequenciesHz), gainsDb,
                              [](double ownDb, double thenDb) { return std::abs(ownDb - thenDb) < 0.05; });
}

Message Verification::verdict() const
{
    if (!isAsPredicted() && isOfSum) {
        const Octave worst = worstOctave();
        return Message(
            "Not as predicted: the sum is %1 dB from the prediction on average, and %2 dB around %3 "
            "Hz. Check the microphone's place, and each output's cable, polarity and volume.",
            formatFixed(fromPredictionDb, 2), formatFixed(worst.fromPredictionDb, 1),
            roundedToDigits(worst.centreHz, 2));
    }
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
    const Band common = measuredBand(reached, before).within(commonRange({&after, 1})).within({20, 20'000});
    Verification result{.band = common.within(after.take.quality.usableBand.value_or(common)),
                        .isSimulated = after.isSimulated,
                        .isOfSum = outputsIn(reached).size() > 1};
    if (result.band.highHz < std::numbers::sqrt2 * result.band.lowHz)
        throw Error("The new measurement and %1 have no band in common. Measure the same loudspeaker again.",
                    before.at(first.output)->name);

    const ImpulseResponse* heard = after.impulseResponse();
    const double rateHz = heard != nullptr ? heard->sampleRateHz : first.filter.sampleRateHz;
    const bool isAlone = isOneEqualizer(reached);
    const Measurement unequalized =
        isAlone ? *before.at(first.output) : predictedSum(withFlatEqualizers(reached), input, before, rateHz);
    const Measurement predicted =
        isAlone ? predictedThrough(unequalized, first.filter) : predictedSum(reached, input, before, rateHz);
    if (result.isOfSum)
        result.band = withPredictedBand(result.band, predicted, common);

    const std::vector<double>& gridHz = result.frequenciesHz =
        logGridHz(result.band, verifiedPointsPerOctave);
    result.gainsDb = summedGainsDb(reached, input, gridHz);
    result.beforeDb = verifiedLevelsDb(unequalized, gridHz);
    result.predictedDb = verifiedLevelsDb(predicted, gridHz);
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
