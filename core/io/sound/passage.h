#pragma once

#include "core/filter/system_filter.h"
#include "core/io/sound/apply.h"
#include "core/io/sound/sound_writer.h"

// The samples' way from one sound file through the filters into another.
namespace polewright {

/// Reads, filters, dithers and writes all blocks, with these steps overlapped.
/// @param filter At the file's rate, with the file's channels for its inputs.
/// @param branches With them, the filter's inputs go on with all squares, then all cubes, and so on.
/// @param tailFrames Of silence, which follow the file's own.
/// @param result Tells the output's channels and whether to dither. Gets the frames, the peak and the
/// clipping.
/// @param onWritten Hears how many frames are written so far. @throws Error, Cancelled
void runPassage(SoundReader& reader, SoundWriter& writer, const SystemFilter& filter,
                const std::optional<HammersteinBranches>& branches, std::size_t tailFrames,
                ApplyResult& result, const Cancellation& cancellation,
                const std::function<void(std::size_t frames)>& onWritten);

} // namespace polewright
