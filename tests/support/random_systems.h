#pragma once

#include "core/filter/system_filter.h"

namespace polewright::test {

/// No equalizer of a random system boosts by more. Its preamp and its trim are never above 0 dB.
inline constexpr double randomBoostLimitDb = 6;

/// A routed filter at 48 kHz, the same for a seed on every platform: one to eight inputs, loudspeakers of one
/// to three ways, up to two subwoofers, crossovers of every type, polarities, delays and small equalizers.
/// Its outputs lie on shuffled channels with gaps, 16 at most. Some subwoofers are reached by two channels.
SystemFilter randomSystemFilter(unsigned seed);

} // namespace polewright::test
