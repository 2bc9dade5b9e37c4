#pragma once

#include "core/filter/structures/tapped_filter.h"
#include "core/lab/settings.h"

namespace polewright {

/// All have equally many weights: those without taps get more poles.
TappedFilter adaptiveNetwork(AdaptiveStructure structure, std::size_t sections, std::size_t firTaps,
                             Band band, double sampleRateHz);

} // namespace polewright
