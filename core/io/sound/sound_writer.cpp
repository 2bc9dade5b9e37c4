#include "core/io/sound/sound_writer.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/sound/sound_access.h"
#include "core/io/sound/sound_layout.h"
#include "core/io/sound/tags.h"
#include "core/io/text_file.h"

#include <array>
#include <cerrno>
#include <map>
#include <vector>

namespace polewright {
namespace {

int bitsOfSubtype(int subtype)
{
    static const std::map<int, int> bits{
        {SF_FORMAT_PCM_S8, 8},   {SF_FORMAT_PCM_U8, 8},   {SF_FORMAT_PCM_16, 16},
        {SF_FORMAT_PCM_24, 24},  {SF_FORMAT_PCM_32, 32},  {SF_FORMAT_ALAC_16, 16},
        {SF_FORMAT_ALAC_20, 20}, {SF_FORMAT_ALAC_24, 24}, {SF_FORMAT_ALAC_32, 32}};
    return bits.contains(subtype) ? bits.at(subtype) : 0;
}

/// The kind of file that the ending names; for any other ending, the model's.
int containerFor(const std::filesystem::path& path, const SF_INFO& model, std::size_t addedFrames,
                 bool needsMask)
{
    static const std::map<std::string, int> containers{
        {".wav", SF_FORMAT_WAV},   {".flac", SF_FORMAT_FLAC}, {".aif", SF_FORMAT_AIFF},
        {".aiff", SF_FORMAT_AIFF}, {".caf", SF_FORMAT_CAF},   {".w64", SF_FORMAT_W64},
        {".rf64", SF_FORMAT_RF64}, {".au", SF_FORMAT_AU},     {".ogg", SF_FORMAT_OGG},
        {".opus", SF_FORMAT_OGG},  {".mp3", SF_FORMAT_MPEG}};
    const int own = model.format & SF_FORMAT_TYPEMASK;
    const auto found = containers.find(endingOf(path));
    // Any other name is the user's own affair, but these would promise what the file is not.
    for (const char* ending : {".m4a", ".aac", ".mp4", ".wma", ".wv", ".ape"}) {
        if (endingOf(path) == ending)
            throw Error("Cannot write %1: this kind of file is not offered. End its name in .flac or .wav.",
                        path);
    }
    const int container = found != containers.end() ? found->second : own;
    if (container != SF_FORMAT_WAV && container != SF_FORMAT_WAVEX)
        return container;
    // RF64 turns itself into WAV if it stays below 4 GB.
    const double bytesPerSample = (model.format & SF_FORMAT_SUBMASK) == SF_FORMAT_DOUBLE ? 8 : 4;
    const double frames = static_cast<double>(model.frames) + static_cast<double>(addedFrames);
    if (frames * model.channels * bytesPerSample > 4e9 || own == SF_FORMAT_RF64)
        return SF_FORMAT_RF64;
    return needsMask || own == SF_FORMAT_WAVEX || (own != SF_FORMAT_WAV && model.channels > 2)
               ? SF_FORMAT_WAVEX
               : SF_FORMAT_WAV;
}

/// Mono and stereo need none.
bool needsChannelMask(const ChannelLayout& layout)
{
    return channelMaskOf(layout) != 0 && (layout.size() > 2 || layout != flacLayout(layout.size()));
}

SF_INFO formatFor(const std::filesystem::path& path, const SF_INFO& model, std::size_t addedFrames,
                  bool needsMask)
{
    const int container = containerFor(path, model, addedFrames, needsMask);
    int own = model.format & SF_FORMAT_SUBMASK;
    if (endingOf(path) == ".opus")
        own = SF_FORMAT_OPUS;
    else if (own == SF_FORMAT_MPEG_LAYER_III && container != SF_FORMAT_MPEG)
        own = SF_FORMAT_FLOAT; // It passes the check for WAV, and then cannot be written.
    const int eightBits = bitsOfSubtype(own) == 8 ? SF_FORMAT_PCM_S8 + SF_FORMAT_PCM_U8 - own : own;
    for (const int subtype : std::initializer_list<int>{own, eightBits, SF_FORMAT_FLOAT, SF_FORMAT_PCM_24,
                                                        SF_FORMAT_VORBIS, SF_FORMAT_MPEG_LAYER_III}) {
        SF_INFO info{
            .samplerate = model.samplerate, .channels = model.channels, .format = container | subtype};
        if (sf_format_check(&info) != 0)
            return info;
    }
    throw Error(
        "Cannot write %1: this kind of file does not hold %2 channels at %3 Hz. End its name in .wav.", path,
        model.channels, model.samplerate);
}

/// Remembers any failure, since libsndfile's compressors and its closing do not pass them on.
/// It also puts the channel mask into the header on its way to the file.
class WatchedBuffer final : public std::streambuf {
public:
    WatchedBuffer(std::streambuf& file, std::optional<std::uint32_t> mask) : m_file(file), m_mask(mask) {}

