#pragma once

#include "core/base/cancellation.h"
#include "core/filter/structures/tapped_filter.h"

#include <functional>

namespace polewright {

/// Normalized LMS, (13) of Horvath and Bank, from weights of zero.
/// @param step Between 0 and 2. @param onWeights Sees them after every 256 frames, with the frames so far.
/// @return The filter with the mean of its weights over the second half, which removes most of their jitter.
/// @pre The signals are equally long, and the input is not silent. @throws Cancelled
TappedFilter adapted(TappedFilter filter, std::span<const double> input, std::span<const double> wanted,
                     double step, const Cancellation& cancellation,
                     const std::function<void(std::size_t, std::span<const double>)>& onWeights);

} // namespace polewright
