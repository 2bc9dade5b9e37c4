#include "core/io/sound/ffmpeg_decoder.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/io/child_process.h"
#include "core/io/files.h"

#include <sstream>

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

std::string decodedByFfmpeg(const std::filesystem::path& path, const char* container)
{
    constexpr std::size_t mostBytes = std::size_t{1} << 30;
    std::optional<ProgramResult> wav =
        runProgram({"ffmpeg", "-nostdin", "-v", "quiet", "-xerror", "-f", container, "-i",
                    "file:" + toUtf8(path), "-map", "0:a:0", "-c:a", "pcm_f32le", "-f", "wav", "pipe:1"},
                   mostBytes);
    if (!wav)
        throw Error("%1 is an M4A or AAC file, which is read through FFmpeg, and that could not be started. "
                    "Install it, or convert the file to WAV or FLAC.",
                    path);
    if (wav->output.size() > mostBytes)
        throw Error("%1 is too long to be decoded here. Convert it to WAV or FLAC.", path);
    if (!wav->hasSucceeded)
        throw Error("%1 is an M4A or AAC file that FFmpeg cannot decode: it is damaged, protected, or holds "
                    "no sound.",
                    path);
    return std::move(wav->output);
}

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
