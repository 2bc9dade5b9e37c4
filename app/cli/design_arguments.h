#pragma once

#include "app/cli/command.h"
#include "core/design/preparation/preparation.h"

// The arguments that response, design, compare and demo share.
namespace polewright {

Parameter inputParameter(Parameter::Kind kind = Parameter::Kind::RequiredList);
/// --channel and --calibration
Parameters readingParameters();
Parameters analysisParameters();
Parameters designParameters();

/// The files as positions of one loudspeaker, calibrated.
std::vector<Measurement> readPositions(const Arguments& arguments, std::span<const std::string> files);

/// The settings with every design option that was given applied.
DesignSettings withOptions(DesignSettings settings, const Arguments& arguments);
/// The preset, overridden by the other options.
DesignSettings readDesignSettings(const Arguments& arguments);

} // namespace polewright
