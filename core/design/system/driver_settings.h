#pragma once

#include <vector>

namespace polewright {

/// How the drivers of an active loudspeaker are designed together.
struct DriverSettings {
    /// How much the axis, the listening window and the power response count.
    std::vector<double> directivityWeights{1, 0, 0};
    bool isLinearPhase = false;

    bool operator==(const DriverSettings&) const = default;
};

} // namespace polewright
