#pragma once

#include "core/filter/filter_channel.h"
#include "core/signal/measurement.h"

namespace polewright {

/// What would be measured through the filter.
Measurement predictedThrough(Measurement measurement, const ParallelFilter& filter);

/// The same with the channel's trim and delay. The preamp, which all channels share, is left out.
Measurement predictedThrough(Measurement measurement, const FilterChannel& channel);

} // namespace polewright
