#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/runs/live_run.h"
#include "audio/take/measure_settings.h"
#include "core/lab/settings.h"

#include <filesystem>

namespace polewright {

/// Plays the start of a sound file on the first of the loudspeakers, as mono and with its peak at the
/// settings' level, and records it at the first microphone.
/// @param onView Sees the response and the adaptive filter while the music plays.
/// @return What was played and what was heard, for an identification. @throws Error, Cancelled
LabInput recordMusic(AudioSystem& audio, const MeasureSettings& settings, const std::filesystem::path& file,
                     double seconds, const RunControl& control = {},
                     const std::function<void(const LiveView&)>& onView = {});

} // namespace polewright
