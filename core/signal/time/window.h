#pragma once

#include <span>

namespace polewright {

/// Half a Hann window over the samples, rising from zero or falling to it.
void fadeIn(std::span<double> samples);
void fadeOut(std::span<double> samples);
/// A whole one: the first half fades in, and the second out.
void applyHannWindow(std::span<double> samples);

} // namespace polewright
