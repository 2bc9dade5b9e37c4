#pragma once

#include "core/io/import/read_options.h"
#include "core/io/import/reading.h"

namespace polewright {

/// By its ending, .zma in any letter case.
bool isImpedancePath(const std::filesystem::path& path);

/// Rows of frequency, ohms and perhaps degrees, as in a ZMA file. @throws Error
Reading readImpedanceFile(const std::filesystem::path& path, const ReadOptions& options = {});

/// An impedance by its ending, and any other file as readMeasurementFile takes it. @throws Error
Reading readAnyMeasurementFile(const std::filesystem::path& path, const ReadOptions& options = {});

/// As ZMA, with the take in a comment. @pre It is an impedance. @throws Error
void writeImpedanceFile(const std::filesystem::path& path, const Measurement& impedance);

} // namespace polewright
