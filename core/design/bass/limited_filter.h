#pragma once

#include "core/design/preparation/preparation.h"
#include "core/design/sum/drive.h"

// The optimizer keeps the limits nearly. These keep them exactly.
namespace polewright {

/// The least by which the whole must come down so that no boost breaks a limit, as far as the cut limit lets
/// it.
double loweringDb(std::span<const DriveSection> sections, std::vector<Biquad> cascade, double gainDb,
                  const PreparedResponse& prepared);

/// The sections and the other biquads in the parallel form, and within the limits. @pre There is a section.
ParallelFilter limitedFilterOf(std::vector<DriveSection> sections, std::vector<Biquad> others,
                               const PreparedResponse& prepared, double gainDb,
                               const Cancellation& cancellation);

/// `confined` lowers the whole, which may make a narrow boost stand out more. This mixes in a plain wire
/// until none does.
ParallelFilter strictlyConfined(ParallelFilter filter, const PreparedResponse& prepared);

} // namespace polewright
