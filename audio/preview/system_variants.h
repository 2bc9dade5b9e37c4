#pragma once

#include "core/filter/system_filter.h"

namespace polewright {

// What a system's filter is compared with.

/// The same routes, protection, trims, polarities and delays, without any support. A subwoofer whose
/// equalizer cuts its whole band stays that much lower. Plain independent channels become wires, and a matrix
/// loses its cross-feeds, which are part of its equalization.
SystemFilter withoutEqualizers(SystemFilter filter);

/// The system with plain equalizers in place of those of its main loudspeakers. Each keeps its level,
/// polarity and timing against the subwoofers. Nothing if an input has no main loudspeaker of its own, as in
/// an active two-way. @throws Error if the equalizers' number does not fit.
std::optional<SystemFilter> withMainsEqualizers(SystemFilter system, const SystemFilter& plain);

/// @throws Error if the filter plays on an output without a high-pass or low-pass that the system has there.
/// Its frequency may differ; for a midrange's or tweeter's high-pass, by up to an octave downward.
void requireProtectionOf(const SystemFilter& system, const SystemFilter& filter);

/// @throws Error if the filter sends an input to an output that does not play it in the system.
void requireRoutesOf(const SystemFilter& system, const SystemFilter& filter);

/// The delay, and the time until its taps peak.
std::size_t latencyFramesOf(const FilterChannel& channel);

} // namespace polewright
