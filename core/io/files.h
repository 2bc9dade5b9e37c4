#pragma once

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <memory>
#include <span>
#include <string>
#include <string_view>

namespace polewright {

/// In binary mode. @throws Error if the file is missing, empty or unreadable.
std::ifstream openForReading(const std::filesystem::path& path);

/// The next bytes: fewer only at the end.
std::string readUpTo(std::istream& stream, std::size_t count);

/// A file that is written under another name, and removed again unless it is committed. A device or a pipe is
/// written directly. Every member throws Error.
class PendingFile {
public:
    /// A large one is locked, so that the next run can tell at once that its program was killed.
    enum class Size : std::uint8_t { Small, Large };

    explicit PendingFile(std::filesystem::path path, Size size = Size::Small);
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    [[nodiscard]] std::streambuf& buffer() const { return *m_stream.rdbuf(); }
    [[nodiscard]] bool isDevice() const { return m_temporary.empty(); }
    void write(std::string_view bytes);
    /// For a library that writes by name. Nothing else may be written then.
    [[nodiscard]] const std::filesystem::path& handOver();
    /// @param isWorthWaiting Until the disk has it. One that replaces an older file is always waited for.
    void close(bool isWorthWaiting = true);
    /// Gives the closed file its name. If it was waited for, so is the name.
    void commit();
    /// With the system's last error as the cause.
    [[noreturn]] void fail() const;

private:
    std::filesystem::path m_path;
    std::filesystem::path m_target; ///< Where a link leads.
    std::filesystem::path m_temporary;
    std::ofstream m_stream;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> m_lock{nullptr, nullptr};
    bool m_isSynced = false;
};

/// The file appears whole or not at all, and an older one stays as it was if writing fails. @throws Error
void writeWholeFile(const std::filesystem::path& path, std::string_view bytes);

struct FileContents {
    std::filesystem::path path;
    std::string bytes;
};

/// None of them appears before all are written. @throws Error
void writeWholeFiles(std::span<const FileContents> files);

/// Removes what pending files beside this one left behind when their program was killed: a large one at once,
/// and others after an hour.
void removeOldScraps(const std::filesystem::path& path);

/// Where all programs keep the user's settings; empty if the user has no home.
std::filesystem::path userSettingsFolder();

/// In lower case, with its dot: ".wav".
std::string endingOf(const std::filesystem::path& path);

/// NAME-NUMBER.EXT
std::filesystem::path numberedPath(std::filesystem::path path, std::size_t number);

/// Finds out before long work whether its result could be written. @throws Error
void requireWritable(const std::filesystem::path& path);

} // namespace polewright
