#pragma once

#include "core/signal/spectrum.h"

#include <filesystem>
#include <string>

namespace polewright {

/// The first curve of a text table: frequency, level in dB, and phase in degrees if the third column holds
/// one. Rows at 0 Hz are dropped, and repeated frequencies averaged. @throws Error
Spectrum readResponseTable(const std::filesystem::path& path);

/// CSV with the columns frequency_hz, level_db and phase_deg, which is empty where it is unknown.
std::string responseCsv(const Spectrum& spectrum);
/// The same three as JSON arrays, and level_unit; phase_deg is null where it is unknown.
std::string responseJson(const Spectrum& spectrum, bool isInDbSpl);

} // namespace polewright
