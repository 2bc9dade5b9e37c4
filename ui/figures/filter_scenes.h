#pragma once

#include "core/filter/parallel_filter.h"
#include "ui/plot/scene.h"
// A filter's insides as plot scenes. Any thread may call these.
namespace polewright {

/// Each section's own level, the FIR part's, and that of their sum.
PlotScene sectionsScene(const ParallelFilter& filter);

/// Whether poleZeroScene finds the zeros, which a long FIR part has too many of.
bool hasDrawableZeros(const ParallelFilter& filter);

/// The z plane. @param spreadsBass Warps it so that 1 kHz lies at the top of the unit circle.
PlotScene poleZeroScene(const ParallelFilter& filter, bool spreadsBass);

} // namespace polewright
