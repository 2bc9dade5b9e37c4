#pragma once

#include "core/base/cancellation.h"
#include "core/design/fit/fit_problem.h"
#include "core/filter/forms/cookbook.h"
#include "core/filter/parallel_filter.h"
#include "core/signal/numerics/least_squares.h"
#include "core/signal/signal.h"

#include <functional>

// Direct equalizer design in the delayed parallel form: with the poles fixed, the numerators and the FIR taps
// follow by least squares. Sections 6.3 and 9.1.3 of Bank's thesis.
namespace polewright {

struct FilterStructure {
    double sampleRateHz = 0;
    PoleSet poles;
    std::size_t firTaps = 1;

    [[nodiscard]] std::size_t unknowns() const { return 2 * poles.size() + firTaps; }
    /// The response of each unknown by itself, times the input.
    void basisAt(double angleRad, Complex input, std::span<Complex> basis) const;
    [[nodiscard]] ParallelFilter filterFrom(std::span<const double> solution) const;
};

/// The equations of a fit in frequency, to which more can be added.
LeastSquares equationsOf(const FitProblem& problem, const FilterStructure& structure,
                         const Cancellation& cancellation = {});

ParallelFilter fitInFrequency(const FitProblem& problem, const FilterStructure& structure,
                              const Cancellation& cancellation = {});

/// The filter that takes the system's impulse response closest to the target's. To weight by frequency, pass
/// both through the same filter first.
/// @pre The two responses are equally long.
ParallelFilter fitInTime(std::span<const double> system, std::span<const double> target,
                         const FilterStructure& structure, const Cancellation& cancellation = {});

/// The fit to a response, given by frequency. It is exact if that has these poles, and no more taps.
ParallelFilter filterWithResponse(const FilterStructure& structure,
                                  const std::function<Complex(double)>& responseAt,
                                  const Cancellation& cancellation = {});

/// Biquads in series as a parallel filter with one tap. A fit on their own poles is exact unless two are
/// equal, and unlike partial fractions it stays finite then. @param anglesRad Several for each biquad, up to
/// pi.
ParallelFilter parallelFormOf(std::span<const Biquad> cascade, const std::vector<double>& anglesRad,
                              double sampleRateHz, const Cancellation& cancellation = {});

} // namespace polewright
