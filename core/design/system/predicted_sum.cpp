#include "core/design/system/predicted_sum.h"

#include "core/design/sum/sum_alignment.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

/// What an output is given of an input, without the preamp.
struct Feed {
    std::size_t output = 0;
    std::vector<Complex> after;
    std::vector<Complex> before;
};

SystemFilter withoutPreamp(SystemFilter filter)
{
    for (FilterChannel& channel : filter)
        channel.preampDb = 0;
    return filter;
}

std::vector<Feed> feedsOf(const System& system, const SystemFilter& filter, std::size_t input,
                          std::span<const double> gridHz)
{
    const SystemFilter after = withoutPreamp(filter);
    const SystemFilter before = untouchedFilter(filter);
    std::vector<Feed> feeds;
    for (std::size_t place = 0; place < system.outputs.size(); ++place) {
        const int channel = system.outputs[place].channel;
        if (std::ranges::any_of(filter, [&](const FilterChannel& own) {
                return own.output == channel && own.gainFrom(input) != 0;
            }))
            feeds.push_back(
                {place, after.responseAt(input, channel, gridHz), before.responseAt(input, channel, gridHz)});
    }
    return feeds;
}

PredictedSum sumAt(const System& system, std::span<const Feed> feeds, const SeatSounds& sounds,
                   std::size_t seat)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    PredictedSum predicted{gridHz, {gridHz.back(), gridHz.front()}};
    std::vector<Complex> sum(gridHz.size());
    std::vector<Complex> sumBefore(gridHz.size());
    for (const Feed& feed : feeds) {
        std::vector<Complex> part = sounds.byOutput[feed.output].at(seat);
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            sumBefore[i] += part[i] * feed.before[i];
            part[i] *= feed.after[i];
            sum[i] += part[i];
        }
        predicted.parts.push_back({feed.output, smoothedLevelsDb(part)});
        const Output& output = system.outputs[feed.output];
        const Band own =
            commonRange({output.measurements.front().get(), 1}).within(passbandOf(system, output));
        predicted.band = {std::min(predicted.band.lowHz, own.lowHz),
                          std::max(predicted.band.highHz, own.highHz)};
    }
    predicted.sumDb = smoothedLevelsDb(sum);
    predicted.beforeDb = smoothedLevelsDb(sumBefore);
    std::vector<double> risesDb;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (predicted.band.contains(gridHz[i]))
            risesDb.push_back(predicted.sumDb[i] - predicted.beforeDb[i]);
    }
    const double riseDb = risesDb.empty() ? 0 : median(risesDb);
    for (double& levelDb : predicted.beforeDb)
        levelDb += riseDb;
    return predicted;
}

} // namespace

// The grid is even, so this needs none of the usual smoothing's cells, and keeps up with a moving control.
std::vector<double> smoothedLevelsDb(std::span<const Complex> sound)
{
    constexpr std::ptrdiff_t halfWidth = SumProblem::pointsPerOctave / 12;
    static const std::vector<double> window = mapped(evenSteps(-1, 1, 2 * halfWidth + 1), [](double place) {
        return raisedCosine(1 - std::abs(place)) / halfWidth;
    });
    std::vector<double> powers;
    for (std::ptrdiff_t i = -halfWidth; i < std::ssize(sound) + halfWidth; ++i)
        powers.push_back(std::norm(sound[std::clamp<std::ptrdiff_t>(i, 0, std::ssize(sound) - 1)]));
    std::vector<double> levelsDb(sound.size());
    for (std::ptrdiff_t i = 0; i < std::ssize(sound); ++i)
        levelsDb[i] = powerToDb(std::inner_product(window.begin(), window.end(), powers.begin() + i, 0.0));
    return levelsDb;
}

SystemFilter untouchedFilter(SystemFilter filter)
{
    std::erase_if(filter.channels, std::mem_fn(&FilterChannel::isSupport));
    for (FilterChannel& channel : filter)
        channel = {.filter = {channel.filter.sampleRateHz, {1}, {}},
                   .routes = channel.routes,
                   .output = channel.output,
                   .protection = channel.protection};
    return filter;
}

Measurement predictedBassResponse(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                                  std::size_t input, std::size_t seat)
{
    constexpr double rateHz = 4000;
    constexpr double leadSeconds = 0.25;
    constexpr Band band{15, 400};
    double measuredHz = 0;
    const std::vector<double> binsHz = binFrequenciesHz(8192, rateHz);
    const double shiftSeconds = leadSeconds - sounds.arrivalsMs.front() / 1000;
    std::vector<Complex> bins(binsHz.size());
    for (const Feed& feed : feedsOf(system, filter, input, binsHz)) {
        const Measurement& measured = *system.outputs[feed.output].measurementAt(sounds.seats.at(seat));
        const std::vector<Complex> path = timedResponse(measured, binsHz);
        measuredHz = std::max(measuredHz, commonRange({&measured, 1}).highHz);
        for (std::size_t i = 1; i < bins.size(); ++i)
            bins[i] += path[i] * feed.after[i] *
                       std::polar(raisedCosine((rateHz / 2 - binsHz[i]) / (rateHz / 2 - band.highHz)),
                                  -2 * pi * binsHz[i] * shiftSeconds);
    }
    return {.name = sounds.seats[seat],
            .data = ImpulseResponse{inverseFft(bins), rateHz},
            .take = {.band = band.within({0, measuredHz})}};
}

PredictedSum predictSum(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                        std::size_t input, std::size_t seat)
{
    return sumAt(system, feedsOf(system, filter, input, sounds.frequenciesHz), sounds, seat);
}

std::vector<PredictedSum> predictSums(const System& system, const SystemFilter& filter,
                                      const SeatSounds& sounds, std::size_t input)
{
    const std::vector<Feed> feeds = feedsOf(system, filter, input, sounds.frequenciesHz);
    std::vector<PredictedSum> sums(sounds.seats.size());
    for (std::size_t seat = 0; seat < sums.size(); ++seat)
        sums[seat] = sumAt(system, feeds, sounds, seat);
    return sums;
}

double headroomSpentOnSubwoofersDb(const SystemFilter& filter)
{
    std::optional<double> othersDb;
    for (const FilterChannel& channel : filter) {
        if (channel.position != SpeakerPosition::LFE)
            othersDb = std::max(othersDb, std::optional(filter.peakDb(channel.output)));
    }
    return othersDb ? filter.peakDb() - *othersDb : 0;
}

} // namespace polewright
