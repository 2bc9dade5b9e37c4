#pragma once

#include "core/base/cancellation.h"
#include "core/filter/filter_channel.h"

// A design's level curve again, with fewer or plainer filters. The result is minimum-phase, with the design's
// polarity.
namespace polewright {

enum class RefitKind : std::uint8_t { Biquads, Parametric };

/// It boosts no more than the design, and hardly where the design does not. A difference in level goes into
/// the trim. @throws Error, Cancelled
FilterChannel refittedToSections(FilterChannel channel, RefitKind kind, int sections, double sampleRateHz,
                                 const Cancellation& cancellation = {});

} // namespace polewright
