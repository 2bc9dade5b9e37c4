#pragma once

#include "core/filter/system_filter.h"

namespace polewright {

/// Takes the shared rows out of the outputs' equalizers, for a device that can run them on its inputs. They
/// get as much of the gain as keeps the rest from clipping by itself.
/// @return One channel for all inputs, or one for each. None, with the filter as it was, unless all ways from
/// an input have the same shared rows in their equalizers.
std::vector<FilterChannel> takeSharedFilters(SystemFilter& filter);

} // namespace polewright
