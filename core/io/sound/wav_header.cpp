#include "core/io/sound/wav_header.h"

#include "core/base/little_endian.h"

#include <algorithm>

namespace polewright {
namespace {

constexpr std::uint64_t chunkHeadBytes = 8;

bool isChunkName(std::string_view name)
{
    return std::ranges::all_of(name, [](char c) { return c >= ' ' && c <= 'z'; });
}

/// Whether a chunk or a tag begins there, or next to nothing is left.
bool endsSamplesAt(std::streambuf& file, std::uint64_t offset, std::uint64_t fileBytes)
{
    const std::string head = bytesAt(file, offset, chunkHeadBytes);
    if (offset > fileBytes || head.size() < chunkHeadBytes || head.starts_with("ID3") ||
        head.starts_with("TAG"))
        return offset <= fileBytes + 1;
    return isChunkName(head.substr(0, 4)) && offset + littleEndianAt(head, 4) <= fileBytes;
}

/// Where chunks begin that end with the file, so that their letters are not taken for sound.
std::uint64_t endOfSamples(std::streambuf& file, std::uint64_t dataOffset, std::uint64_t fileBytes)
{
    constexpr std::uint64_t searchedBytes = 1 << 16;
    const std::uint64_t start = std::max(dataOffset, fileBytes - std::min(fileBytes, searchedBytes));
    const std::string tail = bytesAt(file, start, fileBytes - start);
    std::size_t end = tail.size();
    for (std::size_t i = tail.size(); i-- > 0;) {
        const std::string_view name = std::string_view(tail).substr(i, 4);
        const std::uint64_t chunkEnd = i + chunkHeadBytes + littleEndianAt(tail, i + 4);
        if ((chunkEnd == end || chunkEnd + 1 == end) && isChunkName(name))
            end = i;
    }
    return start + end;
}

} // namespace

std::string bytesAt(std::streambuf& file, std::uint64_t offset, std::size_t count)
{
    std::string bytes(count, '\0');
    const bool isThere = file.pubseekoff(static_cast<std::streamoff>(offset), std::ios::beg, std::ios::in) !=
                         std::streampos(-1);
    bytes.resize(isThere ? file.sgetn(bytes.data(), std::ssize(bytes)) : 0);
    return bytes;
}

bool WavHeader::hasMereSlip() const
{
    constexpr std::uint64_t placeholderFrom = 0x7F000000;
    return claimedBytes == 0 || isOuterLengthRight ||
           (claimedBytes >= placeholderFrom && presentBytes < placeholderFrom);
}

std::optional<WavHeader> readWavHeader(std::streambuf& file)
{
    const auto fileBytes = static_cast<std::uint64_t>(file.pubseekoff(0, std::ios::end, std::ios::in));
    const std::string riff = bytesAt(file, 0, 12);
    WavHeader header{.isOuterLengthRight = littleEndianAt(riff, 4) + chunkHeadBytes == fileBytes};
    constexpr int mostChunks = 1000;
    std::uint64_t offset = riff.starts_with("RIFF") && riff.ends_with("WAVE") ? riff.size() : fileBytes;
    for (int chunk = 0; chunk < mostChunks && offset + chunkHeadBytes <= fileBytes && header.dataOffset == 0;
         ++chunk) {
        const std::string head = bytesAt(file, offset, chunkHeadBytes + 16);
        const std::uint64_t size = littleEndianAt(head, 4);
        offset += chunkHeadBytes;
        if (head.starts_with("fmt ")) {
            header.channels = littleEndianAt(head, 10, 2);
            header.frameBytes = littleEndianAt(head, 20, 2);
        } else if (head.starts_with("data")) {
            header.dataOffset = offset;
            header.claimedBytes = size;
            const bool isRight = endsSamplesAt(file, offset + size + size % 2, fileBytes) ||
                                 endsSamplesAt(file, offset + size, fileBytes);
            header.presentBytes = isRight ? size : endOfSamples(file, offset, fileBytes) - offset;
        }
        offset += size + size % 2;
    }
    file.pubseekoff(0, std::ios::beg, std::ios::in);
    return header.dataOffset > 0 ? std::optional(header) : std::nullopt;
}

std::optional<std::uint64_t> findBackwardChunk(std::streambuf& file)
{
    const std::string kind = bytesAt(file, 0, 4);
    const bool isBigEndian = kind == "FORM" || kind == "RIFX";
    std::optional<std::uint64_t> found;
    for (std::uint64_t offset = 12; !found && (isBigEndian || kind == "RIFF" || kind == "RF64");) {
        std::string head = bytesAt(file, offset, chunkHeadBytes);
        if (head.size() < chunkHeadBytes || !isChunkName(head.substr(0, 4)))
            break;
        if (isBigEndian)
            std::reverse(head.begin() + 4, head.end());
        const std::uint64_t size = littleEndianAt(head, 4);
        if (size >= 0xFFFE0000 && !head.starts_with("data") && !head.starts_with("SSND"))
            found = offset;
        offset += chunkHeadBytes + size + size % 2;
    }
    file.pubseekoff(0, std::ios::beg, std::ios::in);
    return found;
}

MendedWav::MendedWav(std::streambuf& file, const WavHeader& header)
    : m_file(file),
      m_dataOffset(header.dataOffset),
      m_outerLength(littleEndianBytes(std::min<std::uint64_t>(
          file.pubseekoff(0, std::ios::end, std::ios::in) - std::streampos(8), UINT32_MAX))),
      m_dataLength(littleEndianBytes(std::min<std::uint64_t>(header.presentBytes, UINT32_MAX)))
{
    file.pubseekoff(0, std::ios::beg, std::ios::in);
}

std::streamsize MendedWav::xsgetn(char* bytes, std::streamsize count)
{
    const auto start = static_cast<std::uint64_t>(m_file.pubseekoff(0, std::ios::cur, std::ios::in));
    const std::streamsize read = m_file.sgetn(bytes, count);
    for (std::uint64_t i = 0; i < 4; ++i) {
        for (const auto& [offset, byte] :
             {std::pair(4 + i, m_outerLength[i]), std::pair(m_dataOffset - 4 + i, m_dataLength[i])}) {
            if (offset >= start && offset < start + read)
                bytes[offset - start] = byte;
        }
    }
    return read;
}

MendedWav::pos_type MendedWav::seekoff(off_type offset, std::ios::seekdir from, std::ios::openmode /*mode*/)
{
    return m_file.pubseekoff(offset, from, std::ios::in);
}

} // namespace polewright
