#pragma once

#include "core/measure/calibration.h"

#include <string_view>

namespace polewright {

// A sensitivity is the level in dBFS at which a sound of 94 dB SPL is recorded.

inline constexpr double referenceDbSpl = 94;

/// The root mean square pressure, where 0 dB SPL is 20 micropascals.
double toPascals(double levelDbSpl);

double toDbSpl(double levelDbfs, double sensitivityDbfs);

/// From a microphone's data sheet, and the RMS voltage that takes the input to full scale at its present
/// gain.
double sensitivityDbfsFromVolts(double millivoltsPerPascal, double fullScaleVolts);

/// An estimate from the "Sens Factor" of a UMIK's file. Its maker does not publish the scale, and the input
/// volume shifts it.
double sensitivityDbfsFromUmik(double sensFactorDb);

/// From a recording of a calibrator's tone. @throws Error if that is not loud, steady and clean.
double sensitivityDbfsFromCalibrator(const Signal& recording, double calibratorDbSpl,
                                     const std::optional<Calibration>& microphone);

/// "DBFS", "MILLIVOLTS_PER_PASCAL:FULL_SCALE_VOLTS", "file" for the microphone's Sens Factor, or "off".
/// @throws UsageError
std::optional<double> parseSensitivity(std::string_view text, const std::optional<Calibration>& microphone);

} // namespace polewright
