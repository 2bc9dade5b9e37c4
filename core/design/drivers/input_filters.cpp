#include "core/design/drivers/input_filters.h"

#include "core/base/text.h"
#include "core/design/drivers/multiway.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/refit/rate_refit.h"
#include "core/design/system/tuning.h"
#include "core/filter/sound_fit.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <bit>
#include <functional>

namespace polewright {
namespace {

/// So that all routes of a channel have the same in front of them. The new channels come last.
template <class Front>
void splitByInput(SystemFilter& filter, const std::vector<Front>& byInput)
{
    for (std::size_t place = 0; place < filter.size(); ++place) {
        FilterChannel other = filter[place];
        const auto isAsFirst = [&, first = other.routes.front().input](const InputRoute& route) {
            return byInput[route.input] == byInput[first];
        };
        std::erase_if(filter[place].routes, std::not_fn(isAsFirst));
        std::erase_if(other.routes, isAsFirst);
        if (!other.routes.empty())
            filter.channels.push_back(std::move(other));
    }
}

std::vector<FilterChannel> equalizersByInput(const StoredEqualizer& room, const SystemFilter& filter,
                                             const Cancellation& cancellation)
{
    requireIndependent(*room.channels, room.name);
    const double rateHz = filter.front().filter.sampleRateHz;
    const auto refusal = [&] {
        return Error(
            "%1 has %2 channels, but the system has %3 input(s). Give a room equalizer with one channel "
            "for each input, or with one for all.",
            excerpt(room.name), room.channels->size(), filter.inputs.size());
    };
    SystemFilter fitted = filterAtRate(*room.channels, rateHz, cancellation);
    try {
        fitted = fitToSound(fitted, filter.inputs, Message("the system")).filter;
    } catch (const Error&) {
        throw refusal();
    }
    std::vector<FilterChannel> byInput(filter.inputs.size(), FilterChannel{.filter = {rateHz, {1}, {}}});
    for (const FilterChannel& channel : fitted) {
        if (channel.routes.size() != 1 ||
            channel.routes.front().input + 1 != static_cast<std::size_t>(channel.output))
            throw refusal();
        byInput.at(channel.output - 1) = {.filter = channel.filter,
                                          .trimDb = channel.trimDb,
                                          .delayMs = channel.delayMs,
                                          .parametric = channel.parametric,
                                          .keepsPhase = channel.keepsPhase};
    }
    return byInput;
}

void putInFront(FilterChannel& channel, const FilterChannel& room, const std::string& name,
                const Cancellation& cancellation)
{
    constexpr std::size_t mostTaps = 16;
    const ParallelFilter own = channel.filter;
    if (own.fir.empty() || room.filter.fir.empty() || own.fir.size() + room.filter.fir.size() > mostTaps)
        throw Error(
            "%1 or the equalizer of %2 has an FIR part, so they cannot be joined. Design both with minimum "
            "phase.",
            excerpt(name), excerpt(channel.name));
    PoleSet poles = mapped(own.sections, std::mem_fn(&Section::poles));
    std::ranges::transform(room.filter.sections, std::back_inserter(poles), &Section::poles);
    const auto product = [&](double hz) { return own.responseAt(hz) * room.filter.responseAt(hz); };
    channel.filter = filterWithResponse(
        {own.sampleRateHz, poles, own.fir.size() + room.filter.fir.size() - 1}, product, cancellation);
    for (const double hz : channel.filter.revealingFrequenciesHz()) {
        if (!(std::abs(channel.filter.responseAt(hz) / product(hz) - 1.0) < 1e-3))
            throw Error(
                "%1 and the equalizer of %2 share poles, so they cannot be joined. Design one of them with "
                "another method or number of sections.",
                excerpt(name), excerpt(channel.name));
    }
    if (room.parametric.empty() && !room.filter.sections.empty())
        channel.parametric.clear();
    else if (!channel.parametric.empty())
        std::ranges::copy(room.parametric, std::back_inserter(channel.parametric));
    channel.sharedRows = cascadeOf(room.filter, cancellation);
    channel.trimDb += room.trimDb;
    channel.delayMs += room.delayMs;
    channel.keepsPhase |= room.keepsPhase;
}

} // namespace

SystemFilter withRoomEqualizer(SystemFilter filter, const System& system, const Cancellation& cancellation)
{
    expects(system.roomEqualizer.has_value());
    const StoredEqualizer room = system.roomEqualizer.value_or(StoredEqualizer());
    const std::vector<FilterChannel> byInput = equalizersByInput(room, filter, cancellation);
    splitByInput(filter, byInput);
    for (FilterChannel& channel : filter)
        putInFront(channel, byInput[channel.routes.front().input], room.name, cancellation);
    filter.giveCommonPreamp();
    return filter;
}

PhaseUnwinder phaseUnwinderOf(std::span<const Crossover> crossovers, double sampleRateHz)
{
    if (crossovers.empty())
        return {{1}, 0};
    const double lowestHz =
        std::ranges::min(mapped(crossovers, [](const Crossover& own) { return own.frequencyHz.lowest; }));
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(toFrames(40 / lowestHz, sampleRateHz), 256));
    const std::vector<double> binsHz = binFrequenciesHz(size, sampleRateHz);
    std::vector<Complex> bins(binsHz.size(), 1.0);
    for (const Crossover& crossover : crossovers) {
        const auto [low, high] = crossoverSides(crossover, binsHz, sampleRateHz);
        for (std::size_t i = 0; i < bins.size(); ++i)
            bins[i] *= std::polar(1.0, -std::arg(low[i] + high[i]));
    }
    std::vector<double> taps = inverseFft(bins);
    std::rotate(taps.begin(), taps.begin() + std::ssize(taps) / 2, taps.end());
    // What is cut off at an end changes the response by no more than the sum of its magnitudes: 0.005 dB.
    const auto idleTaps = [](const auto& tap) {
        std::ptrdiff_t count = 0;
        double sum = std::abs(*tap);
        while (sum < 6e-4)
            sum += std::abs(tap[++count]);
        return count;
    };
    const std::ptrdiff_t first = std::min(idleTaps(taps.begin()), std::ssize(taps) / 2);
    const std::ptrdiff_t end = std::max(std::ssize(taps) - idleTaps(taps.rbegin()), std::ssize(taps) / 2 + 1);
    return {{taps.begin() + first, taps.begin() + end}, size / 2 - first};
}

