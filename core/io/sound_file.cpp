#include "core/io/sound_file.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/files.h"

#include <sndfile.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <sstream>

namespace polewright {
namespace {

using SoundHandle = std::unique_ptr<SNDFILE, decltype(&sf_close)>;

/// libsndfile on a stream buffer, which opens any Unicode path on every system and can also be memory.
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

void requireWithinLimits(const SF_INFO& info, int channel, const std::filesystem::path& path)
{
    if (!limits::isSampleRate(info.samplerate)) {
        throw Error("%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.", path,
                    info.samplerate, limits::lowestRateHz, limits::highestRateHz);
    }
    if (channel < 1 || channel > info.channels)
        throw Error("%1 has no channel %2. Choose one from 1 to %3.", path, channel, info.channels);
    if (info.frames != SF_COUNT_MAX && info.frames > static_cast<sf_count_t>(limits::frames))
        throw Error("%1 has %2 frames, more than the limit of %3. Trim it.", path, info.frames,
                    limits::frames);
}

} // namespace

SoundChannel readSoundChannel(const std::filesystem::path& path, int channel)
{
    const std::ifstream stream = openForReading(path);
    SF_INFO info{};
    const SoundHandle file = openSound(*stream.rdbuf(), SFM_READ, info);
    if (!file) {
        throw Error("%1 is damaged, cut off, or no sound file that can be read (%2). Export it again as WAV.",
                    path, trim(split(sf_strerror(nullptr), '\n').front()));
    }
    requireWithinLimits(info, channel, path);

    std::vector<double> samples;
    constexpr sf_count_t blockFrames = 1024;
    std::vector<double> block(blockFrames * info.channels);
    while (const sf_count_t frames = sf_readf_double(file.get(), block.data(), blockFrames)) {
        for (sf_count_t frame = 0; frame < frames; ++frame)
            samples.push_back(block[frame * info.channels + channel - 1]);
        if (samples.size() > limits::frames)
            throw Error("%1 has more than the limit of %2 frames. Trim it.", path, limits::frames);
    }

    const bool lengthIsEstimate =
        info.frames == SF_COUNT_MAX || (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    if (endsBeforeItsHeaderSays(file.get()) || (!lengthIsEstimate && std::ssize(samples) < info.frames))
        throw Error(
            "%1 is cut off: it ends after %2 frames, before its header says. Copy or export it again.", path,
            samples.size());
    if (samples.empty())
        throw Error("%1 is empty: it has a header but no samples. Export or record it again.", path);
    const auto bad = std::ranges::find_if_not(samples, [](double sample) { return std::abs(sample) < 1e30; });
    if (bad != samples.end())
        throw Error("%1, frame %2: the sample is not a finite number (%3). Export the file again.", path,
                    bad - samples.begin() + 1, *bad);

    const char* comment = sf_get_string(file.get(), SF_STR_COMMENT);
    return {{std::move(samples), static_cast<double>(info.samplerate)}, comment != nullptr ? comment : ""};
}

void writeWav(const std::filesystem::path& path, const Signal& signal, SampleFormat format,
              const std::string& comment)
{
    if (!std::ranges::all_of(signal.samples, [](double sample) { return std::abs(sample) < 1e30; }))
        throw Error("Cannot write %1: a sample is not finite. Check the input's level.", path);
    SF_INFO info{};
    info.samplerate = static_cast<int>(signal.sampleRateHz);
    info.channels = 1;
    info.format = SF_FORMAT_WAV | (format == SampleFormat::Float32 ? SF_FORMAT_FLOAT : SF_FORMAT_PCM_24);

    std::stringbuf bytes(std::ios::out | std::ios::binary);
    SoundHandle file = openSound(bytes, SFM_WRITE, info);
    if (!file)
        throw Error("Cannot write %1: %2", path, sf_strerror(nullptr));
    sf_command(file.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr,
               SF_FALSE); // It holds the time, so no two files would match.
    if (!comment.empty())
        sf_set_string(file.get(), SF_STR_COMMENT, comment.c_str());
    sf_writef_double(file.get(), signal.samples.data(), std::ssize(signal.samples));
    file.reset();
    writeWholeFile(path, bytes.str());
}

} // namespace polewright
