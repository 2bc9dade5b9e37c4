#pragma once

#include <optional>
#include <vector>

namespace polewright {

/// How subwoofers and mains are designed together.
struct BassSettings {
    bool isJoint = true; ///< Otherwise each output is equalized by itself, and then aligned.
    double maxLossDb = 6.5;
    std::optional<double> spentDb; ///< The loss to come nearest to. Otherwise seats that are left out decide.
    bool hasSupport = false;

    std::optional<double> maxDelayMs;
    int sharedSections = 0; ///< For all subwoofers, on top of their own.
    bool isReceiver = false;
    std::vector<double> receiverCrossoversHz{40, 60, 80, 90, 100, 110, 120, 150, 200, 250};
    double distanceStepMetres = 0.05;
    double levelStepDb = 0.5;

    bool operator==(const BassSettings&) const = default;
};

/// What the design must keep. The gain and the delay count from those of the system's reference output.
struct Locks {
    std::optional<double> gainDb;
    std::optional<double> delayMs;
    std::optional<bool> isInverted;

    bool operator==(const Locks&) const = default;
};

} // namespace polewright
