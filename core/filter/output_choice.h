#pragma once

#include "core/filter/filter_channel.h"

namespace polewright {

/// The channel that was measured on that output; or else the only one; or else the one at that place, unless
/// it was measured elsewhere. Null if there is none. @param output From 1.
const FilterChannel* channelForOutput(std::span<const FilterChannel> channels, int output);

} // namespace polewright
