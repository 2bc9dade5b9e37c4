#include "core/io/sound/sound_layout.h"

#include "core/base/little_endian.h"
#include "core/base/text.h"
#include "core/io/sound/sound_access.h"
#include "core/signal/curve.h"

#include <array>
#include <charconv>

namespace polewright {
namespace {

/// By the positions' values.
constexpr std::array<int, 18> channelMapIds{SF_CHANNEL_MAP_LEFT,
                                            SF_CHANNEL_MAP_RIGHT,
                                            SF_CHANNEL_MAP_CENTER,
                                            SF_CHANNEL_MAP_LFE,
                                            SF_CHANNEL_MAP_REAR_LEFT,
                                            SF_CHANNEL_MAP_REAR_RIGHT,
                                            SF_CHANNEL_MAP_FRONT_LEFT_OF_CENTER,
                                            SF_CHANNEL_MAP_FRONT_RIGHT_OF_CENTER,
                                            SF_CHANNEL_MAP_REAR_CENTER,
                                            SF_CHANNEL_MAP_SIDE_LEFT,
                                            SF_CHANNEL_MAP_SIDE_RIGHT,
                                            SF_CHANNEL_MAP_TOP_CENTER,
                                            SF_CHANNEL_MAP_TOP_FRONT_LEFT,
                                            SF_CHANNEL_MAP_TOP_FRONT_CENTER,
                                            SF_CHANNEL_MAP_TOP_FRONT_RIGHT,
                                            SF_CHANNEL_MAP_TOP_REAR_LEFT,
                                            SF_CHANNEL_MAP_TOP_REAR_CENTER,
                                            SF_CHANNEL_MAP_TOP_REAR_RIGHT};

constexpr std::string_view flacMaskTag = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x";
constexpr unsigned flacCommentBlock = 4;

std::optional<SpeakerPosition> positionOfMapId(int id)
{
    if (id == SF_CHANNEL_MAP_MONO)
        return SpeakerPosition::FC;
    const auto place = std::ranges::find(channelMapIds, id) - channelMapIds.begin();
    return place < std::ssize(channelMapIds) ? std::optional(static_cast<SpeakerPosition>(place))
                                             : std::nullopt;
}

/// Leaves the file where libsndfile has it.
std::string soundBytesAt(const OpenedSound& sound, std::uint64_t offset, std::size_t count)
{
    std::streambuf& file = *sound.stream->rdbuf();
    const std::streampos position = file.pubseekoff(0, std::ios::cur, std::ios::in);
    std::string bytes = bytesAt(file, offset, count);
    file.pubseekpos(position, std::ios::in);
    return bytes;
}

std::size_t flacBlockBytes(std::string_view head)
{
    std::size_t length = 0;
    for (const unsigned char byte : head.substr(1, 3))
        length = length << 8 | byte;
    return length;
}

std::optional<std::uint32_t> maskInComments(std::string_view block)
{
    // The encoder's name and the number of comments come first. Each text follows its length.
    for (std::uint64_t offset = 8ULL + littleEndianAt(block, 0); offset + 4 < block.size();) {
        const std::string_view comment = block.substr(offset + 4, littleEndianAt(block, offset));
        std::uint32_t mask = 0;
        if (toLowerAscii(comment.substr(0, flacMaskTag.size())) == toLowerAscii(flacMaskTag) &&
            std::from_chars(comment.data() + flacMaskTag.size(), comment.data() + comment.size(), mask, 16)
                    .ec == std::errc())
            return mask;
        offset += 4 + comment.size();
    }
    return {};
}

std::optional<std::uint32_t> flacMaskOf(const OpenedSound& sound)
{
    constexpr int mostBlocks = 1000;
    std::uint64_t offset = 0;
    if (const std::string id3 = soundBytesAt(sound, 0, 10); id3.starts_with("ID3") && id3.size() == 10) {
        for (const unsigned char byte : id3.substr(6))
            offset = offset << 7 | byte;
        offset += id3.size();
    }
    offset += 4;
    for (int block = 0; block < mostBlocks; ++block) {
        const std::string head = soundBytesAt(sound, offset, 4);
        if (head.size() < 4)
            break;
        const auto kind = static_cast<unsigned char>(head.front());
        if (kind % 128 == flacCommentBlock)
            return maskInComments(soundBytesAt(sound, offset + 4, flacBlockBytes(head)));
        if (kind >= 128)
            break;
        offset += 4 + flacBlockBytes(head);
    }
    return {};
}

ChannelLayout layoutOfMask(std::uint32_t mask, std::size_t channels)
{
    ChannelLayout layout;
    for (std::size_t bit = 0; bit < channelMapIds.size(); ++bit) {
        if ((mask >> bit & 1U) != 0)
            layout.emplace_back(static_cast<SpeakerPosition>(bit));
    }
    layout.resize(channels);
    return layout;
}

/// Only the first two of Opus's mapping families are for loudspeakers.
bool hasVorbisOrder(const OpenedSound& sound)
{
    constexpr std::size_t familyOffset = 18;
    const std::string page = soundBytesAt(sound, 0, 512);
    const std::size_t head = page.find("OpusHead");
    return head == std::string::npos || littleEndianAt(page, head + familyOffset, 1) <= 1;
}

std::string flacCommentsWithMask(std::string block, std::uint32_t mask)
{
    std::array<char, 8> digits{};
    const std::string comment =
        std::string(flacMaskTag) +
        std::string(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), mask, 16).ptr);
    const std::size_t countOffset = 8 + littleEndianAt(block, 4);
    block.replace(countOffset, 4, littleEndianBytes(littleEndianAt(block, countOffset) + 1));
    block += littleEndianBytes(comment.size()) + comment;
    const std::string length = littleEndianBytes(block.size() - 4);
    return block.replace(1, 3, {length[2], length[1], length[0]});
}

} // namespace

