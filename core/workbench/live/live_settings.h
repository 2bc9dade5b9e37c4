#pragma once

#include "core/base/option.h"

#include <optional>

namespace polewright {

/// What can be changed while the live transfer function runs.
struct LiveSettings {
    std::optional<double> averageSeconds = 2; ///< The time constant. Without one, all frames count alike.
    double fraction = 24;                     ///< Of an octave.
    double leastCoherence = 0.5;              ///< Below it, the curves are blanked.
    std::optional<double> delayMs;            ///< Of the reference. Otherwise it is found.
    bool adapts = false;
    bool adaptsAll = false; ///< Every structure, and not the delayed Kautz filter alone.

    bool operator==(const LiveSettings&) const = default;
};

std::span<const Option<LiveSettings>> liveOptions();

} // namespace polewright
