#pragma once

#include "core/io/export/realization.h"

namespace polewright {

/// With every coefficient rounded as the target stores it. If a rounded pole is unstable, roundingDb is
/// infinite.
RunResponse runResponseOf(const RealizedChannel& channel, const FilterChannel& design,
                          const ExportTarget& target);

/// What the rounding of samples adds.
std::optional<RoundingNoise> roundingNoiseOf(const RealizedChannel& channel, const ExportTarget& target);

/// With all its inputs at full scale.
double routedGainOf(const FilterChannel& channel);

/// Turns each channel's own headroom into that of its output, with all inputs at full scale together.
void takeHeadroomOfOutputs(std::span<RealizedChannel> channels);

} // namespace polewright
