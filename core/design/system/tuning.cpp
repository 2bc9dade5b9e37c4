#include "core/design/system/tuning.h"

#include "core/base/text.h"
#include "core/design/drivers/multiway.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/sum_problem.h"
#include "core/filter/forms/zeros.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Whether its phase was corrected, or it has an all-pass in the bass.
bool turnsPhase(const Equalizer& equalizer)
{
    const ParallelFilter& filter = equalizer.filter;
    const double reach = toAngleRad(midrange.highHz, filter.sampleRateHz);
    const auto isTurning = [&](Complex zero) { return std::norm(zero) > 1 && std::abs(zero - 1.0) < reach; };
    return equalizer.phase || (filter.fir.size() == 1 && filter.fir.front() != 0 &&
                               std::ranges::any_of(zerosOf(filter), isTurning));
}

double nearestMultiple(double value, double step)
{
    return step * std::round(value / step);
}

} // namespace

System withCrossoversAt(System system, std::span<const double> frequenciesHz)
{
    for (std::size_t k = 0; k < frequenciesHz.size(); ++k)
        system.crossovers[k].frequencyHz = {frequenciesHz[k], frequenciesHz[k]};
    return system;
}

std::vector<double> candidatesHz(const System& system, const Crossover& crossover)
{
    Band range{crossover.frequencyHz.lowest, crossover.frequencyHz.highest};
    // Not below a safe band that the range could keep.
    for (const OutputId id : crossover.high)
        range.lowHz = std::clamp(system.output(id).safeFromHz.value_or(0), range.lowHz, range.highHz);
    if (system.bass.isReceiver) {
        std::vector<double> listedHz = system.bass.receiverCrossoversHz;
        std::erase_if(listedHz, [&](double frequencyHz) { return !range.contains(frequencyHz); });
        std::ranges::sort(listedHz);
        if (listedHz.empty())
            throw Error(
                "The receiver has no crossover frequency from %1 to %2 Hz, only: %3. Move the crossover, "
                "or give the receiver's own list.",
                range.lowHz, range.highHz, formatNumberList(system.bass.receiverCrossoversHz));
        return listedHz;
    }
    // A sixth of an octave apart, in round figures.
    const auto count = static_cast<std::size_t>(std::min(std::ceil(6 * range.octaves()), 12.0)) + 1;
    return mapped(evenSteps(0, 1, count), [&](double share) {
        return std::clamp(roundedToDigits(range.atShareHz(share), 2), range.lowHz, range.highHz);
    });
}

std::size_t referenceOutput(const System& system)
{
    const std::vector<bool> anchors = anchorsOf(system);
    std::size_t first = 0;
    for (std::size_t place = 0; place < anchors.size(); ++place) {
        if (anchors[place] && (!anchors[first] || system.outputs[place].id < system.outputs[first].id))
            first = place;
    }
    return first;
}

Adjustment relativeAdjustment(const System& system, const SystemFilter& filter, std::size_t place)
{
    const FilterChannel& reference = filter[referenceOutput(system)];
    return {filter[place].trimDb - reference.trimDb, filter[place].delayMs - reference.delayMs,
            filter[place].isInverted};
}

std::vector<double> crossoversHzOf(const System& system, const SystemFilter& filter)
{
    return mapped(system.crossovers, [&](const Crossover& crossover) {
        for (const OutputId id : crossover.high) {
            for (const CrossoverFilter& own : filter[system.placeOf(id)].protection) {
                if (own.isHighPass && crossover.frequencyHz.clamp(own.frequencyHz) == own.frequencyHz)
                    return own.frequencyHz;
            }
        }
        return crossover.frequencyHz.highest;
    });
}

SystemFilter adjustedByHand(const System& system, const SystemFilter& filter,
                            std::span<const Adjustment> adjustments, std::span<const double> crossoversHz)
{
    const FilterChannel& reference = filter[referenceOutput(system)];
    std::vector<FilterChannel> channels(filter.begin(), filter.begin() + std::ssize(adjustments));
    for (std::size_t place = 0; place < channels.size(); ++place) {
        channels[place].trimDb = reference.trimDb + adjustments[place].gainDb;
        channels[place].delayMs = reference.delayMs + adjustments[place].delayMs;
        channels[place].isInverted = adjustments[place].isInverted;
    }
    SystemFilter changed = routedFilter(withCrossoversAt(system, crossoversHz), std::move(channels));
    std::ranges::copy_if(filter, std::back_inserter(changed.channels), &FilterChannel::isSupport);
    return changed;
}

