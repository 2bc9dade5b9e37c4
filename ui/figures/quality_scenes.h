#pragma once

#include "core/signal/measurement.h"
#include "ui/plot/scene.h"

namespace polewright {

// What a sweep tells beside the response. Any thread may call these. @throws Error if the take has no such
// figures.

/// The response over the noise that it holds, with what is not usable shaded.
PlotScene noiseScene(const Measurement& measurement);

/// THD and each harmonic, in percent of the fundamental.
PlotScene distortionScene(const Measurement& measurement);

} // namespace polewright
