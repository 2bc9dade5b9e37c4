#pragma once

#include "core/signal/spectrum.h"
#include "core/signal/take_info.h"

namespace polewright {

/// The top of the sweep's band, if the response ends in a cliff that no loudspeaker or room makes.
std::optional<UnusableBand> findCodecCut(const Spectrum& response, Band sweepBand);

} // namespace polewright
