#include "core/io/sound/sound_access.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/sound/ffmpeg_decoder.h"
#include "core/io/sound/mp3_length.h"
#include "core/io/sound/ogg_chain.h"

#include <array>
#include <map>
#include <sstream>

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

/// libsndfile stops where an MP3 or Ogg file is damaged, or changes its format.
bool endsBeforeItsLastByte(const OpenedSound& sound)
{
    const int container = sound.info.format & SF_FORMAT_TYPEMASK;
    if (container != SF_FORMAT_MPEG && container != SF_FORMAT_OGG)
        return false;
    const std::streampos position = sound.stream->tellg();
    const std::string rest = readUpTo(*sound.stream, 1 << 16);
    sound.stream->clear();
    sound.stream->seekg(position);
    const std::string_view start = std::string_view(rest).substr(0, 4096);
    return rest.size() > 4096 && !contains(start, "APETAGEX") && !contains(start, "LYRICSBEGIN");
}

constexpr std::streamoff mostHeldBytes = std::streamoff{1} << 29;

void mendMp3Length(std::unique_ptr<std::istream>& stream)
{
    const std::string head = readUpTo(*stream, 3);
    stream->clear();
    const std::streamoff size = stream->seekg(0, std::ios::end).tellg();
    stream->seekg(0);
    if ((head != "ID3" && !head.starts_with('\xFF')) || size > mostHeldBytes)
        return;
    if (std::optional<std::string> mended = withTrueMp3Length(readUpTo(*stream, size)))
        stream = std::make_unique<std::istringstream>(std::move(*mended));
    stream->seekg(0);
}

SF_INFO rawLayout(const ReadOptions& options, const std::filesystem::path& path)
{
    if (!options.sampleRateHz)
        throw AmbiguousFile("%1 has no header to tell its sample rate. Give it with --input-rate.", path);
    static const std::map<std::string, int> subtypes{{"f32", SF_FORMAT_FLOAT},
                                                     {"f64", SF_FORMAT_DOUBLE},
                                                     {"s16", SF_FORMAT_PCM_16},
                                                     {"s24", SF_FORMAT_PCM_24},
                                                     {"s32", SF_FORMAT_PCM_32}};
    const int order = options.rawFormat.ends_with("be") ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE;
    return {.samplerate = static_cast<int>(*options.sampleRateHz),
            .channels = options.rawChannels,
            .format = SF_FORMAT_RAW | subtypes.at(options.rawFormat.substr(0, 3)) | order};
}

/// A buffer in memory has a place for reading and one for writing, and must be told which is meant.
template <std::ios::openmode Side>
sf_count_t seekInBuffer(sf_count_t offset, int whence, void* data)
{
    auto& buffer = *static_cast<std::streambuf*>(data);
    if (whence == SEEK_CUR)
        offset += std::min<sf_count_t>(buffer.pubseekoff(0, std::ios::cur, Side),
                                       SF_COUNT_MAX - std::max<sf_count_t>(offset, 0));
    return buffer.pubseekoff(offset, whence == SEEK_END ? std::ios::end : std::ios::beg, Side);
}

template <std::ios::openmode Side>
SF_VIRTUAL_IO bufferCallbacks()
{
    const auto length = [](void* data) {
        const sf_count_t position = seekInBuffer<Side>(0, SEEK_CUR, data);
        const sf_count_t end = seekInBuffer<Side>(0, SEEK_END, data);
        seekInBuffer<Side>(position, SEEK_SET, data);
        return end;
    };
    const auto read = [](void* bytes, sf_count_t count, void* data) -> sf_count_t {
        return static_cast<std::streambuf*>(data)->sgetn(static_cast<char*>(bytes), count);
    };
    const auto write = [](const void* bytes, sf_count_t count, void* data) -> sf_count_t {
        return static_cast<std::streambuf*>(data)->sputn(static_cast<const char*>(bytes), count);
    };
    const auto tell = [](void* data) { return seekInBuffer<Side>(0, SEEK_CUR, data); };
    return {length, seekInBuffer<Side>, read, write, tell};
}

} // namespace

SoundHandle openSound(std::streambuf& buffer, int mode, SF_INFO& info)
{
    SF_VIRTUAL_IO io = mode == SFM_READ ? bufferCallbacks<std::ios::in>() : bufferCallbacks<std::ios::out>();
    return {sf_open_virtual(&io, mode, &info, &buffer), sf_close};
}

OpenedSound::OpenedSound(const std::filesystem::path& soundPath, const ReadOptions& options)
    : OpenedSound(options.rawFormat.empty() ? openSoundBytes(soundPath)
                                            : std::make_unique<std::ifstream>(openForReading(soundPath)),
                  soundPath, options)
{
}

