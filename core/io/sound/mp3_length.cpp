#include "core/io/sound/mp3_length.h"

#include <algorithm>
#include <array>

namespace polewright {
namespace {

/// Of layer III (ISO 11172-3 and 13818-3).
struct Mp3Frame {
    std::size_t bytes = 0;
    std::size_t sideInfoEnd = 0;
    unsigned kind = 0; ///< The version, the rate and whether it is mono, which a stream keeps.
};

std::optional<Mp3Frame> mp3FrameAt(std::string_view bytes)
{
    constexpr std::array kbits{
        std::array{0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0},
        std::array{0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0}};
    if (bytes.size() < 4)
        return std::nullopt;
    const auto at = [&](std::size_t i) -> unsigned { return static_cast<unsigned char>(bytes[i]); };
    const unsigned version = (at(1) >> 3U) & 3U;
    const unsigned rate = (at(2) >> 2U) & 3U;
    const bool isMpeg1 = version == 3;
    const bool isMono = at(3) >> 6U == 3;
    const int rateKbits = kbits.at(isMpeg1 ? 1 : 0).at(at(2) >> 4U);
    if (at(0) != 0xFF || (at(1) & 0xE6U) != 0xE2 || version == 1 || rate == 3 || rateKbits == 0)
        return std::nullopt;
    const int rateHz = std::array{44'100, 48'000, 32'000}.at(rate) / std::array{4, 1, 2, 1}.at(version);
    return Mp3Frame{(isMpeg1 ? 144'000 : 72'000) * rateKbits / rateHz + ((at(2) >> 1U) & 1U),
                    std::array<std::size_t, 3>{13, 21, 36}.at((isMpeg1 ? 1 : 0) + (isMono ? 0 : 1)),
                    8 * version + 2 * rate + (isMono ? 1 : 0)};
}

std::size_t id3Bytes(std::string_view bytes)
{
    if (bytes.starts_with("TAG"))
        return 128;
    if (!bytes.starts_with("ID3") || bytes.size() < 10)
        return 0;
    std::size_t size = 0;
    for (const char part : bytes.substr(6, 4))
        size = 128 * size + (static_cast<unsigned char>(part) & 127U);
    return size + 10;
}

bool isLengthHeader(std::string_view frame, const Mp3Frame& header)
{
    const std::string_view name = frame.substr(std::min(header.sideInfoEnd, frame.size()), 4);
    return name == "Xing" || name == "Info";
}

} // namespace

std::optional<std::string> withTrueMp3Length(std::string_view bytes)
{
    std::optional<Mp3Frame> first;
    std::string frames;
    std::size_t count = 0;
    std::size_t headers = 0;
    while (!bytes.empty()) {
        const std::optional<Mp3Frame> frame = mp3FrameAt(bytes);
        const std::size_t step = frame ? frame->bytes : id3Bytes(bytes);
        if (step == 0 || step > bytes.size() || (frame && first && frame->kind != first->kind))
            break;
        if (frame && isLengthHeader(bytes, *frame)) {
            ++headers;
        } else if (frame) {
            first = first.value_or(*frame);
            frames += bytes.substr(0, step);
            ++count;
        }
        bytes.remove_prefix(step);
    }
    const bool isAllRead =
        bytes.size() < 4096 || bytes.starts_with("APETAGEX") || bytes.starts_with("LYRICSBEGIN");
    if (!first || headers == 1 || !isAllRead)
        return std::nullopt;
    // A silent frame without a checksum, at a bit rate with room for the count.
    std::string header{frames[0], static_cast<char>(frames[1] | 1),
                       static_cast<char>((frames[2] & 0x0C) | 0x90), frames[3]};
    header.resize(mp3FrameAt(header).value_or(*first).bytes);
    std::string told("Xing\0\0\0\1", 8);
    for (const unsigned shift : {24U, 16U, 8U, 0U})
        told += static_cast<char>((count >> shift) & 0xFFU);
    return header.replace(first->sideInfoEnd, told.size(), told) + frames;
}

} // namespace polewright
