#pragma once

#include "core/signal/spectrum.h"

// Minimum phase by the folded cepstrum. Levels more than 200 dB below the highest are raised to that floor.
namespace polewright {

/// The minimum phase that goes with the levels, which are held beyond the ends of the axis.
/// @param anglesRad Two or more, ascending within 0 to pi, at any spacing.
std::vector<double> minimumPhaseRad(std::span<const double> anglesRad, std::span<const double> levelsDb);

/// The levels with their minimum phase.
std::vector<Complex> minimumPhaseResponse(std::span<const double> anglesRad,
                                          std::span<const double> levelsDb);

/// A driver's frequency response with the phase of its levels. Beyond its ends, they go on falling as they do
/// in the last third of an octave, by at most 24 dB per octave.
Spectrum withMinimumPhase(const Spectrum& spectrum);

/// The minimum-phase impulse response with these levels at the bins of an FFT, from 0 Hz to Nyquist. The FFT
/// must be several times as long as the response, or its cepstrum aliases.
ImpulseResponse minimumPhaseImpulse(std::span<const double> binLevelsDb, double sampleRateHz);

} // namespace polewright
