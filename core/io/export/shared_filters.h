#pragma once

#include "core/filter/system_filter.h"

namespace polewright {

/// Takes what all outputs have in common out of their equalizers, for a device that can run it on its inputs.
/// It gets as much of the gain as keeps the rest from clipping by itself.
/// @return Nothing, with the filter as it was, unless every output has the same shared rows in its equalizer.
std::optional<FilterChannel> takeSharedFilters(SystemFilter& filter);

} // namespace polewright