OpenedSound::OpenedSound(std::unique_ptr<std::istream> bytes, std::filesystem::path soundPath,
                         const ReadOptions& options)
    : path(std::move(soundPath)), ignoresLength(options.ignoresLength), stream(std::move(bytes))
{
    if (const auto offset = options.rawFormat.empty() ? findBackwardChunk(*stream->rdbuf()) : std::nullopt)
        throw Error("%1 is damaged: the chunk at byte %2 has a negative length. Export it again.", path,
                    *offset);
    if (options.rawFormat.empty()) {
        mendMp3Length(stream);
        header = readWavHeader(*stream->rdbuf());
    } else {
        info = rawLayout(options, path);
    }
    if (header && header->channels > limits::channels)
        throw Error("%1 has %2 channels, more than the limit of %3. Export fewer.", path, header->channels,
                    limits::channels);
    if (header && !header->isOuterLengthRight && header->claimedBytes == header->presentBytes)
        mended.emplace(*stream->rdbuf(), *header);
    if (header && header->claimedBytes != header->presentBytes && (header->hasMereSlip() || ignoresLength))
        mended.emplace(*stream->rdbuf(), *header);
    file = openSound(mended ? *mended : *stream->rdbuf(), SFM_READ, info);
    if (!file) {
        const std::string cause(trim(split(sf_strerror(nullptr), '\n').front()));
        if (sf_error(nullptr) == SF_ERR_UNRECOGNISED_FORMAT && endingOf(path) != ".wav")
            throw AmbiguousFile(
                "%1 is damaged, cut off, or no sound file that can be read (%2). If it holds samples without "
                "a header, give --raw and --input-rate.",
                path, cause);
        throw Error("%1 is damaged, cut off, or no sound file that can be read (%2). Export it again as WAV.",
                    path, cause);
    }
    if (!limits::isSampleRate(info.samplerate)) {
        throw Error("%1 has a sample rate of %2 Hz, outside the limits of %3 to %4 Hz. Resample it.", path,
                    info.samplerate, limits::lowestRateHz, limits::highestRateHz);
    }
    if ((info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_OGG)
        takeLinks();
}

void OpenedSound::takeLinks()
{
    const std::streampos position = stream->tellg();
    const std::vector<std::streamoff> bounds = oggLinkBounds(*stream);
    if (bounds.size() == 2 || bounds.back() > mostHeldBytes) {
        stream->seekg(position);
        return;
    }
    for (std::size_t link = 0; link + 1 < bounds.size(); ++link)
        m_links.push_back({readUpTo(stream->seekg(bounds[link]), bounds[link + 1] - bounds[link])});
    info.frames = 0;
    for (std::size_t link = m_links.size(); link-- > 0;) {
        const SF_INFO own = openLink(link);
        if (!file || own.samplerate != info.samplerate || own.channels != info.channels ||
            own.frames > SF_COUNT_MAX / 2 - info.frames)
            throw Error("%1: stream %2 of its chain is damaged, or has another rate or other channels. "
                        "Convert it to FLAC or WAV first.",
                        path, link + 1);
        info.frames += m_links[link].frames = own.frames;
    }
}

SF_INFO OpenedSound::openLink(std::size_t link)
{
    file.reset();
    stream = std::make_unique<std::istringstream>(m_links[m_link = link].bytes);
    SF_INFO own{};
    file = openSound(*stream->rdbuf(), SFM_READ, own);
    return own;
}

sf_count_t OpenedSound::readLinks(auto readFrames, auto* samples, sf_count_t frames)
{
    for (sf_count_t count = 0;; openLink(m_link + 1)) {
        count +=
            std::max<sf_count_t>(readFrames(file.get(), samples + count * info.channels, frames - count), 0);
        if (count == frames || m_link + 1 >= m_links.size())
            return count;
    }
}

sf_count_t OpenedSound::read(float* samples, sf_count_t frames)
{
    return readLinks(sf_readf_float, samples, frames);
}

sf_count_t OpenedSound::read(double* samples, sf_count_t frames)
{
    return readLinks(sf_readf_double, samples, frames);
}

bool OpenedSound::seek(sf_count_t frame)
{
    std::size_t link = 0;
    while (link + 1 < m_links.size() && frame >= m_links[link].frames)
        frame -= m_links[link++].frames;
    if (link != m_link)
        openLink(link);
    return sf_seek(file.get(), frame, SEEK_SET) >= 0;
}

void OpenedSound::requireWhole(std::size_t framesRead) const
{
    const bool lengthIsEstimate =
        info.frames == SF_COUNT_MAX || (info.format & SF_FORMAT_TYPEMASK) == SF_FORMAT_MPEG;
    const bool isCutOff = endsBeforeItsHeaderSays(file.get()) ||
                          (!lengthIsEstimate && static_cast<sf_count_t>(framesRead) < info.frames);
    if (isCutOff && !ignoresLength)
        throw AmbiguousFile("%1 is cut off: it ends after %2 frames, before its header says. Copy or export "
                            "it again, or, for a measurement, give --ignore-length.",
                            path, framesRead);
    if (endsBeforeItsLastByte(*this) && !ignoresLength)
        throw Error("Only the first %2 s of %1 can be read: it is damaged there, or several different files "
                    "in one. Convert it to FLAC or WAV first.",
                    path, formatFixed(static_cast<double>(framesRead) / info.samplerate, 1));
    if (framesRead == 0)
        throw Error("%1 is empty: it has a header but no samples. Export or record it again.", path);
}

} // namespace polewright
