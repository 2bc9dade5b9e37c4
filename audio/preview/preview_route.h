#pragma once

#include "audio/devices/audio_system.h"
#include "audio/music.h"
#include "audio/preview/option_routing.h"
#include "audio/preview/preview_callback.h"

namespace polewright {

/// What plays, and where. With neither a file nor an input, it is pink noise.
struct PreviewSettings {
    std::string outputDevice = "default";
    std::filesystem::path file;
    std::string inputDevice;
    std::vector<int> inputChannels;     ///< From 1; otherwise the first two.
    std::optional<double> sampleRateHz; ///< Otherwise the file's, where the device offers it.
    std::optional<double> seconds;      ///< Ends the preview early.
};

struct PreviewRoute {
    Backend* backend = nullptr;
    PreviewCallback::Layout layout;
    PreviewWiring wiring;
    std::vector<StreamConfig> streams; ///< A live input's comes first.
};

/// The stream gets the channels that the options need, of those that the device can play.
/// @param music Null for a live input. @throws Error
PreviewRoute findPreviewRoute(AudioSystem& audio, const PreviewSettings& settings, const Music* music,
                              const PreviewChoices& choices);

} // namespace polewright
