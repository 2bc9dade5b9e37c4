#pragma once

#include "app/cli/command.h"
#include "audio/take/measure_options.h"
#include "core/design/system/system.h"

namespace polewright {

// The arguments that the measuring commands share.

Parameter outputParameter(Parameter::Kind kind = Parameter::Kind::Required);
Parameter inputDeviceParameter(Parameter::Kind kind = Parameter::Kind::Required);
Parameter notesParameter();

/// The microphone's curve alone, for a finished measurement.
Parameter calibrationParameter();
std::optional<Calibration> readCalibrationArgument(const Arguments& arguments);

/// --calibration, --card and --sensitivity
Parameters inputCalibrationParameters();

/// Rows of the table of measurement options, with their defaults in the help.
Parameters measureParameters(std::initializer_list<OptionGroup> groups);
Parameters measureParameters(std::initializer_list<const char*> names);

/// The file of --sweep, with the --reference if one is given.
Programme readProgrammeArgument(const Arguments& arguments, const MeasureSettings& settings);

/// The place in the system's list of the seat that --seat names by its number or its name.
std::optional<std::size_t> readSeatArgument(const Arguments& arguments, const System& system);

/// The system with no output louder than --level. @throws UsageError for a flag that goes with no system.
System withLevelArgument(System system, const Arguments& arguments,
                         std::initializer_list<const char*> refusedFlags);

/// Whatever of all these was given.
MeasureSettings readMeasureSettings(const Arguments& arguments);

/// The same for a run on one loudspeaker with one microphone.
MeasureSettings readOnePathSettings(const Arguments& arguments);

} // namespace polewright
