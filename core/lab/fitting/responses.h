#pragma once

#include "core/design/fit/fixed_pole_fit.h"
#include "core/signal/measurement.h"
// Measurements as a fit needs them.
namespace polewright {

/// The response at ascending frequencies, timed from the reference or else from the first sample. A frequency
/// response is held beyond its ends, and gets its minimum phase if it has none.
std::vector<Complex> responseOnGrid(const Measurement& measurement, std::span<const double> gridHz,
                                    double sampleRateHz);

/// The impulse response at the rate and with the same level, from its first sample on. A frequency response's
/// begins at its time zero.
ImpulseResponse causalResponse(const Measurement& measurement, double sampleRateHz);

/// Frequencies at which nothing that the structure can do stays hidden, with weights that make each octave of
/// the band count alike.
struct FitGrid {
    std::vector<double> frequenciesHz;
    std::vector<double> anglesRad;
    std::vector<double> weights;
    std::vector<double> densities; ///< The weights as they would be if the band had no edges.
};

/// @param responseFrames The longer the response, the more ripples it has.
FitGrid fitGridFor(const FilterStructure& structure, Band band, std::size_t responseFrames = 0);

std::vector<double> levelsDbOf(std::span<const Complex> values);

} // namespace polewright
