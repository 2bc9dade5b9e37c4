#include "core/design/drivers/driver_assessment.h"

#include "core/base/text.h"
#include "core/design/assessment/explanation.h"
#include "core/design/bass/bass_design.h"
#include "core/design/drivers/driver_doubts.h"
#include "core/design/system/predicted_sum.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/tuning.h"
#include "core/signal/curve.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

constexpr double meetingDepthDb = 12;

std::vector<Complex> soundOfSide(const System& system, const CrossoverCurves& curves,
                                 std::span<const OutputId> side)
{
    std::vector<Complex> sum(curves.frequenciesHz.size());
    for (const CrossoverCurves::Driver& driver : curves.drivers) {
        if (std::ranges::count(side, system.outputs[driver.place].id) > 0)
            std::ranges::transform(sum, driver.sound, sum.begin(), std::plus{});
    }
    return sum;
}

CrossoverFigures crossoverFiguresOf(const System& system, const CrossoverCurves& curves,
                                    const Crossover& crossover)
{
    constexpr double ampleRateHz = 768'000;
    const std::vector<double>& gridHz = curves.frequenciesHz;
    const std::vector<Complex> low = soundOfSide(system, curves, crossover.low);
    const std::vector<Complex> high = soundOfSide(system, curves, crossover.high);
    const CrossoverSides wanted = crossoverSides(crossover, gridHz, ampleRateHz);
    CrossoverFigures figures{crossover.frequencyHz.lowest};
    double points = 1e-9;
    double depthDb = 0;
    double wantedDepthDb = 0;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (std::min(gainToDb(wanted.low[i]), gainToDb(wanted.high[i])) < -meetingDepthDb)
            continue;
        figures.phaseErrorDeg +=
            180 / pi * std::abs(std::arg(low[i] * wanted.high[i] * std::conj(high[i] * wanted.low[i])));
        ++points;
        depthDb = std::max(depthDb, gainToDb(curves.sum[i]) - gainToDb(curves.reversedSum[i]));
        wantedDepthDb = std::max(wantedDepthDb, -gainToDb(wanted.low[i] - wanted.high[i]));
    }
    figures.phaseErrorDeg /= points;
    if (wantedDepthDb > 25)
        figures.nullDepthDb = depthDb;
    return figures;
}

std::optional<Message> limitBehindMiss(const DesignedOutput& designed, const FilterChannel& channel,
                                       double frequencyHz, double missDb)
{
    const PreparedResponse& prepared = designed.prepared;
    const GainLimits& limits = prepared.limits;
    const double neededDb = gainToDb(channel.filter.responseAt(frequencyHz)) - missDb;
    const double ceilingDb = interpolateLog(prepared.grid.frequenciesHz, limits.ceilingDb, frequencyHz);
    if (!prepared.grid.band.contains(frequencyHz))
        return Message("It lies outside the band of %1 to %2 Hz.", std::round(prepared.grid.band.lowHz),
                       std::round(prepared.grid.band.highHz));
    if (neededDb < limits.floorDb)
        return Message("The cut limit of %1 dB is reached.", -limits.floorDb);
    if (neededDb > ceilingDb)
        return ceilingDb < limits.boostDb - 1
                   ? Message("The loudspeaker has rolled off there, and a boost would only strain it.")
                   : Message("The boost limit of %1 dB protects the loudspeaker and the amplifier.",
                             limits.boostDb);
    return std::nullopt;
}

Message causeOfMiss(const SystemDesign& design, const System& system, const CrossoverCurves& curves,
                    std::size_t place, double frequencyHz, double missDb)
{
    if (const std::optional<Message> limit =
            limitBehindMiss(design.outputs[place], design.filter[place], frequencyHz, missDb))
        return *limit;
    if (system.outputs[place].locks.gainDb)
        return Message("Its gain is locked.");
    if (std::abs(interpolateLog(curves.frequenciesHz, smoothedLevelsDb(curves.sum), frequencyHz) -
                 interpolateLog(curves.frequenciesHz, curves.sumTargetDb, frequencyHz)) <
        std::abs(missDb) / 5)
        return Message("The sum is on target there, since another driver makes up for it.");
    const std::optional<double>& boostQ = design.outputs[place].prepared.limits.boostQ;
    return missDb < 0 && boostQ
               ? Message("It takes more sections, or a boost that is narrower than the limit of Q %1.",
                         *boostQ)
               : Message("The sections do not suffice for it. More of them would.");
}

