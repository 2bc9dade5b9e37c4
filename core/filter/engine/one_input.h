#pragma once

#include "core/filter/system_filter.h"
#include "core/signal/signal.h"

namespace polewright {

// A system's filter while only one of its inputs sounds. Inputs count from 0, and outputs from 1.

/// The filter without the channels that do not play that input.
SystemFilter reachedFrom(SystemFilter filter, std::size_t input);

/// Ascending, and each once.
std::vector<int> outputsIn(const SystemFilter& filter);

/// What comes out of one output, for as long as the sound lasts. @pre The filter is at the sound's rate.
Signal playedThrough(const SystemFilter& filter, std::size_t input, int output, Signal sound);

} // namespace polewright
