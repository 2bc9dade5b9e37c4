#pragma once

#include "core/io/json.h"
#include "core/signal/measurement.h"

// A measurement in a project: its data in an entry of its own, and the rest in the index. All reads back
// exactly.
namespace polewright {

/// A WAV file with its take, in 32-bit floats if they hold every sample and else in 64; or a frequency
/// response.
std::string measurementEntryBytes(const Measurement& measurement);
/// @throws Error
Measurement measurementFromEntry(std::string bytes, const std::string& entryName);

/// CSV whose level and phase are for people, and whose last two columns hold the values exactly.
std::string exactTableText(const Spectrum& spectrum);
/// @throws Error
Spectrum parseExactTable(std::string_view text, const std::string& entryName);

/// Without its data and its calibrations.
Json positionJson(const Measurement& measurement);
/// @throws Error
void applyPositionJson(Measurement& measurement, const JsonField& field);

} // namespace polewright
