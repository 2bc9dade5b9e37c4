#pragma once

#include "core/base/cancellation.h"
#include "core/filter/forms/cascade.h"

#include <functional>

namespace polewright {

/// Any IIR filter, split as in (9.10) of Bank's thesis: H = head + z^-head.size() tail, where the tail is
/// strictly proper. It is always evaluated in the form in which it was given.
struct RationalFilter {
    double sampleRateHz = 0;
    std::vector<double> head; ///< The first samples of the impulse response; one at least.
    PoleSet poles;            ///< They may be unstable.
    std::function<Complex(Complex delay)> tailAt; ///< Anywhere within the unit circle.
    std::function<ParallelFilter()> byFractions;  ///< Exact only for stable, distinct poles.

    [[nodiscard]] Complex responseAt(double frequencyHz) const;
};

/// @pre The denominator's first coefficient is not 0. @throws Cancelled
RationalFilter directFormFilter(std::vector<double> numerator, std::vector<double> denominator,
                                double sampleRateHz, const Cancellation& cancellation = {});

RationalFilter cascadeFilter(const BiquadRows& rows, double sampleRateHz);

/// Rows that are added to each other and to the taps, with no delay.
RationalFilter undelayedParallelFilter(std::vector<double> fir, const BiquadRows& rows, double sampleRateHz);

/// Sections from roots that are conjugate only as far as they are exact: each goes with the nearest match.
PoleSet matchedPairs(std::vector<Complex> roots);

} // namespace polewright