    int error = 0;

protected:
    std::streamsize xsputn(const char* bytes, std::streamsize count) override
    {
        const std::string_view given(bytes, count);
        const auto amended = m_mask ? withChannelMask(given, m_offset, *m_mask) : std::nullopt;
        const std::string_view written = amended ? *amended : given;
        m_offset += written.size();
        try {
            if (m_file.sputn(amended ? amended->data() : bytes, std::ssize(written)) == std::ssize(written))
                return count;
        } catch (const std::ios::failure&) {
            error = EIO;
        }
        error = errno != 0 ? errno : EIO;
        return 0;
    }

    pos_type seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode mode) override
    {
        const pos_type position = m_file.pubseekoff(offset, from, mode);
        error = position == pos_type(-1) ? errno : error;
        m_offset = static_cast<std::uint64_t>(position);
        return position;
    }

private:
    std::streambuf& m_file;
    std::optional<std::uint32_t> m_mask;
    std::uint64_t m_offset = 0;
};

std::optional<std::uint32_t> maskToWrite(int container, const ChannelLayout& layout)
{
    const bool hasMask = container == SF_FORMAT_WAVEX || container == SF_FORMAT_RF64 ||
                         (container == SF_FORMAT_FLAC && needsChannelMask(layout));
    return hasMask ? std::optional(channelMaskOf(layout)) : std::nullopt;
}

} // namespace

struct SoundWriter::State {
    State(const std::filesystem::path& path, const SF_INFO& model, std::size_t addedFrames,
          const ChannelLayout& given)
        : modelSubtype(model.format & SF_FORMAT_SUBMASK),
          info(formatFor(path, model, addedFrames, needsChannelMask(given))),
          subtype(info.format & SF_FORMAT_SUBMASK),
          pending(path, PendingFile::Size::Large),
          buffer(pending.buffer(), maskToWrite(info.format & SF_FORMAT_TYPEMASK, given)),
          file(openSound(buffer, SFM_WRITE, info)),
          layout(given.size())
    {
    }

    void require(bool isWritten) const
    {
        errno = buffer.error;
        if (!isWritten || buffer.error != 0)
            pending.fail();
    }

    /// Channels that are not Ogg's own set are taken to be in WAVE's order, which decoders then restore.
    void takeVorbisOrder(const ChannelLayout& given)
    {
        const ChannelLayout stored = usualLayout(given.size(), ChannelOrder::Vorbis);
        givenPlaces = placesOfAll(stored, given);
        if (givenPlaces.empty())
            givenPlaces = placesOfAll(stored, usualLayout(given.size(), ChannelOrder::Wave));
        for (std::size_t i = 0; i < givenPlaces.size(); ++i)
            layout[givenPlaces[i]] = stored[i];
    }

    [[nodiscard]] bool takesChannelMap(std::vector<int> map) const
    {
        return sf_command(file.get(), SFC_SET_CHANNEL_MAP_INFO, map.data(),
                          static_cast<int>(map.size() * sizeof(int))) == SF_TRUE;
    }

    void nameChannels(const ChannelLayout& given)
    {
        const int container = info.format & SF_FORMAT_TYPEMASK;
        if (container == SF_FORMAT_OGG)
            takeVorbisOrder(given);
        else if (maskToWrite(container, given).value_or(0) != 0 ||
                 ((container == SF_FORMAT_AIFF || container == SF_FORMAT_CAF) &&
                  takesChannelMap(channelMapOf(given))))
            layout = given;
        else if (container == SF_FORMAT_FLAC)
            layout = flacLayout(given.size());
    }

    /// libsndfile's few are for the kinds of file that TagLib does not know, and for AIFF's own chunks.
    void takeTags(const OpenedSound& model)
    {
        tags = readLastingTags(model.path);
        const int container = info.format & SF_FORMAT_TYPEMASK;
        const bool isForTagLib = !pending.isDevice() &&
                                 std::ranges::count(std::array{SF_FORMAT_WAV, SF_FORMAT_WAVEX, SF_FORMAT_AIFF,
                                                               SF_FORMAT_FLAC, SF_FORMAT_OGG, SF_FORMAT_MPEG},
                                                    container) > 0;
        const bool wasRead = !tags.texts.empty();
        for (const auto& [tag, name] : {std::pair<int, std::string>(SF_STR_TITLE, "TITLE"),
                                        {SF_STR_ARTIST, "ARTIST"},
                                        {SF_STR_ALBUM, "ALBUM"},
                                        {SF_STR_TRACKNUMBER, "TRACKNUMBER"},
                                        {SF_STR_DATE, "DATE"},
                                        {SF_STR_GENRE, "GENRE"},
                                        {SF_STR_COMMENT, "COMMENT"},
                                        {SF_STR_COPYRIGHT, "COPYRIGHT"},
                                        {SF_STR_LICENSE, "LICENSE"}}) {
            if (const char* text = sf_get_string(model.file.get(), tag); text != nullptr && !wasRead)
                tags.texts[name] = {plainText(text)};
            if ((!isForTagLib || container == SF_FORMAT_AIFF) && tags.texts.contains(name))
                sf_set_string(file.get(), tag, join(tags.texts[name], "; ").c_str());
        }
        if (!isForTagLib)
            tags = {};
    }

