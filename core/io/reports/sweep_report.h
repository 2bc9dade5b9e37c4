#pragma once

#include "core/base/message.h"
#include "core/measure/quality/level_check.h"
#include "core/measure/sweeps/sweep_analysis.h"

namespace polewright {

// A measurement's outcome in words, for the window and the command line alike.

/// Whether it is good, its usable band and its margin over the noise, and what was mended. Warnings are
/// apart.
std::string verdictText(const SweepResult& result);

std::string levelText(const LevelReport& report, std::optional<double> sensitivityDbfs);

/// Noise and distortion by third octave, aligned for a terminal.
std::string qualityTable(const SweepQuality& quality);

} // namespace polewright
