#include "core/io/project/archive.h"

#include "core/base/text.h"
#include "core/base/utf8.h"

#include <zip.h>

#include <array>
#include <cstring>
#include <deque>

namespace polewright {
namespace {

using ArchiveHandle = std::unique_ptr<zip_t, decltype(&zip_discard)>;

/// Hands libzip an entry's bytes, which exist only while it writes them.
struct LazyEntry {
    const Entry& entry;
    const std::filesystem::path& shownPath;
    std::uint64_t& totalBytes;
    std::exception_ptr& failure;
    std::optional<std::uint64_t> size;
    std::string bytes;
    std::size_t position = 0;

    std::uint64_t make()
    {
        if (!size) {
            bytes = entry.bytes();
            requireRoomFor(entry.name, size.emplace(bytes.size()), totalBytes, shownPath);
        }
        return size.value_or(0);
    }

    zip_int64_t serve(void* data, zip_uint64_t length, zip_source_cmd_t command)
    {
        switch (command) {
        case ZIP_SOURCE_SUPPORTS:
            return ZIP_SOURCE_SUPPORTS_READABLE;
        case ZIP_SOURCE_STAT: {
            auto* status = static_cast<zip_stat_t*>(data);
            zip_stat_init(status);
            status->size = make();
            status->valid = ZIP_STAT_SIZE;
            return sizeof *status;
        }
        case ZIP_SOURCE_READ: {
            const std::size_t count = std::min<std::size_t>(length, make() - position);
            std::memcpy(data, bytes.data() + position, count);
            position += count;
            return static_cast<zip_int64_t>(count);
        }
        case ZIP_SOURCE_CLOSE:
            std::string().swap(bytes);
            return 0;
        case ZIP_SOURCE_ERROR:
            std::ranges::copy(std::array{ZIP_ER_READ, 0}, static_cast<int*>(data));
            return 2 * sizeof(int);
        default:
            return 0;
        }
    }

    static zip_int64_t callback(void* state, void* data, zip_uint64_t length,
                                zip_source_cmd_t command) noexcept
    {
        auto& self = *static_cast<LazyEntry*>(state);
        try {
            return self.serve(data, length, command);
        } catch (...) {
            self.failure = std::current_exception();
            return -1;
        }
    }
};

class ArchiveSource final : public EntrySource {
public:
    ArchiveSource(ArchiveHandle archive, std::filesystem::path path)
        : m_archive(std::move(archive)), m_path(std::move(path))
    {
        std::uint64_t claimedBytes = 0;
        for (zip_int64_t index = 0; index < zip_get_num_entries(m_archive.get(), 0); ++index) {
            zip_stat_t status{};
            if (zip_stat_index(m_archive.get(), index, 0, &status) != 0)
                continue;
            requireInnerName(m_names.emplace_back(status.name), m_path);
            requireRoomFor(status.name, status.size, claimedBytes, m_path);
        }
    }

    [[nodiscard]] std::vector<std::string> names() const override { return m_names; }

    std::string read(const std::string& name) override
    {
        const std::string shown = asValidUtf8(excerpt(name));
        zip_stat_t status{};
        if (zip_stat(m_archive.get(), name.c_str(), 0, &status) != 0)
            throw Error("\"%1\" is missing.", shown);
        requireRoomFor(name, status.size, m_readBytes,
                       m_path); // An index may name one entry again and again.
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            zip_fopen_index(m_archive.get(), status.index, 0), zip_fclose);
        if (!file)
            throw Error("\"%1\" cannot be read: %2.", shown, zip_strerror(m_archive.get()));
        // It grows with what comes, and not with what is claimed.
        std::string bytes;
        std::array<char, 1 << 16> block{};
        while (const zip_int64_t count = zip_fread(file.get(), block.data(), block.size())) {
            if (count < 0)
                throw Error("\"%1\" is damaged: %2.", shown, zip_file_strerror(file.get()));
            bytes.append(block.data(), count);
            if (bytes.size() > status.size && status.comp_method != ZIP_CM_STORE)
                throw ProjectRefused("%1: \"%2\" unpacks to more than the %3 bytes that it claims, so "
                                     "Polewright did not save it. It is refused.",
                                     m_path, shown, status.size);
            if (bytes.size() > status.size)
                throw Error("\"%1\" is longer than it claims.", shown);
        }
        return bytes;
    }

private:
    ArchiveHandle m_archive;
    std::filesystem::path m_path;
    std::vector<std::string> m_names;
    std::uint64_t m_readBytes = 0;
};

} // namespace

void writeArchive(std::span<const Entry> entries, const std::filesystem::path& temporary,
                  const std::filesystem::path& shownPath)
{
    std::deque<LazyEntry> sources;
    std::uint64_t totalBytes = 0;
    std::exception_ptr failure;
    ArchiveHandle archive(zip_open(toUtf8(temporary).c_str(), ZIP_CREATE | ZIP_TRUNCATE, nullptr),
                          zip_discard);
    const auto require = [&](bool isDone) {
        if (failure)
            std::rethrow_exception(failure);
        if (!isDone)
            throw Error(
                "Cannot write %1: %2. Choose a file in a folder that exists, is writable and has room.",
                shownPath, archive ? zip_strerror(archive.get()) : Message("it cannot be created").text());
    };
    require(archive != nullptr);
    for (const Entry& entry : entries) {
        sources.push_back({entry, shownPath, totalBytes, failure});
        zip_source_t* source = zip_source_function(archive.get(), LazyEntry::callback, &sources.back());
        const zip_int64_t index = zip_file_add(archive.get(), entry.name.c_str(), source, ZIP_FL_ENC_UTF_8);
        if (index < 0)
            zip_source_free(source);
        require(index >= 0 && zip_set_file_compression(archive.get(), index, ZIP_CM_STORE, 0) == 0);
    }
    require(zip_close(archive.get()) == 0);
    [[maybe_unused]] const zip_t* freed = archive.release();
}

std::unique_ptr<EntrySource> openArchive(const std::filesystem::path& path)
{
    ArchiveHandle archive(zip_open(toUtf8(path).c_str(), ZIP_RDONLY, nullptr), zip_discard);
    return archive ? std::make_unique<ArchiveSource>(std::move(archive), path) : nullptr;
}

} // namespace polewright
