#include "core/io/sound_access.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <array>

namespace polewright {
namespace {

/// libsndfile shortens a file whose samples end before its header says, and tells only its log. A program
/// that streams cannot know the length and writes a huge one, which is no damage.
bool endsBeforeItsHeaderSays(SNDFILE* file)
{
    std::array<char, 16384> log{};
    sf_command(file, SFC_GET_LOG_INFO, log.data(), static_cast<int>(log.size()) - 1);
    for (const std::string_view line : split(log.data(), '\n')) {
        // data : 96000 (should be 4000), under each format's own name for it
        const std::string name = toLowerAscii(trim(line.substr(0, line.find(':'))));
        const auto words = split(trim(line.substr(line.find(':') + 1)), ' ');
        const bool isLength = name == "data" || name == "ssnd" || name == "data size" ||
                              name == "riff size" || line.starts_with("riff");
        if (isLength && words.size() == 4 && words[1] == "(should") {
            const double claimedBytes = parseNumber(words[0]).value_or(0);
            const double realBytes = parseNumber(words[3].substr(0, words[3].find(')'))).value_or(0);
            return claimedBytes < 0x7F000000 && claimedBytes > realBytes + 64;
        }
    }
    return false;
}

} // namespace

SoundHandle openSound(std::streambuf& buffer, int mode, SF_INFO& info)
{
    static constexpr auto seek = [](sf_count_t offset, int whence, void* data) -> sf_count_t {
        auto& stream = *static_cast<std::streambuf*>(data);
        if (whence == SEEK_CUR)
            offset += stream.pubseekoff(0, std::ios::cur, std::ios::out);
        return stream.pubseekoff(offset, whence == SEEK_END ? std::ios::end : std::ios::beg, std::ios::out);
    };
    SF_VIRTUAL_IO io{[](void* data) {
                         const sf_count_t position = seek(0, SEEK_CUR, data);
                         const sf_count_t length = seek(0, SEEK_END, data);
                         seek(position, SEEK_SET, data);
                         return length;
                     },
                     seek,
                     [](void* bytes, sf_count_t count, void* data) -> sf_count_t {
                         return static_cast<std::streambuf*>(data)->sgetn(static_cast<char*>(bytes), count);
                     },
                     [](const void* bytes, sf_count_t count, void* data) -> sf_count_t {
                         return static_cast<std::streambuf*>(data)->sputn(static_cast<const char*>(bytes),
                                                                          count);
                     },
                     [](void* data) { return seek(0, SEEK_CUR, data); }};
    return {sf_open_virtual(&io, mode, &info, &buffer), sf_close};
}

OpenedSound::OpenedSound(std::filesystem::path soundPath)
    : path(std::move(soundPath)),
      stream(openForReading(path)),
      file(openSound(*stream.rdbuf(), SFM_READ, info))
{
    if (!file) {
        throw Error("%1 is damaged, cut off, or no sound file that can be read (%2). Export it again as WAV.",
                    path, trim(split(sf_strerror(nullptr), '\n').front()));
    }
    if (!limits::isSampleRate(info.samplerate)) {
        throw Error("%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.", path,
                    info.samplerate, limits::lowestRateHz, limits::highestRateHz);
    }
}

void OpenedSound::requireWhole(std::size_t framesRead) const
{
    const bool lengthIsEstimate =
        info.frames == SF_COUNT_MAX || (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    if (endsBeforeItsHeaderSays(file.get()) ||
        (!lengthIsEstimate && static_cast<sf_count_t>(framesRead) < info.frames))
        throw Error(
            "%1 is cut off: it ends after %2 frames, before its header says. Copy or export it again.", path,
            framesRead);
    if (framesRead == 0)
        throw Error("%1 is empty: it has a header but no samples. Export or record it again.", path);
}

} // namespace polewright
