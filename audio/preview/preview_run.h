#pragma once

#include "audio/preview/choices.h"
#include "audio/preview/preview_route.h"

namespace polewright {

struct PreviewStatus {
    double sampleRateHz = 0;
    double playedSeconds = 0;
    double positionSeconds = 0;          ///< In the file.
    std::optional<double> lengthSeconds; ///< Of the file.
    std::vector<MeterReading> meters;
    std::vector<OptionStatus> options;
    std::size_t limitedFrames = 0;
    std::size_t gaps = 0; ///< How often the programme came too late, or an input had to be skipped.
};

/// Plays until the file or the time has ended, or until the listener says no more. It returns once the device
/// is silent and closed, and leaves out the options that cannot be played safely.
/// @param onStatus Some 20 times a second, on this thread. Returns whether to go on. @throws Error, Cancelled
PreviewStatus playPreview(AudioSystem& audio, const PreviewSettings& settings, PreviewRemote& remote,
                          const Cancellation& cancellation = {},
                          const std::function<bool(const PreviewStatus&)>& onStatus = {});

} // namespace polewright
