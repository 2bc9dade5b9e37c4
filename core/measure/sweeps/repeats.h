#pragma once

#include "core/signal/signal.h"

namespace polewright {

struct Average {
    ImpulseResponse response;      ///< On the time axis of the first one that is used.
    std::vector<std::size_t> used; ///< Ascending, and not empty.
};

/// Aligns repeats of one measurement to a fraction of a sample and averages them. One that differs from the
/// others far more than they do among themselves is left out. @param band Where they are compared.
Average averageRepeats(std::span<const ImpulseResponse> repeats, Band band);

} // namespace polewright
