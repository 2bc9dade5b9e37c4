#include "core/io/project/project_file.h"

#include "core/base/limits.h"
#include "core/io/files.h"
#include "core/io/project/archive.h"

namespace polewright {

bool isProjectPath(const std::filesystem::path& path)
{
    return endingOf(path) == ".pwproj";
}

OpenedProject openProject(const std::filesystem::path& path, const Cancellation& cancellation)
{
    openForReading(path);
    if (const std::unique_ptr<EntrySource> archive = openArchive(path))
        return readEntries(*archive, path, cancellation);
    if (std::filesystem::file_size(path) > limits::projectBytes + limits::textBytes)
        throw ProjectRefused("%1 is larger than the limit of 4 GB, so it is no project.", path);
    OpenedProject opened = readEntries(*salvageArchive(path), path, cancellation);
    opened.losses.insert(
        opened.losses.begin(),
        Message("The file is cut off or damaged at its end. Its entries were searched for one by one."));
    return opened;
}

std::string projectStamp(const std::filesystem::path& path)
{
    // The end of a zip archive holds each entry's checksum.
    constexpr std::uintmax_t endBytes = 1 << 20;
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (error)
        return {};
    std::ifstream stream(path, std::ios::binary);
    stream.seekg(static_cast<std::streamoff>(size - std::min(size, endBytes)));
    return std::to_string(size) + ':' +
           std::to_string(std::hash<std::string>()(readUpTo(stream, std::min(size, endBytes))));
}

std::string saveProject(const Project& project, const std::filesystem::path& path,
                        const std::optional<std::string>& knownStamp, const Cancellation& cancellation)
{
    removeOldScraps(path);
    PendingFile pending(path);
    const std::filesystem::path temporary = pending.handOver();
    std::vector<Entry> entries = entriesOf(project);
    for (Entry& entry : entries) {
        entry.bytes = [bytes = std::move(entry.bytes), cancellation] {
            cancellation.throwIfRequested();
            return bytes();
        };
    }
    writeArchive(entries, temporary, path);
    pending.close();
    cancellation.throwIfRequested();
    std::string stamp = projectStamp(temporary);
    if (const std::string present = projectStamp(path);
        knownStamp && !present.empty() && present != *knownStamp)
        throw ProjectChanged("%1 was changed by another window or program since it was opened here.", path);
    pending.commit();
    return stamp;
}

} // namespace polewright
