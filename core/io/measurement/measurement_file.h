#pragma once

#include "core/io/import/reading.h"
#include "core/measure/calibration.h"

#include <filesystem>

// Files by their role. Each reader throws Error, naming the file.
namespace polewright {

/// An impulse response or a frequency response, told apart by content.
Reading readMeasurementFile(const std::filesystem::path& path, const ReadOptions& options = {});
/// The measurement alone. @param channel From 1.
Measurement readMeasurement(const std::filesystem::path& path, int channel = 1);

/// A channel of a sound file that is not silent.
Signal readSound(const std::filesystem::path& path, int channel = 1);

/// The same for several channels, in the order given.
std::vector<Signal> readSounds(const std::filesystem::path& path, const std::vector<int>& channels);

/// A target or any other curve from a text file.
Reading readCurveFile(const std::filesystem::path& path, const ReadOptions& options = {});

/// One that comes beside measurements. @param others Their options, which only settle what is ambiguous here.
Reading readCurveBeside(const std::filesystem::path& path, const std::string& curve,
                        const ReadOptions& others);

Calibration readCalibration(const std::filesystem::path& path, const ReadOptions& others = {});

// These keep each take's record in the file, where readMeasurement finds it again.

/// A float WAV with a channel for each. @pre All are impulse responses at one rate.
void writeImpulseResponses(const std::filesystem::path& path, std::span<const Measurement> channels);

/// CSV, in dB SPL if it is calibrated. @pre It is a frequency response.
void writeFrequencyResponse(const std::filesystem::path& path, Measurement measurement);

} // namespace polewright
