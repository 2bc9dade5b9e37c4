#pragma once

#include "core/signal/signal.h"

#include <cstdint>
#include <optional>

namespace polewright {

struct Recording {
    Signal microphone;
    std::optional<Signal> loopback; ///< Recorded on the same clock, through a cable from the output.
};

/// What it means if a programme of one sweep is heard several times in a recording.
enum class Playings : std::uint8_t { LoudspeakersInTurn, Repeats, OnlyOne };

} // namespace polewright
