#include "core/io/files.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <cerrno>
#include <chrono>
#include <cstdio>
#include <deque>
#include <random>

#ifdef _WIN32
#include <io.h>
#include <share.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstdlib>
#endif

namespace polewright {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError()
{
    return {errno, std::generic_category()};
}

std::error_code syncToDisk(const fs::path& path)
{
#ifdef _WIN32
    std::FILE* file = _wfsopen(path.c_str(), L"ab", _SH_DENYNO);
    const auto sync = [&] { return _commit(_fileno(file)) == 0; };
#else
    std::FILE* file = std::fopen(path.c_str(), "ab");
    const auto sync = [&] { return fsync(fileno(file)) == 0 || errno == EINVAL; }; // Not every disk can.
#endif
    if (file == nullptr)
        return lastSystemError();
    const std::error_code error = sync() ? std::error_code() : lastSystemError();
    return std::fclose(file) != 0 && !error ? lastSystemError() : error;
}

/// A new name lasts through a power cut only once its folder is on the disk. Windows sees to that itself.
void syncFolderOf([[maybe_unused]] const fs::path& path)
{
#ifndef _WIN32
    if (const int folder = open(path.has_parent_path() ? path.parent_path().c_str() : ".", O_RDONLY);
        folder >= 0) {
        fsync(folder);
        ::close(folder);
    }
#endif
}

/// A device or a pipe, which renaming would replace.
bool isStream(const fs::path& path)
{
    std::error_code ignored;
    return fs::is_other(path, ignored);
}

fs::path temporaryBeside(const fs::path& path)
{
    return path.parent_path() / (".polewright-" + std::to_string(std::random_device()()) + ".tmp");
}

/// Null if another program has locked it. Windows needs none: it removes no file that is open.
std::unique_ptr<std::FILE, int (*)(std::FILE*)> lockOn([[maybe_unused]] const fs::path& path)
{
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(nullptr,
                                                         [](std::FILE* own) { return std::fclose(own); });
#ifndef _WIN32
    file.reset(std::fopen(path.c_str(), "ae"));
    if (file && flock(fileno(file.get()), LOCK_EX | LOCK_NB) != 0)
        file.reset();
#endif
    return file;
}

/// One that is still empty may be about to be locked.
bool isAbandoned(const fs::directory_entry& entry)
{
    std::error_code ignored;
    if (entry.last_write_time(ignored) < fs::file_time_type::clock::now() - std::chrono::hours(1))
        return true;
    if (entry.path().extension() != ".large" || entry.file_size(ignored) == 0)
        return false;
#ifdef _WIN32
    return true;
#else
    return lockOn(entry.path()) != nullptr;
#endif
}

[[noreturn]] void failToWrite(const fs::path& path, std::error_code error)
{
    throw Error("Cannot write %1: %2. Choose a file in a folder that exists, is writable and has room.", path,
                error.message());
}

} // namespace

std::ifstream openForReading(const fs::path& path)
{
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (status.type() == fs::file_type::not_found)
        throw Error("%1 does not exist. Check the file's name and folder.", path);
    if (!error && !fs::is_regular_file(status))
        throw Error("%1 is a folder or a device, not a file. Give a file.", path);
    std::ifstream stream(path, std::ios::binary);
    if (!stream)
        throw Error("Cannot read %1: %2. Check its permissions.", path, lastSystemError().message());
    if (fs::file_size(path, error) == 0)
        throw Error("%1 is empty. Export or record it again.", path);
    return stream;
}

std::string readUpTo(std::istream& stream, std::size_t count)
{
    std::string bytes(count, '\0');
    stream.read(bytes.data(), static_cast<std::streamsize>(count));
    bytes.resize(static_cast<std::size_t>(stream.gcount()));
    return bytes;
}

PendingFile::PendingFile(fs::path path, Size size) : m_path(std::move(path)), m_target(m_path)
{
    std::error_code ignored;
    if (m_path.empty() || fs::is_directory(m_path, ignored))
        failToWrite(m_path, std::make_error_code(std::errc::is_a_directory));
    if (!isStream(m_path)) {
        m_target = fs::is_symlink(m_path, ignored) ? fs::weakly_canonical(m_path, ignored) : m_path;
        m_temporary = temporaryBeside(m_target);
        if (size == Size::Large)
            m_lock = lockOn(m_temporary += ".large");
    }
    m_stream.open(m_temporary.empty() ? m_target : m_temporary, std::ios::binary);
    if (!m_stream)
        fail();
}