NumberRange delayWindowMs(const System& system, std::span<const Adjustment> adjustments)
{
    const double widthMs = system.bass.maxDelayMs.value_or(1e6);
    const std::vector<bool> anchors = anchorsOf(system);
    const auto [earliest, latest] = std::ranges::minmax(adjustments, {}, &Adjustment::delayMs);
    double fromMs = (earliest.delayMs + latest.delayMs - widthMs) / 2;
    const auto hold = [&](std::size_t place) {
        fromMs = std::clamp(fromMs, adjustments[place].delayMs - widthMs, adjustments[place].delayMs);
    };
    // What is held last prevails.
    for (std::size_t place = 0; place < adjustments.size(); ++place) {
        if (anchors[place])
            hold(place);
    }
    for (std::size_t place = 0; place < adjustments.size(); ++place) {
        if (system.outputs[place].locks.delayMs)
            hold(place);
    }
    hold(referenceOutput(system));
    return {fromMs, fromMs + widthMs};
}

std::vector<Adjustment> settableAdjustments(const System& system, std::vector<Adjustment> adjustments)
{
    if (!system.isDescribed())
        return adjustments;
    const std::size_t first = referenceOutput(system);
    const Adjustment reference = adjustments[first];
    for (std::size_t place = 0; place < adjustments.size(); ++place) {
        const Locks& locks = system.outputs[place].locks;
        Adjustment& own = adjustments[place];
        own.isInverted = locks.isInverted.value_or(own.isInverted);
        if (locks.gainDb && place != first)
            own.gainDb = reference.gainDb + *locks.gainDb;
        if (locks.delayMs && place != first)
            own.delayMs = reference.delayMs + *locks.delayMs;
    }
    const NumberRange windowMs = delayWindowMs(system, adjustments);
    const double stepMs = system.bass.distanceStepMetres / metresPerMs;
    for (Adjustment& own : adjustments) {
        own.delayMs = windowMs.clamp(own.delayMs);
        if (!system.bass.isReceiver)
            continue;
        own.gainDb =
            reference.gainDb + nearestMultiple(own.gainDb - reference.gainDb, system.bass.levelStepDb);
        own.delayMs = reference.delayMs + nearestMultiple(own.delayMs - reference.delayMs, stepMs);
        if (windowMs.clamp(own.delayMs) != own.delayMs)
            own.delayMs -= std::copysign(stepMs, own.delayMs - reference.delayMs);
    }
    return adjustments;
}

SystemFilter tunedFilter(const System& system, const Tuning& tuning)
{
    std::vector<Adjustment> all = tuning.adjustments;
    std::ranges::transform(tuning.supports, std::back_inserter(all), &SupportPath::adjustment);
    const double highestDb = std::ranges::max(all, {}, &Adjustment::gainDb).gainDb;
    const double earliestMs = std::ranges::min(all, {}, &Adjustment::delayMs).delayMs;
    const auto adjusted = [&](FilterChannel channel, const Adjustment& adjustment) {
        channel.delayMs = std::round(1000 * (adjustment.delayMs - earliestMs)) / 1000;
        channel.trimDb = 0 - std::round(100 * (highestDb - adjustment.gainDb)) / 100;
        channel.isInverted = adjustment.isInverted;
        return channel;
    };
    const bool isSummed = hasSums(system);
    std::vector<FilterChannel> channels;
    for (std::size_t place = 0; place < tuning.equalizers.size(); ++place) {
        const Equalizer& equalizer = tuning.equalizers[place];
        channels.push_back(adjusted({.filter = equalizer.filter,
                                     .preampDb = equalizer.preampDb,
                                     .parametric = equalizer.parametric,
                                     .keepsPhase = isSummed && turnsPhase(equalizer),
                                     .hasExactDelay = tuning.hasExactDelays && isDriver(system, place)},
                                    all[place]));
        if (system.outputs[place].role == Role::Subwoofer)
            channels.back().sharedRows = tuning.sharedRows;
    }
    sharePreamp(channels);
    const System settled = withCrossoversAt(system, tuning.crossoversHz);
    SystemFilter filter = routedFilter(settled, std::move(channels));
    if (!tuning.supports.empty() && filter.others != OtherChannels::Silent)
        filter = SystemFilter::routed({system.inputs.begin(), system.inputs.end()}, filter.channels);
    for (const SupportPath& support : tuning.supports) {
        const FilterChannel& own = filter[support.output];
        const Branch branch = supportBranchOf(settled, system.outputs[support.output], support.input);
        filter.channels.push_back(adjusted({.name = own.name,
                                            .filter = support.filter,
                                            .outputChannel = own.outputChannel,
                                            .routes = branch.routes,
                                            .output = own.output,
                                            .position = own.position,
                                            .protection = branch.protection,
                                            .keepsPhase = true,
                                            .isSupport = true},
                                           support.adjustment));
    }
    if (filter.others == OtherChannels::Silent)
        filter.giveCommonPreamp();
    return filter;
}

} // namespace polewright
