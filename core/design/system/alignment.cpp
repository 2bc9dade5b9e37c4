#include "core/design/system/alignment.h"

#include "core/base/text.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/sum_problem.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"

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
    const auto hasPhase = [](const Measurement* main) {
        return main->impulseResponse() != nullptr || std::get<Spectrum>(main->data).hasPhase;
    };
    return system.timing == SystemTiming::Common
               ? std::ranges::all_of(mains, hasPhase)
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
    for (const Together& together : system.together) {
        for (const OutputId id : together.outputs)
            own[system.placeOf(id)].delayMs = adjustments[system.placeOf(id)].delayMs -
                                              adjustments[system.placeOf(together.outputs.front())].delayMs;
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
void readyForSums(std::vector<Adjustment>& adjustments, const System& system, SystemDesign& design)
{
    if (system.timing == SystemTiming::None)
        startGroupsAtZero(adjustments, system);
    const std::vector<bool> anchors = anchorsOf(system);
    const double stepMs = 1000 / design.outputs.front().equalizer.filter.sampleRateHz;
    for (std::size_t i = 0; i < adjustments.size(); ++i) {
        const Output& output = system.outputs[i];

        adjustments[i].gainDb -= gainToDb(static_cast<double>(1 + peersOf(system, i).size()));
        adjustments[i].delayMs = std::round(adjustments[i].delayMs / stepMs) * stepMs;
        if (const std::size_t twin = system.placeOf(output.linkedTo);
            anchors[i] && twin < anchors.size() && anchors[twin] &&
            isReversedAgainst(*design.outputs[twin].prepared.mainPosition,
                              *design.outputs[i].prepared.mainPosition)) {
            adjustments[i].isInverted = true;
            design.warnings.emplace_back(
                "%1 and %2 are wired with opposite polarities, so the first is inverted. "
                "Check their cables.",
                excerpt(output.name), excerpt(system.outputs[twin].name));
        }
    }
}

std::vector<FilterChannel> plainChannels(std::span<const DesignedOutput> outputs)
{
    return mapped(outputs, [&](const DesignedOutput& output) {
        const Equalizer& equalizer = output.equalizer;
        FilterChannel channel{
            .filter = equalizer.filter, .preampDb = equalizer.preampDb, .parametric = equalizer.parametric};
        if (outputs.size() == 1 && output.prepared.settings->preset == "subwoofer")
            channel.position = SpeakerPosition::LFE;
        return channel;
    });
}

/// A sixth of an octave apart, in round figures, and not below a safe band that the range could keep.
std::vector<double> candidatesHz(const System& system, const Crossover& crossover)
{
    Band range{crossover.frequencyHz.lowest, crossover.frequencyHz.highest};
    for (const OutputId id : crossover.high)
        range.lowHz = std::clamp(system.output(id).safeFromHz.value_or(0), range.lowHz, range.highHz);
    const auto count = static_cast<std::size_t>(std::min(std::ceil(6 * range.octaves()), 12.0)) + 1;
    return mapped(evenSteps(0, 1, count), [&](double share) {
        return std::clamp(roundedToDigits(range.atShareHz(share), 2), range.lowHz, range.highHz);
    });
}

/// Settles each crossover's frequency in the system, and returns the adjustments for it.
std::vector<Adjustment> bestForSums(System& system, SystemDesign& design, const SeatSounds& sounds,
                                    const std::vector<Adjustment>& start, const Cancellation& cancellation)
{
    const std::vector<DesignedOutput>& outputs = design.outputs;
    // All candidates are judged over the same bands: those of the whole ranges.
    const System ranged = system;
    const auto candidates = mapped(
        system.crossovers, [&](const Crossover& crossover) { return candidatesHz(system, crossover); });
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        const double middleHz = candidates[k][candidates[k].size() / 2];
        system.crossovers[k].frequencyHz = {middleHz, middleHz};
    }
    std::vector<FilterChannel> channels = plainChannels(outputs);
    for (FilterChannel& channel : channels)
        channel.preampDb = 0;
    std::vector<Adjustment> best;
    double least = std::numeric_limits<double>::infinity();
    const auto attempt = [&](const System& tried) {
        const SumProblem problem =
            sumProblemOf(ranged, outputs, routedFilter(tried, channels), sounds, start);
        const std::vector<Adjustment> found = alignForBestSum(problem, start, cancellation);
        const SumFigures figures = sumFigures(problem, found);
        if (const double cost = figures.errorDb + problem.cancellationWeight * figures.cancellationDb;
            best.empty() || cost < least) {
            least = cost;
            best = found;
            design.sum = figures;
            system = tried;
        }
    };
    attempt(System(system));
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        for (const double frequencyHz : candidates[k]) {
            System tried = system;
            tried.crossovers[k].frequencyHz = {frequencyHz, frequencyHz};
            if (frequencyHz != candidates[k][candidates[k].size() / 2])
                attempt(tried);
        }
    }
    return best;
}

void settleUnaligned(System& system)
{
    for (Crossover& crossover : system.crossovers) {
        const std::vector<double> all = candidatesHz(system, crossover);
        crossover.frequencyHz = {all[all.size() / 2], all[all.size() / 2]};
    }
}

} // namespace

bool alignsSums(const System& system, const DesignSettings& project)
{
    return project.alignment != Alignment::Off && hasSums(system);
}

void alignOutputs(SystemDesign& design, System system, const DesignSettings& project,
                  const SeatSounds* sounds, const Cancellation& cancellation)
{
    std::vector<Adjustment> adjustments = matchedArrivals(system, project, design.outputs, sounds);
    if (sounds != nullptr) {
        readyForSums(adjustments, system, design);
        adjustments = bestForSums(system, design, *sounds, adjustments, cancellation);
    } else {
        settleUnaligned(system);
    }
    const double highestDb = std::ranges::max(adjustments, {}, &Adjustment::gainDb).gainDb;
    const double earliestMs = std::ranges::min(adjustments, {}, &Adjustment::delayMs).delayMs;
    std::vector<FilterChannel> channels = plainChannels(design.outputs);
    sharePreamp(channels);
    for (std::size_t i = 0; i < channels.size(); ++i) {
        FilterChannel& channel = channels[i];
        channel.delayMs = std::round(1000 * (adjustments[i].delayMs - earliestMs)) / 1000;
        channel.trimDb = 0 - std::round(100 * (highestDb - adjustments[i].gainDb)) / 100;
        channel.isInverted = adjustments[i].isInverted;
        // Drivers and subwoofers differ in sensitivity by nature.
        if (channel.trimDb < (sounds != nullptr ? -30 : -12) || channel.delayMs > 100)
            design.outputs[i].equalizer.warnings.emplace_back(
                "%1 gets a trim of %2 dB and a delay of %3 ms, which is unusually much. Check that all "
                "loudspeakers were measured at one place and one volume, or switch the alignment off.",
                system.outputs[i].name, channel.trimDb, channel.delayMs);
        channel.keepsPhase = sounds != nullptr && design.outputs[i].equalizer.phase;
    }
    design.filter = routedFilter(system, std::move(channels));
    if (design.filter.others == OtherChannels::Silent)
        design.filter.giveCommonPreamp();
    for (DesignedOutput& output : design.outputs)
        output.equalizer.preampDb = design.filter.front().preampDb;
}

} // namespace polewright
