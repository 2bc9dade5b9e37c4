#pragma once

#include "core/signal/analysis.h"

#include <filesystem>

namespace polewright {

/// Writes what the name ends in: a float WAV, text that REW reads (.frd or .txt), or CSV; for an impedance,
/// ZMA. All but CSV carry the take.
/// @param positions One, or for a frequency response several to average. @param settings Only for a frequency
/// response.
/// @return What the user should know. @throws Error
std::vector<Message> exportMeasurement(std::span<const Measurement> positions,
                                       const AnalysisSettings& settings, SmoothingKind kind,
                                       const std::filesystem::path& path);

} // namespace polewright
