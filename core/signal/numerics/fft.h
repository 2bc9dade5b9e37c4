#pragma once

#include "core/signal/units.h"

#include <memory>
#include <span>
#include <vector>

// Any thread may call these. The functions allocate, so the audio callback may not.
namespace polewright {

/// Bins 0 to size / 2 of the samples padded with zeros, unscaled: a unit impulse gives 1 in every bin.
/// @pre size is even, and at least samples.size().
std::vector<Complex> forwardFft(std::span<const double> samples, std::size_t size);

/// The inverse of forwardFft: 2 (bins.size() - 1) samples.
std::vector<double> inverseFft(std::span<const Complex> bins);

/// The frequencies of forwardFft's bins, from 0 Hz to Nyquist.
std::vector<double> binFrequenciesHz(std::size_t size, double sampleRateHz);

/// Linear convolution. @pre neither is empty.
std::vector<double> convolve(std::span<const double> first, std::span<const double> second);

/// An even size of at least so many frames, and at most a quarter more, that transforms quickly.
std::size_t fastFftSize(std::size_t frames);

/// Unscaled transforms of one size between two buffers. Each spoils the buffer that it reads, and allocates
/// nothing.
class FixedFft {
public:
    /// @pre size is a power of two.
    explicit FixedFft(std::size_t size);

    [[nodiscard]] std::span<double> samples() { return m_samples; }
    [[nodiscard]] std::span<Complex> bins() { return m_bins; }
    void forward() noexcept;
    void inverse() noexcept;

private:
    struct Plans;
    std::unique_ptr<Plans, void (*)(Plans*)> m_plans;
    std::span<double> m_samples;
    std::span<Complex> m_bins;
};

} // namespace polewright
