#pragma once

#include "core/signal/measurement.h"

#include <filesystem>
#include <span>

namespace polewright {

// The takes of a file as one line of JSON, which rides in a chunk of a WAV file or a comment of a frequency
// response.

inline constexpr std::string_view takeRecordLabel = "Polewright take: ";

/// @param keepsQuality The noise and the distortion are too long for a line that people see.
std::string takeRecordText(std::span<const Measurement> channels, bool keepsQuality = false);

/// Puts a channel's take into the measurement.
/// @param channel From 1. @param path Only for messages. @throws Error if it is from a newer version.
void applyTakeRecord(Measurement& measurement, std::string_view text, int channel,
                     const std::filesystem::path& path);

/// The same from a comment at the head of a text, if it has one.
void applyTakeRecordIn(Measurement& measurement, std::span<const std::string_view> lines,
                       const std::filesystem::path& path);

} // namespace polewright
