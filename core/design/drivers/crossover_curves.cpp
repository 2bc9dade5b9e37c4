#include "core/design/drivers/crossover_curves.h"

#include "core/design/system/predicted_sum.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/tuning.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/arrival.h"

#include <functional>

namespace polewright {
namespace {

const FilterChannel& channelOfDriver(const System& system, const SystemFilter& filter, std::size_t input,
                                     std::size_t place)
{
    const auto found = std::ranges::find_if(filter, [&](const FilterChannel& channel) {
        return channel.output == system.outputs[place].channel && channel.gainFrom(input) != 0;
    });
    if (found == filter.end())
        throw Error("The filter gives %1 nothing to play. Design it for the same system.",
                    system.outputs[place].name);
    return *found;
}

std::vector<Complex> drivenSound(const System& system, FilterChannel channel, std::span<const double> gridHz,
                                 std::span<const Complex> measured, double flightMs)
{
    channel.preampDb = 0;
    std::vector<Complex> sound = channel.responseAt(gridHz);
    const BiquadRows roomRows = system.roomEqualizer ? channel.sharedRows : BiquadRows();
    for (std::size_t i = 0; i < sound.size(); ++i)
        sound[i] *= measured[i] * std::polar(1.0, 2 * pi * gridHz[i] * flightMs / 1000) /
                    responseOf(roomRows, gridHz[i], channel.filter.sampleRateHz);
    return sound;
}

Band validBandOf(const System& system, const DesignSettings& project, const Output& output,
                 const std::string& seat)
{
    const std::span measurement(output.measurementAt(seat), 1);
    const std::optional<double> gateMs = gateMsOf(measurement, {soundWindowOf(system, project, output)});
    return commonRange(measurement).within({std::max(lowestValidHz(gateMs.value_or(50)), 20.0), 20'000});
}

/// At the level of the sum around the crossovers.
void addTargets(CrossoverCurves& curves, const System& settled, const DesignSettings& project, double rateHz)
{
    const std::vector<double>& gridHz = curves.frequenciesHz;
    const std::vector<double> sumDb = smoothedLevelsDb(curves.sum);
    const AcousticTargets targets = acousticTargets(settled, project, curves.loudspeaker, gridHz, rateHz,
                                                    naturalTiltDbPerOctave(gridHz, sumDb, curves.band));
    std::vector<double> overDb(gridHz.size());
    std::ranges::transform(sumDb, targets.sumDb, overDb.begin(), std::minus{});
    const Band middle{curves.crossovers.front().frequencyHz.lowest / 2,
                      4 * curves.crossovers.back().frequencyHz.lowest};
    const Band judged = middle.within(curves.band).octaves() > 0 ? middle.within(curves.band) : middle;
    const double levelDb = median(interpolateAscending(
        gridHz, overDb, mapped(evenSteps(0, 1, 101), [&](double share) { return judged.atShareHz(share); })));
    const auto atLevel = [=](const std::vector<double>& levelsDb) {
        return mapped(levelsDb, [=](double db) { return db + levelDb; });
    };
    curves.sumTargetDb = atLevel(targets.sumDb);
    for (std::size_t k = 0; k < curves.drivers.size(); ++k)
        curves.drivers[k].targetDb = atLevel(targets.driversDb[k]);
}

} // namespace

CrossoverCurves crossoverCurvesOf(const System& system, const DesignSettings& project,
                                  const SystemFilter& filter, const SeatSounds& sounds, std::size_t input,
                                  std::size_t seat)
{
    const std::optional<Multiway> loudspeaker = multiwayOn(system, input);
    if (!loudspeaker)
        throw Error("No active loudspeaker plays %1. That takes a crossover between drivers.",
                    nameOf(system.inputs[input]));
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    const System settled = withCrossoversAt(system, crossoversHzOf(system, filter));
    CrossoverCurves curves{gridHz, {}, *loudspeaker, mapped(loudspeaker->crossovers, [&](std::size_t k) {
                               return settled.crossovers[k];
                           })};
    const FilterChannel& top = channelOfDriver(system, filter, input, loudspeaker->drivers.back());
    const double flightMs = sounds.arrivalsMs[loudspeaker->drivers.back()] + top.delayMs +
                            1000 * static_cast<double>(peakFrame(top.filter.fir)) / top.filter.sampleRateHz;
    curves.sum.resize(gridHz.size());
    curves.reversedSum.resize(gridHz.size());
    for (const std::size_t place : loudspeaker->drivers) {
        const Output& output = system.outputs[place];
        const std::vector<Complex>& sound =
            curves.drivers
                .emplace_back(
                    CrossoverCurves::Driver{place,
                                            drivenSound(system, channelOfDriver(system, filter, input, place),
                                                        gridHz, sounds.byOutput[place].at(seat), flightMs),
                                            {},
                                            validBandOf(system, project, output, sounds.seats[seat])})
                .sound;
        const auto below = std::ranges::find_if(curves.crossovers, [&](const Crossover& own) {
            return std::ranges::count(own.high, output.id) > 0;
        });
        const bool isReversed =
            below != curves.crossovers.end() && (below - curves.crossovers.begin()) % 2 == 0;
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            curves.sum[i] += sound[i];
            curves.reversedSum[i] += isReversed ? -sound[i] : sound[i];
        }
    }
    curves.band = {curves.drivers.front().band.lowHz, curves.drivers.back().band.highHz};
    addTargets(curves, settled, project, top.filter.sampleRateHz);
    return curves;
}

Directivity predictedDirectivity(const System& system, const DesignSettings& project,
                                 const SystemFilter& filter, const SeatSounds& sounds, std::size_t input)
{
    Directivity directivity{sounds.frequenciesHz, {20, 20'000}, sounds.seatsIn(system)};
    requireAngles(directivity.angles);
    for (const PredictedSum& predicted : predictSums(system, filter, sounds, input)) {
        const std::string& seat = sounds.seats[directivity.levelsDb.size()];
        double lowestHz = predicted.band.highHz;
        for (const PredictedSum::Part& part : predicted.parts)
            lowestHz =
                std::min(lowestHz, validBandOf(system, project, system.outputs[part.output], seat).lowHz);
        directivity.band = directivity.band.within(predicted.band).within({lowestHz, 20'000});
        directivity.levelsDb.push_back(predicted.sumDb);
    }
    return directivity;
}

ImpulseResponse impulseResponseOf(const CrossoverCurves& curves, std::span<const Complex> sound)
{
    constexpr double rateHz = 96'000;
    const double topHz = curves.frequenciesHz.back();
    const std::vector<double> binsHz = binFrequenciesHz(1U << 14, rateHz);
    std::vector<Complex> bins = valuesAt({curves.frequenciesHz, {sound.begin(), sound.end()}, true}, binsHz);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= std::polar(raisedCosine((topHz - binsHz[i]) / (0.4 * topHz)),
                              -2 * pi * binsHz[i] * curvesLeadSeconds);
    return {inverseFft(bins), rateHz};
}

} // namespace polewright
