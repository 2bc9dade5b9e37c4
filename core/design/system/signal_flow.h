#pragma once

#include "core/design/system/system.h"
#include "core/filter/system_filter.h"

// What follows from a system's description alone: who plays what, through which crossovers, and where.
namespace polewright {

/// Where a loudspeaker's level is judged, and the bass is heard against.
inline constexpr Band midrange{300, 2000};
inline constexpr double highestBassHz = 250;

/// Its own; or, on a crossover's low side with none of its own, those of the high side, and LFE.
std::vector<SpeakerPosition> inputsPlayedBy(const System& system, const Output& output);

/// The outputs' places in the list that play an input.
std::vector<std::size_t> playersOf(const System& system, SpeakerPosition input);

/// Whether any input is heard as the sum of several outputs.
bool hasSums(const System& system);

/// The inputs that reach an output through the same crossover filters.
struct Branch {
    std::vector<InputRoute> routes;
    Protection protection;
};

/// One, unless its inputs are crossed over at different frequencies. A safe band that no crossover keeps gets
/// a high-pass of its own. Where a crossover has a range, each side gets the end that lets most through.
std::vector<Branch> branchesOf(const System& system, const Output& output);

inline constexpr double highestSupportHz = 150;

/// The way by which an output helps with an input that it does not play: behind all its own crossover
/// filters, and a low-pass.
Branch supportBranchOf(const System& system, const Output& output, std::size_t input);

/// Where its crossovers let enough through that its equalizer matters.
Band passbandOf(const System& system, const Output& output);

/// For each output, what its device channel is for, where that is known: from the description, or from the
/// sound system that it was measured through.
ChannelLayout positionsOf(const System& system);

/// The routes and the protection around a filter for each output, with these first in their order.
/// Independent channels stay such.
SystemFilter routedFilter(const System& system, std::vector<FilterChannel> channels);

/// The system with no equalizer, gain or delay: its routes and its protection.
SystemFilter unequalizedFilter(const System& system, double sampleRateHz);

} // namespace polewright
