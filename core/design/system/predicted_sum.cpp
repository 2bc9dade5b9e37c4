#include "core/design/system/predicted_sum.h"

#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {

namespace {

/// What an output is given of an input, without the preamp.
struct Feed {
    std::size_t output = 0;
    std::vector<Complex> after;
    std::vector<Complex> before;
};

std::vector<Feed> feedsOf(const System& system, const SystemFilter& filter, std::size_t input,
                            std::span<const double> gridHz)
{
    SystemFilter after = filter;
    SystemFilter before = filter;
    for (std::size_t i = 0; i < filter.size(); ++i) {
        after[i].preampDb = 0;
        before[i] = {.filter = {filter[i].filter.sampleRateHz, {1}, {}},
                     .routes = filter[i].routes,
                     .output = filter[i].output,
                     .protection = filter[i].protection};
    }
    return mapped(playersOf(system, system.inputs.at(input)), [&](std::size_t place) {
        const int channel = system.outputs[place].channel;
        return Feed{place, after.responseAt(input, channel, gridHz),
                     before.responseAt(input, channel, gridHz)};
    });
}

PredictedSum sumAt(const System& system, std::span<const Feed> feeds, const SeatSounds& sounds,
                   std::size_t seat)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    const auto smoothedDb = [&](const std::vector<Complex>& sound) {
        return smooth({gridHz, sound}, Stepwise::constant(12), gridHz).levelsDb();
    };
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
        predicted.parts.push_back({feed.output, smoothedDb(part)});
        const Output& output = system.outputs[feed.output];
        const Band own =
            commonRange({output.measurements.front().get(), 1}).within(passbandOf(system, output));
        predicted.band = {std::min(predicted.band.lowHz, own.lowHz),
                          std::max(predicted.band.highHz, own.highHz)};
    }
    predicted.sumDb = smoothedDb(sum);
    predicted.beforeDb = smoothedDb(sumBefore);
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
