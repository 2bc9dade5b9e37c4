#pragma once

#include "core/design/equalizer.h"

#include <functional>

namespace polewright {

/// One row of a comparison.
struct MethodOutcome {
    const Method* method = nullptr;
    std::optional<Equalizer> equalizer;
    std::string failure;    ///< Why there is no equalizer.
    std::string storedName; ///< Of an imported one.
};

/// Those that a comparison runs: the automatic ones, and the manual one if it has poles.
std::vector<const Method*> comparedMethods(const DesignSettings& settings);

/// Each of them in turn, without seat figures. One that fails does not stop the others.
/// @param onOutcome Hears of each as it is done. @throws Cancelled
std::vector<MethodOutcome> compareMethods(const PreparedResponse& prepared,
                                          const Cancellation& cancellation = {},
                                          const std::function<void(const MethodOutcome&)>& onOutcome = {});

/// Of our own, the equalizer with the least fit error, or with a tolerance the fewest sections. Null if every
/// method failed.
const Equalizer* mostAccurate(std::span<const MethodOutcome> outcomes, const DesignSettings& settings);

/// By fit error, from 1, among our own. Those within a tie of a place's best share it. 0 if it has no
/// equalizer.
int rankOf(const MethodOutcome& outcome, std::span<const MethodOutcome> outcomes);

/// Error against section count.
struct SectionSweep {
    struct Row {
        const Method* method = nullptr;
        std::vector<std::optional<double>> errorsDb; ///< For each count; nothing where the method failed.
    };

    std::vector<int> counts;
    std::vector<Row> rows; ///< For each automatic method.
};

/// A few counts up to the given one, about evenly spaced on a logarithmic axis.
std::vector<int> sectionCountsUpTo(int most);

/// @param onProgress Hears the share that is done. @throws Cancelled
SectionSweep sweepSections(const PreparedResponse& prepared, const std::vector<int>& counts,
                           const Cancellation& cancellation = {},
                           const std::function<void(double)>& onProgress = {});

} // namespace polewright
