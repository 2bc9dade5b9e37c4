#pragma once

#include "core/measure/calibration.h"

#include <filesystem>

// Files by their role. Each reader throws Error, naming the file.
namespace polewright {

/// An impulse response or a table, told apart by content. @param channel From 1.
Measurement readMeasurement(const std::filesystem::path& path, int channel = 1);

/// A channel of a sound file that is not silent.
Signal readSound(const std::filesystem::path& path, int channel = 1);

/// A target or any other curve from a table.
Spectrum readCurve(const std::filesystem::path& path);

Calibration readCalibration(const std::filesystem::path& path);

/// A float WAV. A simulated response says so in the file, and is known again when it is read.
void writeImpulseResponse(const std::filesystem::path& path, const ImpulseResponse& response,
                          bool isSimulated);

} // namespace polewright
