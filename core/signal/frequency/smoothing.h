#pragma once

#include "core/signal/spectrum.h"
#include "core/signal/stepwise.h"

#include <cstdint>

// Fractional-octave smoothing, after chapter 3 of Bank's thesis. A resolution of N means 1/N octave: a Hann
// window that is 2/N octaves wide on a logarithmic axis. The window is cut at the ends of the data, and
// beyond them the end values are held.
namespace polewright {

enum class SmoothingKind : std::uint8_t {
    Power,            ///< Keeps the energy and drops the phase.
    PlainComplex,     ///< Keeps the phase, and loses late reflections like a frequency-dependent window.
    EquivalentComplex ///< The level of the first with the phase of the second.
};

/// @pre The complex kinds need a phase whose time zero is the sound's arrival.
Spectrum smooth(const Spectrum& spectrum, const Stepwise& resolution, std::span<const double> atHz,
                SmoothingKind kind = SmoothingKind::Power);

/// level = max(level, one-octave smoothed level - limitDb), as in Figure 2 of Bank (2013). Phase is kept.
Spectrum limitDips(Spectrum spectrum, double limitDb);

} // namespace polewright
