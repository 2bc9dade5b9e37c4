#pragma once

#include "app/cli/command.h"
#include "core/measure/deconvolution.h"
#include "core/measure/sweep.h"

// The arguments and the report that sweep, deconvolve and measure share.
namespace polewright {

Parameter calibrationParameter();
std::optional<Calibration> readCalibrationArgument(const Arguments& arguments);

/// --band, --length and --level
Parameters sweepParameters();
SweepSettings readSweepSettings(const Arguments& arguments);

/// Writes the impulse response and prints what was found.
void saveDeconvolution(const Deconvolution& result, bool isSimulated, const std::filesystem::path& path,
                       const Arguments& arguments);

} // namespace polewright
