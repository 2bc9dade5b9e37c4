// libzip reads only through an archive's directory, which is the first thing that a cut-off file lacks.
#include "core/base/little_endian.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/io/files.h"
#include "core/io/project/archive.h"
#include "core/signal/curve.h"

#include <zlib.h>

#include <map>

namespace polewright {
namespace {

/// Takes the uncompressed entries, which is all that we write. Offsets are those of PKWARE's local file
/// header.
class SalvagedArchive final : public EntrySource {
public:
    explicit SalvagedArchive(std::filesystem::path path)
        : m_path(std::move(path)), m_stream(openForReading(m_path))
    {
        constexpr std::size_t headerBytes = 30;
        constexpr std::size_t mostEntries = 100'000;
        const std::uint64_t fileBytes = std::filesystem::file_size(m_path);
        for (std::uint64_t offset = nextHeader(0); offset < fileBytes && m_places.size() < mostEntries;
             offset = nextHeader(offset + 1)) {
            const std::string header = bytesAt(offset, headerBytes);
            const std::size_t nameBytes = littleEndianAt(header, 26, 2);
            const Place place{offset + headerBytes + nameBytes + littleEndianAt(header, 28, 2),
                              littleEndianAt(header, 18), littleEndianAt(header, 14)};
            if (littleEndianAt(header, 8, 2) != 0 || place.bytes != littleEndianAt(header, 22) ||
                nameBytes == 0 || nameBytes > 1024 || place.offset + place.bytes > fileBytes)
                continue;
            const std::string name = bytesAt(offset + headerBytes, nameBytes);
            requireInnerName(name, m_path);
            m_places.emplace(name, place);
        }
    }

    [[nodiscard]] std::vector<std::string> names() const override
    {
        return mapped(m_places, [](const auto& entry) { return entry.first; });
    }

    std::string read(const std::string& name) override
    {
        const auto found = m_places.find(name);
        if (found == m_places.end())
            throw Error("\"%1\" is missing, or cut off.", asValidUtf8(excerpt(name)));
        requireRoomFor(name, found->second.bytes, m_readBytes, m_path);
        std::string bytes = bytesAt(found->second.offset, found->second.bytes);
        if (crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size()) != found->second.checksum)
            throw Error("\"%1\" is damaged: its checksum is wrong.", asValidUtf8(excerpt(name)));
        return bytes;
    }

private:
    struct Place {
        std::uint64_t offset = 0;
        std::uint32_t bytes = 0;
        std::uint32_t checksum = 0;
    };

    std::string bytesAt(std::uint64_t offset, std::size_t count)
    {
        m_stream.clear();
        m_stream.seekg(static_cast<std::streamoff>(offset));
        return readUpTo(m_stream, count);
    }

    /// Beyond any file if there is none.
    std::uint64_t nextHeader(std::uint64_t offset)
    {
        constexpr std::string_view signature = "PK\3\4";
        constexpr std::size_t blockBytes = 4096;
        for (;; offset += blockBytes - signature.size()) {
            const std::string block = bytesAt(offset, blockBytes);
            if (const std::size_t found = block.find(signature); found != std::string::npos)
                return offset + found;
            if (block.size() < blockBytes)
                return UINT64_MAX;
        }
    }

    std::filesystem::path m_path;
    std::ifstream m_stream;
    std::map<std::string, Place> m_places;
    std::uint64_t m_readBytes = 0;
};

} // namespace

std::unique_ptr<EntrySource> salvageArchive(const std::filesystem::path& path)
{
    return std::make_unique<SalvagedArchive>(path);
}

} // namespace polewright