ChannelLayout storedLayoutOf(const OpenedSound& sound)
{
    const auto channels = static_cast<std::size_t>(sound.info.channels);
    const int container = sound.info.format & SF_FORMAT_TYPEMASK;
    if (container == SF_FORMAT_FLAC) {
        const std::optional<std::uint32_t> mask = flacMaskOf(sound);
        return mask ? layoutOfMask(*mask, channels) : flacLayout(channels);
    }
    if (container == SF_FORMAT_OGG && hasVorbisOrder(sound))
        return usualLayout(channels, ChannelOrder::Vorbis);
    std::vector<int> map(channels);
    sf_command(sound.file.get(), SFC_GET_CHANNEL_MAP_INFO, map.data(),
               static_cast<int>(channels * sizeof(int)));
    return mapped(map, positionOfMapId);
}

ChannelLayout flacLayout(std::size_t channels)
{
    ChannelLayout layout = usualLayout(channels, ChannelOrder::Wave);
    if (channels == 5 || channels == 6) {
        layout[channels - 2] = SpeakerPosition::SL;
        layout[channels - 1] = SpeakerPosition::SR;
    }
    return layout;
}

std::vector<int> channelMapOf(const ChannelLayout& layout)
{
    return mapped(layout, [](const std::optional<SpeakerPosition>& position) {
        return position ? channelMapIds.at(static_cast<std::size_t>(*position)) : 0;
    });
}

std::uint32_t channelMaskOf(const ChannelLayout& layout)
{
    std::uint32_t mask = 0;
    for (const std::optional<SpeakerPosition>& position : layout) {
        const std::uint32_t bit = position ? 1U << static_cast<unsigned>(*position) : 0;
        if (bit <= mask)
            return 0;
        mask |= bit;
    }
    return mask;
}

std::vector<std::size_t> placesOfAll(const ChannelLayout& wanted, const ChannelLayout& given)
{
    std::vector<std::size_t> places;
    for (const std::optional<SpeakerPosition>& position : wanted) {
        const auto place = position ? placeIn(given, *position, wanted) : std::nullopt;
        if (!place || wanted.size() != given.size() || std::ranges::count(places, *place) > 0)
            return {};
        places.push_back(*place);
    }
    return places;
}

std::optional<std::string> withChannelMask(std::string_view bytes, std::uint64_t offset, std::uint32_t mask)
{
    constexpr std::uint64_t afterFlacStreamInfo = 42;
    if (offset == afterFlacStreamInfo && bytes.size() >= 12 && bytes.size() == 4 + flacBlockBytes(bytes) &&
        static_cast<unsigned char>(bytes.front()) % 128 == flacCommentBlock)
        return flacCommentsWithMask(std::string(bytes), mask);
    if (offset != 0 || (!bytes.starts_with("RIFF") && !bytes.starts_with("RF64")))
        return {};
    constexpr std::string_view extensibleFormat("fmt \x28\0\0\0\xFE\xFF", 10);
    constexpr std::size_t maskOffset = 28;
    const std::size_t chunk = bytes.find(extensibleFormat, 12);
    if (chunk == std::string_view::npos)
        return {};
    return std::string(bytes).replace(chunk + maskOffset, 4, littleEndianBytes(mask));
}

} // namespace polewright