/// The worst, in the loudspeaker's band and as far down the slopes as the drivers meet.
std::optional<Message> missOfDriver(const SystemDesign& design, const System& system,
                                    const CrossoverCurves& curves, const CrossoverCurves::Driver& driver,
                                    Band band)
{
    const std::vector<double> levelsDb = smoothedLevelsDb(driver.sound);
    double worstDb = 0;
    double worstHz = 0;
    for (std::size_t i = 0; i < levelsDb.size(); ++i) {
        const double missDb = levelsDb[i] - driver.targetDb[i];
        if (band.within(driver.band).contains(curves.frequenciesHz[i]) &&
            driver.targetDb[i] > curves.sumTargetDb[i] - meetingDepthDb &&
            std::abs(missDb) > std::abs(worstDb)) {
            worstDb = missDb;
            worstHz = curves.frequenciesHz[i];
        }
    }
    if (std::abs(worstDb) <= 1)
        return std::nullopt;
    const FilterChannel& channel = design.filter[driver.place];
    return Message(
        "%1: %2", excerpt(channel.name),
        TargetMiss{worstHz, worstDb, causeOfMiss(design, system, curves, driver.place, worstHz, worstDb)}
            .sentence());
}

double preRingingDbOfSound(const CrossoverCurves& curves, std::span<const Complex> sound)
{
    const ImpulseResponse response = impulseResponseOf(curves, sound);
    const std::size_t peak = peakFrame(response.samples);
    const std::size_t before = peak - std::min(peak, toFrames(0.00025, response.sampleRateHz));
    return std::max(
        gainToDb(peakValue(std::span(response.samples).first(before)) / peakValue(response.samples)),
        silenceDbfs);
}

} // namespace

LoudspeakerFigures loudspeakerFiguresOf(const System& system, const CrossoverCurves& curves, Band band)
{
    std::vector<Complex> inPhase(curves.sum.size());
    for (const CrossoverCurves::Driver& driver : curves.drivers)
        std::ranges::transform(inPhase, driver.sound, inPhase.begin(),
                               [](Complex sum, Complex own) { return sum + std::abs(own); });
    const std::vector<double> inPhaseDb = smoothedLevelsDb(inPhase);
    const std::vector<double> sumDb = smoothedLevelsDb(curves.sum);
    std::vector<double> errorsDb;
    double cancelledDb = 0;
    for (std::size_t i = 0; i < sumDb.size(); ++i) {
        if (band.contains(curves.frequenciesHz[i])) {
            errorsDb.push_back(sumDb[i] - curves.sumTargetDb[i]);
            cancelledDb += inPhaseDb[i] - sumDb[i];
        }
    }
    return {system.inputs[curves.loudspeaker.input], band,
            errorsDb.empty()
                ? SumFigures()
                : SumFigures{meanDeviation(errorsDb), cancelledDb / static_cast<double>(errorsDb.size())},
            mapped(curves.crossovers,
                   [&](const Crossover& own) { return crossoverFiguresOf(system, curves, own); })};
}

void assessDrivers(SystemDesign& design, const System& system, const DesignSettings& project,
                   const SeatSounds& sounds)
{
    System bare = withCrossoversAt(system, crossoversHzOf(system, design.filter));
    bare.roomEqualizer.reset();
    std::ranges::move(doubtsAboutCrossovers(bare), std::back_inserter(design.warnings));
    const std::vector<double>& weights = system.drivers.directivityWeights;
    DriverFigures& figures = design.drivers.emplace();
    for (const Multiway& loudspeaker : multiwaysOf(system)) {
        const CrossoverCurves curves =
            crossoverCurvesOf(bare, project, design.filter, sounds, loudspeaker.input);
        // Beside a subwoofer, the bass follows the whole sum's target.
        const Band band{std::max(design.outputs[loudspeaker.drivers.front()].prepared.grid.band.lowHz,
                                 designsBassJointly(system, project) ? highestBassHz : 0),
                        design.outputs[loudspeaker.drivers.back()].prepared.grid.band.highHz};
        figures.loudspeakers.push_back(loudspeakerFiguresOf(system, curves, band));
        std::ranges::move(doubtsAboutDrivers(design, bare, sounds, loudspeaker, figures.loudspeakers.back()),
                          std::back_inserter(design.warnings));
        // A design for other seats or angles leaves the main one off its target by intent.
        if (weights[1] + weights[2] > 0 ||
            std::ranges::count(sounds.weights, 0.0) + 1 < std::ssize(sounds.weights))
            continue;
        for (const CrossoverCurves::Driver& driver : curves.drivers) {
            if (const std::optional<Message> miss = missOfDriver(design, system, curves, driver, band))
                figures.misses.push_back(*miss);
        }
    }
}

LinearPhaseFigures linearPhaseFiguresOf(const System& system, const DesignSettings& project,
                                        const SystemFilter& filter, const SeatSounds& sounds,
                                        double latencyMs)
{
    LinearPhaseFigures figures{latencyMs, silenceDbfs, silenceDbfs};
    for (const Multiway& loudspeaker : multiwaysOf(system)) {
        for (std::size_t seat = 0; seat < sounds.seats.size(); ++seat) {
            const CrossoverCurves curves =
                crossoverCurvesOf(system, project, filter, sounds, loudspeaker.input, seat);
            figures.preRingingDb = std::max(figures.preRingingDb, preRingingDbOfSound(curves, curves.sum));
            if (seat == 0)
                figures.driverPreRingingDb = std::max(
                    figures.driverPreRingingDb, preRingingDbOfSound(curves, curves.drivers.back().sound));
        }
    }
    return figures;
}

} // namespace polewright
