#pragma once

#include "app/cli/command.h"
#include "core/io/json.h"
#include "core/signal/measurement.h"

namespace polewright {

/// In the format that the name ends in. Prints what the user should know of that.
void saveMeasurement(const Measurement& measurement, const std::filesystem::path& path);

/// The file that was written, with anything more that JSON is to tell.
void printWritten(const std::filesystem::path& path, const Arguments& arguments, Json more = Json::object());

} // namespace polewright
