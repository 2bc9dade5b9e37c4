#pragma once

#include "core/io/import/read_options.h"
#include "core/io/sound/wav_header.h"

#include <sndfile.h>

#include <filesystem>
#include <fstream>
#include <memory>

// What the readers and writers of sound files share.
namespace polewright {

using SoundHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// libsndfile on a stream buffer, which opens any Unicode path on every system and can also be memory.
/// @param mode SFM_READ or SFM_WRITE.
SoundHandle openSound(std::streambuf& buffer, int mode, SF_INFO& info);

struct OpenedSound {
    /// @throws Error if it is no sound file, or its rate is beyond the limits.
    explicit OpenedSound(const std::filesystem::path& soundPath, const ReadOptions& options = {});
    /// @param soundPath Only for messages.
    OpenedSound(std::unique_ptr<std::istream> bytes, std::filesystem::path soundPath,
                const ReadOptions& options = {});

    /// As libsndfile's, but through every stream of a chained Ogg file.
    sf_count_t read(float* samples, sf_count_t frames);
    sf_count_t read(double* samples, sf_count_t frames);
    bool seek(sf_count_t frame);

    /// After reading to the end. @throws Error if the file is empty, or ends before its header says.
    void requireWhole(std::size_t framesRead) const;

    std::filesystem::path path;
    bool ignoresLength;
    std::unique_ptr<std::istream> stream;
    std::optional<WavHeader> header;
    std::optional<MendedWav> mended;
    SF_INFO info{};
    SoundHandle file{nullptr, sf_close};

private:
    struct Link {
        std::string bytes;
        sf_count_t frames = 0;
    };

    void takeLinks();
    SF_INFO openLink(std::size_t link);
    sf_count_t readLinks(auto readFrames, auto* samples, sf_count_t frames);

    std::vector<Link> m_links; ///< Empty unless there are several.
    std::size_t m_link = 0;
};

} // namespace polewright
