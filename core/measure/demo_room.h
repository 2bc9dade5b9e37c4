#pragma once

#include "core/signal/signal.h"

#include <cstdint>

/// A computed listening room: loudspeakers with a few flaws, in a shoebox, with several seats.
namespace polewright::demo_room {

inline constexpr int loudspeakers = 2; ///< Left, then right.
inline constexpr int seats = 5;        ///< The main one first.

/// What stands in the room, in the order of its outputs.
enum class Layout : std::uint8_t {
    Pair,         ///< Two passive two-way loudspeakers.
    TwoPointTwo,  ///< Small left and right, and two subwoofers, of which the second is wired in reverse.
    FivePointOne, ///< FL, FR, FC, LFE, BL, BR.
    ActiveTwoWay  ///< Left woofer, left tweeter, right woofer, right tweeter.
};

[[nodiscard]] int outputCount(Layout layout);

/// From an output to the microphone at a seat. Both count from 0.
ImpulseResponse impulseResponseIn(Layout layout, int output, int seat, double sampleRateHz);

/// The same for the pair.
ImpulseResponse impulseResponse(int loudspeaker, int seat, double sampleRateHz);

} // namespace polewright::demo_room
