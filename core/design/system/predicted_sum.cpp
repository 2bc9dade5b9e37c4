#include "core/design/system/predicted_sum.h"

#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {

PredictedSum predictSum(const System& system, const SystemFilter& filter, const SeatSounds& sounds,
                        std::size_t input, std::size_t seat)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    const auto smoothedDb = [&](const std::vector<Complex>& sound) {
        return smooth({gridHz, sound}, Stepwise::constant(12), gridHz).levelsDb();
    };
    SystemFilter after = filter;
    SystemFilter before = filter;
    for (std::size_t i = 0; i < filter.size(); ++i) {
        after[i].preampDb = 0;
        before[i] = {.filter = {filter[i].filter.sampleRateHz, {1}, {}},
                     .routes = filter[i].routes,
                     .output = filter[i].output,
                     .protection = filter[i].protection};
    }
    PredictedSum predicted{gridHz, {gridHz.back(), gridHz.front()}};
    std::vector<Complex> sum(gridHz.size());
    std::vector<Complex> sumBefore(gridHz.size());
    for (const std::size_t place : playersOf(system, system.inputs.at(input))) {
        const Output& output = system.outputs[place];
        const std::vector<Complex>& measured = sounds.byOutput[place].at(seat);
        std::vector<Complex> part = after.responseAt(input, output.channel, gridHz);
        const std::vector<Complex> partBefore = before.responseAt(input, output.channel, gridHz);
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            part[i] *= measured[i];
            sum[i] += part[i];
            sumBefore[i] += partBefore[i] * measured[i];
        }
        predicted.parts.push_back({place, smoothedDb(part)});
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

std::vector<PredictedSum> predictSums(const System& system, const SystemFilter& filter,
                                      const SeatSounds& sounds, std::size_t input)
{
    std::vector<PredictedSum> sums(sounds.seats.size());
    for (std::size_t seat = 0; seat < sums.size(); ++seat)
        sums[seat] = predictSum(system, filter, sounds, input, seat);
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
