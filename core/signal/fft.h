#pragma once

#include "core/signal/units.h"

#include <span>
#include <vector>

// Any thread may call these. They allocate, so the audio callback may not.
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

} // namespace polewright
