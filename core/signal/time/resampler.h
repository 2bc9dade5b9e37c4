#pragma once

#include "core/signal/signal.h"

#include <memory>

namespace polewright {

/// Changes the rate of a stream by any ratio, at linear phase and with no delay: frame 0 stays frame 0. It is
/// flat to 97% of the lower Nyquist frequency.
class Resampler {
public:
    Resampler(double fromRateHz, double toRateHz);

    /// For a ratio that is steered as it runs. It is less exact at the very top, and delays a little.
    static Resampler steerable(double fromRateHz, double toRateHz);
    /// From now on. @pre It is steerable, and the ratio stays within a hundredth of the first.
    void steer(double fromRateHz, double toRateHz);

    /// What can be computed so far.
    [[nodiscard]] std::vector<double> process(std::span<const double> samples);
    /// The rest, as if silence followed.
    [[nodiscard]] std::vector<double> finish() { return run(nullptr, 0); }

private:
    Resampler() = default;

    std::vector<double> run(const double* samples, std::size_t frames);

    std::shared_ptr<void> m_handle;
    double m_steerableRatio = 0;
};

/// The signal at another rate. @param clockError How much faster than its nominal rate it was sampled: 1e-6
/// is 1 ppm.
Signal resampled(const Signal& signal, double toRateHz, double clockError = 0);

} // namespace polewright
