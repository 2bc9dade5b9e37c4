#include "core/io/sound/sound_file.h"

#include "core/base/expects.h"
#include "core/base/limits.h"
#include "core/base/little_endian.h"
#include "core/base/message.h"
#include "core/io/files.h"
#include "core/io/sound/sound_access.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <sstream>

namespace polewright {
namespace {

void requireWithinLimits(const SF_INFO& info, int channel, const std::filesystem::path& path)
{
    if (channel < 1 || channel > info.channels)
        throw Error("%1 has no channel %2. Choose one from 1 to %3.", path, channel, info.channels);
    if (info.frames != SF_COUNT_MAX && info.frames > static_cast<sf_count_t>(limits::frames))
        throw Error("%1 has %2 frames, more than the limit of %3. Trim it.", path, info.frames,
                    limits::frames);
}

constexpr std::string_view takeChunkName = "pwtk";

std::string readTakeChunk(SNDFILE* file)
{
    SF_CHUNK_INFO chunk{};
    std::ranges::copy(takeChunkName, chunk.id);
    chunk.id_size = takeChunkName.size();
    const SF_CHUNK_ITERATOR* found = sf_get_chunk_iterator(file, &chunk);
    if (found == nullptr || sf_get_chunk_size(found, &chunk) != SF_ERR_NO_ERROR ||
        chunk.datalen > (16U << 20))
        return {};
    std::string text(chunk.datalen, ' ');
    chunk.data = text.data();
    return sf_get_chunk_data(found, &chunk) == SF_ERR_NO_ERROR ? text : std::string();
}

/// libsndfile would put the chunk into its header, which holds only some kilobytes.
void appendTakeChunk(std::string& wav, std::string text)
{
    text.resize(text.size() + text.size() % 2, ' ');
    wav.append(takeChunkName).append(littleEndianBytes(text.size())).append(text);
    wav.replace(4, 4, littleEndianBytes(wav.size() - 8));
}

void requireFinite(std::span<const double> samples, const std::filesystem::path& path)
{
    const auto bad = std::ranges::find_if_not(
        samples, [](double sample) { return std::abs(sample) < limits::largestSample; });
    if (bad != samples.end())
        throw Error("%1, frame %2: the sample is not a finite number (%3). Export the file again.", path,
                    bad - samples.begin() + 1, *bad);
}

/// What a WAV file's header claims beyond the file's end, or leaves out before it.
std::vector<Message> doubtsAboutLength(const OpenedSound& opened)
{
    if (!opened.header || opened.mended || opened.header->frameBytes == 0)
        return {};
    const std::uint64_t claimed = opened.header->claimedBytes / opened.header->frameBytes;
    const std::uint64_t present = opened.header->presentBytes / opened.header->frameBytes;
    if (claimed > limits::frames)
        throw Error("%1 claims %2 frames, more than the limit of %3. Trim it.", opened.path, claimed,
                    limits::frames);
    if (present <= claimed + 16)
        return {};
    return {Message(
        "Its header counts %1 frames, but there is room for %2. To read them all, give --ignore-length.",
        claimed, present)};
}

SoundFile readOpenedSound(OpenedSound opened, std::vector<int> channels)
{
    const std::filesystem::path& path = opened.path;
    const SF_INFO& info = opened.info;
    if (channels.empty()) {
        channels.resize(info.channels);
        std::iota(channels.begin(), channels.end(), 1);
    }
    for (const int channel : channels)
        requireWithinLimits(info, channel, path);

    SoundFile sound{std::vector<Signal>(channels.size(), {{}, static_cast<double>(info.samplerate)}),
                    {},
                    static_cast<std::size_t>(info.channels),
                    doubtsAboutLength(opened)};
    constexpr sf_count_t blockFrames = 1024;
    const std::size_t mostFrames = std::min(limits::frames, 4 * limits::frames / channels.size());
    std::vector<double> block(blockFrames * info.channels);
    std::size_t length = 0;
    while (const sf_count_t frames = opened.read(block.data(), blockFrames)) {
        for (std::size_t i = 0; i < channels.size(); ++i) {
            for (sf_count_t frame = 0; frame < frames; ++frame)
                sound.channels[i].samples.push_back(block[frame * info.channels + channels[i] - 1]);
        }
        length += frames;
        if (length > mostFrames)
            throw Error("%1 has more than the limit of %2 frames. Trim it.", path, mostFrames);
    }
    opened.requireWhole(length);
    for (const Signal& channel : sound.channels)
        requireFinite(channel.samples, path);
    sound.takeRecord = readTakeChunk(opened.file.get());
    return sound;
}

} // namespace

SoundFile readSoundFile(const std::filesystem::path& path, std::vector<int> channels,
                        const ReadOptions& options)
{
    return readOpenedSound(OpenedSound(path, options), std::move(channels));
}

SoundFile parseSoundFile(std::string bytes, const std::filesystem::path& path, std::vector<int> channels)
{
    return readOpenedSound(OpenedSound(std::make_unique<std::istringstream>(std::move(bytes)), path),
                           std::move(channels));
}

std::string wavBytes(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
                     const std::string& comment, const std::string& takeRecord)
{
    expects([&] {
        return std::ranges::all_of(channels, [&](const Signal& channel) {
            return channel.sampleRateHz == channels.front().sampleRateHz;
        });
    });
    std::size_t frames = 0;
    for (const Signal& channel : channels) {
        if (!std::ranges::all_of(channel.samples,
                                 [](double sample) { return std::abs(sample) < limits::largestSample; }))
            throw Error("Cannot write %1: a sample is not finite. Check the input's level.", path);
        frames = std::max(frames, channel.samples.size());
    }
    if (frames * channels.size() > 8 * limits::frames)
        throw Error(
            "Cannot write %1: %2 channels of %3 frames are too much for a WAV file. Use fewer channels.",
            path, channels.size(), frames);

    // Players need the extensible header to know which loudspeaker a third channel is.
    const bool isFloat = format != SampleFormat::Pcm24;
    constexpr std::array subtypes{SF_FORMAT_FLOAT, SF_FORMAT_DOUBLE, SF_FORMAT_PCM_24};
    SF_INFO info{};
    info.samplerate = static_cast<int>(channels.front().sampleRateHz);
    info.channels = static_cast<int>(channels.size());
    info.format = (channels.size() > 2 && !isFloat ? SF_FORMAT_WAVEX : SF_FORMAT_WAV) |
                  subtypes.at(static_cast<std::size_t>(format));
    std::stringbuf bytes(std::ios::out | std::ios::binary);
    SoundHandle file = openSound(bytes, SFM_WRITE, info);
    if (!file)
        throw Error("Cannot write %1: %2", path, sf_strerror(nullptr));
    // That chunk holds the time, so no two files would match.
    sf_command(file.get(), SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    if (!comment.empty())
        sf_set_string(file.get(), SF_STR_COMMENT, comment.c_str());
    constexpr std::size_t blockFrames = 1024;
    for (std::size_t first = 0; first < frames; first += blockFrames) {
        const std::size_t count = std::min(blockFrames, frames - first);
        std::vector<double> block(count * channels.size());
        for (std::size_t i = 0; i < channels.size(); ++i) {
            for (std::size_t frame = 0; frame < count && first + frame < channels[i].samples.size(); ++frame)
                block[frame * channels.size() + i] = channels[i].samples[first + frame];
        }
        sf_writef_double(file.get(), block.data(), static_cast<sf_count_t>(count));
    }
    file.reset();
    std::string wav = std::move(bytes).str();
    if (!takeRecord.empty())
        appendTakeChunk(wav, takeRecord);
    return wav;
}

void writeWav(const std::filesystem::path& path, std::span<const Signal> channels, SampleFormat format,
              const std::string& comment, const std::string& takeRecord)
{
    writeWholeFile(path, wavBytes(path, channels, format, comment, takeRecord));
}

} // namespace polewright