std::pair<SystemFilter, double> withLinearPhase(SystemFilter filter, const System& system)
{
    const double rateHz = filter.front().filter.sampleRateHz;
    const System settled = withCrossoversAt(system, crossoversHzOf(system, filter));
    std::vector<PhaseUnwinder> unwinders;
    unwinders.reserve(system.inputs.size());
    for (std::size_t input = 0; input < system.inputs.size(); ++input)
        unwinders.push_back(phaseUnwinderOf(mapped(multiwayOn(system, input).value_or(Multiway()).crossovers,
                                                   [&](std::size_t k) { return settled.crossovers[k]; }),
                                            rateHz));
    const std::size_t latencyFrames =
        std::ranges::max(unwinders, {}, &PhaseUnwinder::latencyFrames).latencyFrames;
    const auto taps = mapped(unwinders, [&](PhaseUnwinder own) {
        own.taps.insert(own.taps.begin(), latencyFrames - own.latencyFrames, 0.0);
        return own.taps;
    });
    splitByInput(filter, taps);
    for (FilterChannel& channel : filter) {
        channel.filter = channel.filter.followedBy(taps[channel.routes.front().input]);
        channel.parametric.clear();
        channel.keepsPhase = true;
    }
    filter.giveCommonPreamp();
    return {std::move(filter), 1000 * static_cast<double>(latencyFrames) / rateHz};
}

} // namespace polewright
