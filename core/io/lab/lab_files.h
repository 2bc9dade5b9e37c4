#pragma once

#include "core/lab/settings.h"
#include "core/signal/measurement.h"

#include <filesystem>

// What the lab's tools read. Each reader throws Error, naming the file.
namespace polewright {

/// A table with the columns source, receiver, file and channel. Its files count from its own folder.
/// @throws Cancelled
LabInput readPathTable(const std::filesystem::path& path, const Cancellation& cancellation = {});

/// A filter's coefficients, which the conversion parses.
LabInput readFilterText(const std::filesystem::path& path);

/// A channel of a sound file, as the path of an identification: 1 for what was played, and 2 for its
/// recording.
LabPath readSoundPath(const std::filesystem::path& path, int source, int channel = 1);

/// The response of a filter file that `model` or `identify` wrote; nothing for any other file.
std::optional<Measurement> readModelAsMeasurement(const std::filesystem::path& path);

} // namespace polewright
