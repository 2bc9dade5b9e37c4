#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace polewright {

/// A sound file's tags and pictures, whatever its kind. Texts are UTF-8.
struct Tags {
    struct Picture {
        int role = 3; ///< As ID3 and FLAC number them; this is the front cover.
        std::string mimeType;
        std::string description;
        std::string bytes;
    };

    std::map<std::string, std::vector<std::string>> texts; ///< By Vorbis's names, such as ALBUMARTIST.
    std::vector<Picture> pictures;
};

/// Those that still hold once the sound is filtered: no ReplayGain, and nothing of its encoding.
Tags readLastingTags(const std::filesystem::path& path);

/// Adds them to a WAV, AIFF, FLAC, Ogg or MP3 file. @return False if such a file could not be written.
bool writeTags(const std::filesystem::path& path, const Tags& tags);

} // namespace polewright
