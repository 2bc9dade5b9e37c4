#pragma once

#include "core/signal/signal.h"

#include <functional>

namespace polewright {

/// Equal steps of time, counted from a response's onset.
struct TimeSteps {
    double fromSeconds = 0;
    double stepSeconds = 0;
    std::size_t count = 0;
};

/// A band-pass filter by its response, which counts as zero outside the support.
struct BandPass {
    Band support;
    std::function<Complex(double frequencyHz)> gainAt;
};

/// Follows the power of an impulse response in one band after another, from a single transform.
class BandSplitter {
public:
    /// @param keptSeconds How much after the onset is looked at. What lies over 20 ms before it never is.
    /// @param marginSeconds Silence on both sides, in which the filters can ring.
    BandSplitter(const ImpulseResponse& response, double keptSeconds, double marginSeconds);

    /// From the onset to the last sample that is not zero.
    [[nodiscard]] double lengthSeconds() const { return m_lengthSeconds; }

    /// The mean of the squared envelope in each step. Beyond the margins it is 0.
    [[nodiscard]] std::vector<double> powers(const BandPass& filter, const TimeSteps& steps) const;

private:
    double m_onsetSeconds = 0;
    double m_lengthSeconds = 0;
    double m_periodSeconds = 0;
    std::vector<Complex> m_bins;
};

} // namespace polewright