PendingFile::~PendingFile()
{
    m_stream.close();
    std::error_code ignored;
    if (!m_temporary.empty())
        fs::remove(m_temporary, ignored);
}

void PendingFile::write(std::string_view bytes)
{
    if (!m_stream.write(bytes.data(), static_cast<std::streamsize>(bytes.size())))
        fail();
}

const fs::path& PendingFile::handOver()
{
    if (m_temporary.empty())
        failToWrite(m_path, std::make_error_code(std::errc::invalid_seek));
    m_stream.close();
    return m_temporary;
}

void PendingFile::close(bool isWorthWaiting)
{
    if (m_stream.is_open())
        m_stream.close();
    if (!m_stream)
        fail();
    std::error_code ignored;
    const bool replaces = fs::is_regular_file(m_target, ignored);
    if (m_temporary.empty() || !(replaces || isWorthWaiting))
        return;
    if (const std::error_code error = syncToDisk(m_temporary))
        failToWrite(m_path, error);
    m_isSynced = true;
    if (replaces)
        fs::permissions(m_temporary, fs::status(m_target, ignored).permissions(), ignored);
}

void PendingFile::commit()
{
    std::error_code error;
    if (!m_temporary.empty())
        fs::rename(m_temporary, m_target, error);
    if (error)
        failToWrite(m_path, error);
    m_temporary.clear();
    if (m_isSynced)
        syncFolderOf(m_target);
}

void PendingFile::fail() const
{
    failToWrite(m_path, errno != 0 ? lastSystemError() : std::make_error_code(std::errc::io_error));
}

void writeWholeFile(const fs::path& path, std::string_view bytes)
{
    PendingFile file(path);
    file.write(bytes);
    file.close();
    file.commit();
}

void writeWholeFiles(std::span<const FileContents> files)
{
    std::deque<PendingFile> pending;
    for (const FileContents& file : files) {
        pending.emplace_back(file.path).write(file.bytes);
        pending.back().close();
    }
    for (PendingFile& file : pending)
        file.commit();
}

void removeOldScraps(const fs::path& path)
{
    std::error_code ignored;
    for (const auto& entry :
         fs::directory_iterator(path.has_parent_path() ? path.parent_path() : ".", ignored)) {
        const std::u8string name = entry.path().filename().u8string();
        if (name.starts_with(u8".polewright-") && name.find(u8".tmp") != std::u8string::npos &&
            entry.is_regular_file(ignored) && !entry.is_symlink(ignored) && isAbandoned(entry))
            fs::remove(entry.path(), ignored);
    }
}

fs::path userSettingsFolder()
{
    // NOLINTBEGIN(concurrency-mt-unsafe): nothing in the program sets these.
#ifdef _WIN32
    const wchar_t* folder = _wgetenv(L"APPDATA");
    return folder != nullptr ? folder : fs::path();
#else
    if (const char* folder = std::getenv("XDG_CONFIG_HOME"); folder != nullptr && *folder == '/')
        return folder;
    const char* home = std::getenv("HOME");
    return home != nullptr ? fs::path(home) / ".config" : fs::path();
#endif
    // NOLINTEND(concurrency-mt-unsafe)
}

std::string endingOf(const fs::path& path)
{
    return toLowerAscii(toUtf8(path.extension()));
}

fs::path numberedPath(fs::path path, std::size_t number)
{
    return path.replace_filename(path.stem().concat('-' + std::to_string(number)) += path.extension());
}

void requireWritable(const fs::path& path)
{
    std::error_code ignored;
    if (path.empty() || fs::is_directory(path, ignored))
        failToWrite(path, std::make_error_code(std::errc::is_a_directory));
    if (isStream(path))
        return;
    const fs::path probe = temporaryBeside(path);
    if (!std::ofstream(probe))
        failToWrite(path, lastSystemError());
    fs::remove(probe, ignored);
}

} // namespace polewright
