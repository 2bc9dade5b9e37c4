#include "core/io/measurement/programme_file.h"

#include "core/base/message.h"
#include "core/io/sound/sound_file.h"
#include "core/measure/quality/sweep_track.h"

namespace polewright {

void writeProgramme(const std::filesystem::path& path, Tracks tracks, bool isMono)
{
    int count = tracks.rbegin()->first;
    for (const int layout : {8, 6, 2}) {
        if (layout >= tracks.rbegin()->first && (!isMono || tracks.rbegin()->first > 1))
            count = layout;
    }
    std::vector<Signal> channels(count, {{}, tracks.begin()->second.sampleRateHz});
    for (auto& [channel, signal] : tracks)
        channels[channel - 1] = std::move(signal);
    writeWav(path, channels, SampleFormat::Pcm24);
}

Programme readProgramme(const std::filesystem::path& path)
{
    Tracks tracks;
    for (Signal& signal : readSoundFile(path, {}).channels)
        tracks.emplace(static_cast<int>(tracks.size()) + 1, std::move(signal));
    try {
        Programme programme = recognizeProgramme(tracks);
        static_cast<void>(SweepTrack(programme.sweep));
        return programme;
    } catch (const Error& error) {
        throw Error("%1: %2", path, error.what());
    }
}

} // namespace polewright
