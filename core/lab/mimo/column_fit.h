#pragma once

#include "core/design/fit/fixed_pole_fit.h"
#include "core/lab/mimo/path_matrix.h"
// The direct MIMO design, 8.3.2 of Bank's thesis, in the frequency domain. Each input is a problem of its
// own.
namespace polewright {

/// Asks for the filters h, one for each source, with the least sum over the angles of
///   |weight (paths h - wanted)|^2 + |regularization (h - rest)|^2.
struct ColumnProblem {
    std::vector<double> anglesRad;
    ByPath<std::vector<Complex>> paths;
    std::vector<double> weights;
    std::vector<double> regularizations;
    std::vector<std::vector<Complex>> wanted; ///< By receiver.
    std::vector<std::vector<Complex>> rest;   ///< By source.

    /// What each receiver gets through the filters.
    [[nodiscard]] std::vector<std::vector<Complex>> heard(std::span<const ParallelFilter> filters) const;
    [[nodiscard]] double cost(std::span<const ParallelFilter> filters) const;
};

/// Parallel filters on common poles. @throws Error, Cancelled
std::vector<ParallelFilter> fitColumn(const ColumnProblem& problem, const FilterStructure& structure,
                                      const Cancellation& cancellation);

/// By source, the best value at each angle by itself: Kirkeby's inverse. @throws Cancelled
std::vector<std::vector<Complex>> solveEachAngle(const ColumnProblem& problem,
                                                 const Cancellation& cancellation);

} // namespace polewright
