#pragma once

#include "core/base/cancellation.h"
#include "core/filter/filter_channel.h"

// Fewer sections for an equalizer whose phase was designed. It is an all-pass filter times a minimum-phase
// one, and only the second is refitted.
namespace polewright {

/// One for each two zeros outside the unit circle, and one for a real zero that is left over. Their poles are
/// the zeros' mirror images, moved to the rate by the bilinear transform, which keeps the phase in the bass.
/// @pre The first FIR tap is not 0.
std::vector<Biquad> allPassPartOf(const ParallelFilter& filter, double sampleRateHz);

/// The all-pass part as it is, and the level curve on the other sections.
/// @pre The all-pass part is the channel's, at this rate, and leaves a section. @throws Error, Cancelled
FilterChannel refittedAroundAllPass(const FilterChannel& design, std::span<const Biquad> allPass,
                                    int sections, double sampleRateHz, const Cancellation& cancellation = {});

} // namespace polewright
