#include "core/design/system/alignment.h"

#include "core/base/text.h"
#include "core/design/bass/bass_doubts.h"
#include "core/design/drivers/multiway.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/sum_problem.h"
#include "core/design/system/together.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

/// How far the equalized response lies above its target's shape.
double levelOverShapeDb(const DesignedOutput& output)
{
    const PreparedResponse& prepared = output.prepared;
    std::vector<double> levelsDb = equalizedDb(prepared, output.equalizer.filter);
    for (std::size_t i = 0; i < levelsDb.size(); ++i)
        levelsDb[i] -= prepared.target.shapeDb[i];
    return median(prepared.grid.within(prepared.target.aim.levelBand, levelsDb));
}

bool arrivesTogether(const System& system, const DesignSettings& project,
                     std::span<const DesignedOutput> outputs)
{
    if (outputs.size() < 2 || project.alignment != Alignment::Auto)
        return outputs.size() > 1 && project.alignment == Alignment::On;
    const auto mains =
        mapped(outputs, [](const DesignedOutput& output) { return output.prepared.mainPosition.get(); });
    return system.timing == SystemTiming::Common
               ? std::ranges::all_of(mains, &Measurement::hasPhase)
               : system.timing == SystemTiming::Recorded && sharesTiming(mains);
}

/// Equally loud and together at the main seat. Modelling delays that differ are made up for in any case.
std::vector<Adjustment> matchedArrivals(const System& system, const DesignSettings& project,
                                        std::span<const DesignedOutput> outputs, const SeatSounds* sounds)
{
    const bool isTimed = sounds != nullptr || arrivesTogether(system, project, outputs);
    std::vector<Adjustment> adjustments(outputs.size());
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        double arrivalMs = outputs[i].equalizer.phase.value_or(PhaseFigures()).latencyMs;
        if (isTimed) {
            arrivalMs += sounds != nullptr ? sounds->arrivalsMs[i]
                                           : 1000 * arrivalSeconds(*outputs[i].prepared.mainPosition);
            adjustments[i].gainDb = -levelOverShapeDb(outputs[i]);
        }
        adjustments[i].delayMs = -arrivalMs;
    }
    return adjustments;
}

/// Without a common timing, only the offsets within a group that was measured together mean anything.
void startGroupsAtZero(std::vector<Adjustment>& adjustments, const System& system)
{
    std::vector<Adjustment> own =
        mapped(adjustments, [](const Adjustment& each) { return Adjustment{each.gainDb}; });
    for (std::size_t place = 0; place < own.size(); ++place) {
        const OutputId first = std::ranges::min(outputsTimedWith(system, system.outputs[place].id));
        own[place].delayMs = adjustments[place].delayMs - adjustments[system.placeOf(first)].delayMs;
    }
    adjustments = own;
}

/// Of a linked pair, which is of one make, the direct sounds are alike; or opposite, if one is wired in
/// reverse.
bool isReversedAgainst(const Measurement& first, const Measurement& second)
{
    constexpr double rateHz = 48'000;
    constexpr std::size_t frames = 144;
    constexpr std::ptrdiff_t mostShift = 12;
    const auto directSound = [](const Measurement& measurement, std::ptrdiff_t margin) {
        const Measurement timed = asImpulseResponse(measurement, rateHz);
        const auto arrival = std::llround((arrivalSeconds(timed) + timed.take.timeZeroSeconds) * rateHz);
        return cutFrames(std::get<ImpulseResponse>(timed.data).samples, arrival - 24 - margin,
                         frames + 2 * margin);
    };
    const std::vector<double> one = directSound(first, 0);
    const std::vector<double> other = directSound(second, mostShift);
    NumberRange products;
    for (std::ptrdiff_t shift = 0; shift <= 2 * mostShift; ++shift) {
        const double product = std::inner_product(one.begin(), one.end(), other.begin() + shift, 0.0);
        products = {std::min(products.lowest, product), std::max(products.highest, product)};
    }
    const auto energyOf = [](const std::vector<double>& samples) {
        return std::inner_product(samples.begin(), samples.end(), samples.begin(), 0.0);
    };
    return -products.lowest >
           std::max(1.2 * products.highest, 0.7 * std::sqrt(energyOf(one) * energyOf(other)));
}

