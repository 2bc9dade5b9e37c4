#pragma once

#include "core/base/cancellation.h"
#include "core/filter/system_filter.h"
#include "core/measure/stimulus/programme.h"

namespace polewright {

/// A filter that every test signal passes on its way to the outputs, to verify it.
struct Through {
    SystemFilter filter;
    std::size_t input = 0;            ///< From 0.
    std::map<int, double> levelsDbfs; ///< By channel: outputs that must stay below the signal's own peak.

    /// What the outputs play while the input gets the signal. All are turned down alike, so that none is
    /// louder than the signal or its own level. @throws Error, Cancelled
    [[nodiscard]] Tracks tracksOf(Signal signal, const Cancellation& cancellation) const;
};

} // namespace polewright
