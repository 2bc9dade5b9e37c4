#include "core/io/files.h"

#include "core/base/message.h"

#include <cerrno>
#include <cstdio>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace polewright {
namespace {

namespace fs = std::filesystem;

std::error_code lastSystemError()
{
    return {errno, std::generic_category()};
}

std::error_code writeAndSync(const fs::path& path, std::string_view bytes)
{
#ifdef _WIN32
    std::FILE* file = _wfopen(path.c_str(), L"wb");
    const auto sync = [&] { return _commit(_fileno(file)) == 0; };
#else
    std::FILE* file = std::fopen(path.c_str(), "wb");
    const auto sync = [&] { return fsync(fileno(file)) == 0 || errno == EINVAL; }; // Pipes cannot be synced.
#endif
    if (file == nullptr)
        return lastSystemError();
    const bool isWritten =
        std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0 && sync();
    const std::error_code error = isWritten ? std::error_code() : lastSystemError();
    return std::fclose(file) != 0 && !error ? lastSystemError() : error;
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

void writeWholeFile(const fs::path& path, std::string_view bytes)
{
    if (isStream(path)) {
        if (const std::error_code error = writeAndSync(path, bytes))
            failToWrite(path, error);
        return;
    }
    std::error_code ignored;
    const fs::path target = fs::is_symlink(path, ignored) ? fs::weakly_canonical(path, ignored) : path;
    const fs::path temporary = temporaryBeside(target);
    std::error_code error = writeAndSync(temporary, bytes);
    if (!error && fs::is_regular_file(target, ignored))
        fs::permissions(temporary, fs::status(target, ignored).permissions(), ignored);
    if (!error)
        fs::rename(temporary, target, error);
    if (error) {
        fs::remove(temporary, ignored);
        failToWrite(path, error);
    }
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