/// Where the search begins: outputs that play the same range share it, and delays are whole samples.
void readyForSums(std::vector<Adjustment>& adjustments, const System& system,
                  std::span<const DesignedOutput> outputs, std::vector<Message>& warnings)
{
    if (system.timing == SystemTiming::None)
        startGroupsAtZero(adjustments, system);
    const std::vector<bool> anchors = anchorsOf(system);
    const double stepMs = 1000 / outputs.front().equalizer.filter.sampleRateHz;
    for (std::size_t i = 0; i < adjustments.size(); ++i) {
        const Output& output = system.outputs[i];
        adjustments[i].gainDb -= gainToDb(static_cast<double>(1 + peersOf(system, i).size()));
        adjustments[i].delayMs = std::round(adjustments[i].delayMs / stepMs) * stepMs;
        if (const std::size_t twin = system.placeOf(output.linkedTo);
            anchors[i] && twin < anchors.size() && anchors[twin] && !lacksPhase(output) &&
            !lacksPhase(system.outputs[twin]) &&
            isReversedAgainst(*outputs[twin].prepared.mainPosition, *outputs[i].prepared.mainPosition)) {
            adjustments[i].isInverted = true;
            warnings.emplace_back("%1 and %2 are wired with opposite polarities, so the first is inverted. "
                                  "Check their cables.",
                                  excerpt(output.name), excerpt(system.outputs[twin].name));
        }
    }
}

/// Making up for its silence would make it very loud once it plays, and all else very quiet.
void spareSilentSubwoofers(Tuning& tuning, const System& system, const SeatSounds& sounds)
{
    const std::vector<std::size_t> silent = silentSubwoofers(system, sounds);
    const double quietestDb = std::ranges::min(tuning.adjustments, {}, &Adjustment::gainDb).gainDb;
    for (const std::size_t place : silent) {
        Equalizer& equalizer = tuning.equalizers[place];
        equalizer = {equalizer.method, {}, {equalizer.filter.sampleRateHz, {1}, {}}};
        equalizer.isPartOfSum = true;
        tuning.adjustments[place] = {quietestDb, tuning.adjustments[referenceOutput(system)].delayMs};
    }
}

} // namespace

bool alignsSums(const System& system, const DesignSettings& project)
{
    return project.alignment != Alignment::Off && hasSums(system);
}

Tuning matchedTuning(const System& system, const DesignSettings& project,
                     std::span<const DesignedOutput> outputs, const SeatSounds* sounds,
                     std::vector<Message>& warnings)
{
    Tuning tuning{mapped(outputs, std::mem_fn(&DesignedOutput::equalizer)),
                  matchedArrivals(system, project, outputs, sounds),
                  mapped(system.crossovers, [&](const Crossover& crossover) {
                      const std::vector<double> allHz = candidatesHz(system, crossover);
                      return allHz[allHz.size() / 2];
                  })};
    if (sounds != nullptr) {
        readyForSums(tuning.adjustments, system, outputs, warnings);
        spareSilentSubwoofers(tuning, system, *sounds);
    }
    tuning.adjustments = settableAdjustments(system, tuning.adjustments);
    return tuning;
}

std::pair<Tuning, SumFigures> alignedTuning(const System& system, std::span<const DesignedOutput> outputs,
                                            const SeatSounds& sounds, const Tuning& start,
                                            const Cancellation& cancellation)
{
    std::pair best(start, SumFigures());
    double least = std::numeric_limits<double>::infinity();
    const auto attempt = [&](const std::vector<double>& crossoversHz) {
        // All candidates are judged over the same bands: those of the whole ranges.
        SumProblem problem =
            sumProblemOf(system, outputs, plainFilter(withCrossoversAt(system, crossoversHz), outputs),
                         sounds, start.adjustments);
        std::erase_if(problem.moves, [&](const SumMove& move) {
            return start.hasExactDelays && isDriver(system, move.outputs.front());
        });
        const std::vector<Adjustment> found =
            settableAdjustments(system, alignForBestSum(problem, start.adjustments, cancellation));
        const SumFigures figures = sumFigures(problem, found);
        if (const double cost = figures.errorDb + problem.cancellationWeight * figures.cancellationDb;
            cost < least) {
            least = cost;
            best.first.adjustments = found;
            best.first.crossoversHz = crossoversHz;
            best.second = figures;
        }
    };
    attempt(start.crossoversHz);
    for (std::size_t k = 0; k < system.crossovers.size(); ++k) {
        for (const double frequencyHz : candidatesHz(system, system.crossovers[k])) {
            std::vector<double> triedHz = best.first.crossoversHz;
            triedHz[k] = frequencyHz;
            if (frequencyHz != start.crossoversHz[k])
                attempt(triedHz);
        }
    }
    return best;
}

} // namespace polewright
