#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

/// B(D) / A(D), where D is the all-pass (4.1) of Bank's thesis. With a lambda of 0 it is the direct form.
struct WarpedIirFilter {
    double lambda = 0;
    std::vector<double> numerator;
    std::vector<double> denominator; ///< As long as the numerator, and beginning with 1.

    /// The inverse of dewarping, (4.7). @pre It has one FIR tap.
    static WarpedIirFilter of(const ParallelFilter& filter, double lambda);

    /// By running the chain of all-passes, with its delay-free loop solved.
    [[nodiscard]] std::vector<double> impulseResponse(std::size_t frames) const;
};

} // namespace polewright
