#pragma once

#include "core/signal/measurement.h"

#include <string>

namespace polewright {

/// CSV with the columns frequency_hz, level_db and phase_deg, which is empty where it is unknown.
std::string responseCsv(const Spectrum& spectrum);
/// The same three as JSON arrays, and level_unit; phase_deg is null where it is unknown.
std::string responseJson(const Spectrum& spectrum, bool isInDbSpl);

/// As REW writes and reads it, with the take in a comment. @param spectrum As `analyse` gives it.
std::string responseFrd(const Spectrum& spectrum, const Measurement& source);

} // namespace polewright
