#pragma once

#include "core/lab/model/structures.h"

namespace polewright {

/// What the model is to imitate.
struct Original {
    Measurement measurement; ///< For its spectrum.
    std::vector<double> response;
    double sampleRateHz = 0;
    std::size_t delayFrames = 0; ///< Silence that was taken off its start.
    Band band;
    ModelFit fit = ModelFit::Time;
};

/// Gated, at the model's rate, and without the silence that its taps cannot hold. @throws Error
Original originalOf(Measurement measurement, const LabSettings& settings);

/// For a fit in frequency, on the plan's poles.
FitProblem modelProblem(const Original& original, const StructurePlan& plan, const DesignSettings& settings);

/// Sections follow a decay well and a rise badly, so the taps reach the peak.
std::size_t usualTapsFor(const Original& original);

} // namespace polewright
