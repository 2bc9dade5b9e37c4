#pragma once

#include "core/lab/result.h"
#include "core/lab/settings.h"

namespace polewright {

template <class Value>
using ByPath = std::vector<std::vector<Value>>; ///< By receiver, and then by source.

/// A measurement for every path, each with its phase and on one time axis.
struct PathMatrix {
    ByPath<std::shared_ptr<const Measurement>> paths;
    double sampleRateHz = 0; ///< Of the design.
    Band band;

    /// Windowed as the settings ask. @throws Error naming the path that is missing or does not fit.
    static PathMatrix of(const LabInput& input, const DesignSettings& settings);

    [[nodiscard]] std::size_t receivers() const { return paths.size(); }
    [[nodiscard]] std::size_t sources() const { return paths.front().size(); }
    [[nodiscard]] ByPath<std::vector<Complex>> onGrid(std::span<const double> gridHz) const;
    /// All from the same moment on: the timing reference, or else the first sample.
    [[nodiscard]] ByPath<std::vector<double>> responses() const;
};

/// @param filters By output, and then by input. @param outputs The channel of each, from 1.
/// @return The channels of a matrix, with their common preamp.
SystemFilter matrixChannels(const ByPath<ParallelFilter>& filters, std::span<const int> outputs);

} // namespace polewright
