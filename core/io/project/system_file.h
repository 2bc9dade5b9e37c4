#pragma once

#include "core/io/import/read_options.h"
#include "core/io/project/project.h"

// The text description of a system whose measurements are files. docs/reference/files.md lists its fields.
namespace polewright {

/// By its content. A receiver's .ady counts as one that names no files.
bool isSystemFile(const std::filesystem::path& path, const ReadOptions& options = {});

struct SystemFile {
    Project project; ///< The system and its settings. Each measurement has its seat's name.
    std::vector<std::vector<std::filesystem::path>> files; ///< By output, and then by seat.
    std::vector<Message> warnings;
};

/// Whether a measurement's file may be missing, because it is yet to be measured.
enum class MissingFiles : std::uint8_t { Refused, Allowed };

/// @throws Error naming the file and the place, also for a system that cannot be right.
SystemFile readSystemFile(const std::filesystem::path& path, const ReadOptions& options = {},
                          MissingFiles missing = MissingFiles::Refused);

/// For a system that is yet to be measured: it names a file for each output at each seat.
std::string systemFileText(const System& system);

} // namespace polewright
