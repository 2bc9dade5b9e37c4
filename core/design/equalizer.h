#pragma once

#include "core/design/error_figures.h"
#include "core/design/methods.h"

#include <functional>

namespace polewright {

/// A finished design: stable, finite, and within the boost limit at every frequency.
struct Equalizer {
    const Method* method = nullptr;
    MethodSettings chosen;
    ParallelFilter filter;
    double peakGainDb = 0;
    double preampDb = 0;
    ErrorFigures error;
};

/// The method's poles, then the direct equalizer design that all methods share. @throws Error, Cancelled
Equalizer designEqualizer(const PreparedResponse& prepared, const Method& method,
                          const Cancellation& cancellation = {});

/// One row of a comparison.
struct MethodOutcome {
    const Method* method = nullptr;
    std::optional<Equalizer> equalizer;
    std::string failure; ///< Why there is no equalizer.
};

/// Every method in turn. One that fails does not stop the others.
/// @param onOutcome Hears of each as it is done. @throws Cancelled
std::vector<MethodOutcome> compareMethods(const PreparedResponse& prepared,
                                          const Cancellation& cancellation = {},
                                          const std::function<void(const MethodOutcome&)>& onOutcome = {});

/// The equalizer with the least dB error, or null if every method failed.
const Equalizer* mostAccurate(std::span<const MethodOutcome> outcomes);

} // namespace polewright
