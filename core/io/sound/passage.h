#pragma once

#include "core/filter/engine/system_engine.h"
#include "core/io/sound/apply.h"
#include "core/io/sound/sound_writer.h"

// The samples' way from one sound file through the filters into another.
namespace polewright {

/// One engine for each channel, or else a matrix.
struct PassageEngines {
    std::vector<FilterEngine> byChannel;
    std::optional<SystemEngine> matrix;
};

/// Reads, filters, dithers and writes all blocks, with these steps overlapped.
/// @param tailFrames Of silence, which follow the file's own.
/// @param result Tells the output's channels and whether to dither. Gets the frames, the peak and the
/// clipping.
/// @param onWritten Hears how many frames are written so far. @throws Error, Cancelled
void runPassage(SoundReader& reader, SoundWriter& writer, PassageEngines engines, std::size_t tailFrames,
                ApplyResult& result, const Cancellation& cancellation,
                const std::function<void(std::size_t frames)>& onWritten);

} // namespace polewright
