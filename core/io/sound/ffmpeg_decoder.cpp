#include "core/io/sound/ffmpeg_decoder.h"

#include "core/base/message.h"
#include "core/io/files.h"

#include <array>
#include <sstream>

#ifndef _WIN32
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>
#endif
#ifdef __APPLE__
extern char** environ;
#endif

namespace polewright {
namespace {

/// FFmpeg is told the container, so that it follows no playlist. Null for any other kind of file.
const char* ffmpegContainerOf(std::string_view head, const std::filesystem::path& path)
{
    if (head.size() == 8 && head.ends_with("ftyp"))
        return "mov";
    return head.starts_with("\xFF\xF1") || head.starts_with("\xFF\xF9") ||
                   (endingOf(path) == ".aac" && head.starts_with("ID3"))
               ? "aac"
               : nullptr;
}

#ifdef _WIN32
std::string decodedByFfmpeg(const std::filesystem::path& path, const char* /*container*/)
{
    throw Error("%1 is an M4A or AAC file. Convert it to WAV or FLAC.", path);
}
#else
constexpr std::size_t mostDecodedBytes = std::size_t{1} << 30;

[[noreturn]] void failWithoutFfmpeg(const std::filesystem::path& path)
{
    throw Error("%1 is an M4A or AAC file, which is read through FFmpeg, and that could not be started. "
                "Install it, or convert the file to WAV or FLAC.",
                path);
}

std::string decodedByFfmpeg(const std::filesystem::path& path, const char* container)
{
    std::vector<std::string> words{
        "ffmpeg", "-nostdin", "-v",   "quiet",     "-xerror", "-f",  container, "-i", "file:" + path.string(),
        "-map",   "0:a:0",    "-c:a", "pcm_f32le", "-f",      "wav", "pipe:1"};
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        failWithoutFfmpeg(path);
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    pid_t child = 0;
    const bool hasStarted = posix_spawnp(&child, "ffmpeg", &actions, nullptr, arguments.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    std::string wav;
    std::vector<char> block(1 << 16);
    while (wav.size() <= mostDecodedBytes) {
        const ssize_t count = read(ends[0], block.data(), block.size());
        if (count == 0 || (count < 0 && errno != EINTR))
            break;
        wav.append(block.data(), std::max<ssize_t>(count, 0));
    }
    close(ends[0]);
    if (!hasStarted)
        failWithoutFfmpeg(path);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (wav.size() > mostDecodedBytes)
        throw Error("%1 is too long to be decoded here. Convert it to WAV or FLAC.", path);
    if (status != 0)
        throw Error("%1 is an M4A or AAC file that FFmpeg cannot decode: it is damaged, protected, or holds "
                    "no sound.",
                    path);
    return wav;
}
#endif

} // namespace

std::unique_ptr<std::istream> openSoundBytes(const std::filesystem::path& path)
{
    std::ifstream stream = openForReading(path);
    if (const char* container = ffmpegContainerOf(readUpTo(stream, 8), path))
        return std::make_unique<std::istringstream>(decodedByFfmpeg(path, container));
    stream.clear();
    stream.seekg(0);
    return std::make_unique<std::ifstream>(std::move(stream));
}

} // namespace polewright