    Tags tags; ///< To be added once the sound is written.
    int modelSubtype;
    SF_INFO info;
    int subtype;
    PendingFile pending;
    WatchedBuffer buffer;
    SoundHandle file;
    ChannelLayout layout;
    std::vector<std::size_t> givenPlaces; ///< Of the channels as they are stored.
};

SoundWriter::SoundWriter(const std::filesystem::path& path, const SoundReader& model, std::size_t addedFrames,
                         const ChannelLayout& layout)
{
    SF_INFO info = model.opened().info;
    info.channels = static_cast<int>(layout.size());
    removeOldScraps(path);
    m_state = std::make_unique<State>(path, info, addedFrames, layout);
    m_state->require(true);
    SNDFILE* file = m_state->file.get();
    if (file == nullptr)
        throw Error("Cannot write %1 (%2). End its name in .wav.", path, trim(sf_strerror(nullptr)));
    SNDFILE* original = model.opened().file.get();
    sf_command(file, SFC_SET_ADD_PEAK_CHUNK, nullptr, SF_FALSE);
    if ((model.opened().info.format & SF_FORMAT_TYPEMASK) != SF_FORMAT_RF64)
        sf_command(file, SFC_RF64_AUTO_DOWNGRADE, nullptr, SF_TRUE);
    double lossyLevel = 0.1; // Near the best quality.
    if (isLossy())
        sf_command(file, SFC_SET_COMPRESSION_LEVEL, &lossyLevel, sizeof lossyLevel);
    m_state->nameChannels(layout);
    // A map of other things than loudspeakers, such as Ambisonics, is passed on as it is.
    if (std::vector<int> map(layout.size());
        layout == ChannelLayout(model.channels()) && layout == model.layout() &&
        sf_command(original, SFC_GET_CHANNEL_MAP_INFO, map.data(),
                   static_cast<int>(map.size() * sizeof(int))) == SF_TRUE)
        static_cast<void>(m_state->takesChannelMap(map));
    m_state->takeTags(model.opened());
}

SoundWriter::~SoundWriter() = default;

const ChannelLayout& SoundWriter::layout() const
{
    return m_state->layout;
}

int SoundWriter::integerBits() const
{
    return bitsOfSubtype(m_state->subtype);
}

bool SoundWriter::isFloatingPoint() const
{
    return m_state->subtype == SF_FORMAT_FLOAT || m_state->subtype == SF_FORMAT_DOUBLE;
}

bool SoundWriter::isLossy() const
{
    return integerBits() == 0 && !isFloatingPoint();
}

bool SoundWriter::isFloat32LikeItsModel() const
{
    return m_state->subtype == SF_FORMAT_FLOAT && keepsSampleFormat();
}

bool SoundWriter::keepsSampleFormat() const
{
    return m_state->subtype == m_state->modelSubtype;
}

std::string SoundWriter::sampleFormatName() const
{
    SF_FORMAT_INFO format{.format = m_state->subtype};
    return sf_command(nullptr, SFC_GET_FORMAT_INFO, &format, sizeof format) == 0 ? format.name : "unknown";
}

void SoundWriter::write(std::span<float> samples)
{
    reorderFrames(samples, m_state->givenPlaces);
    m_state->require(sf_write_float(m_state->file.get(), samples.data(), std::ssize(samples)) ==
                     std::ssize(samples));
}

void SoundWriter::write(std::span<double> samples)
{
    reorderFrames(samples, m_state->givenPlaces);
    m_state->require(sf_write_double(m_state->file.get(), samples.data(), std::ssize(samples)) ==
                     std::ssize(samples));
}

void SoundWriter::write(std::span<int> samples)
{
    reorderFrames(samples, m_state->givenPlaces);
    m_state->require(sf_write_int(m_state->file.get(), samples.data(), std::ssize(samples)) ==
                     std::ssize(samples));
}

void SoundWriter::commit()
{
    m_state->file.reset();
    m_state->require(true);
    if (const Tags& tags = m_state->tags; !tags.texts.empty() || !tags.pictures.empty())
        m_state->require(writeTags(m_state->pending.handOver(), tags));
    m_state->pending.close(false); // It can be made again, and waiting would take longer than making it.
    m_state->pending.commit();
}

} // namespace polewright
