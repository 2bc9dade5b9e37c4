#pragma once

#include "core/filter/parallel_filter.h"
#include "core/lab/mimo/path_matrix.h"

namespace polewright {

/// The admittance model (8.9) of Bank's thesis, with a constant term: band-passes whose weights are positive
/// semidefinite matrices, and so positive real at every frequency. The thesis projects the free solution
/// once. Here each weight in turn takes the best such value given the others, which converges to the optimum
/// (8.14).
/// @pre The matrix is square. @throws Cancelled
ByPath<ParallelFilter> fitPassive(const ByPath<std::vector<double>>& responses, const PoleSet& poles,
                                  double sampleRateHz, const Cancellation& cancellation);

/// The least eigenvalue of the matrix's Hermitian part. Below 0, it gives out energy.
double leastRealPart(const ByPath<Complex>& admittance);

} // namespace polewright
