#pragma once

#include "core/io/project/project.h"

namespace polewright {

/// By its ending, .pwproj in any letter case.
bool isProjectPath(const std::filesystem::path& path);

/// All of it that is whole. The file is left untouched. @throws Error, Cancelled
OpenedProject openProject(const std::filesystem::path& path, const Cancellation& cancellation = {});

/// Tells one state of a project file from any other. Empty if there is no file.
std::string projectStamp(const std::filesystem::path& path);

class ProjectChanged : public Error {
public:
    using Error::Error;
};

/// The old file or the new one is on the disk, whole, whenever this is interrupted.
/// @param knownStamp If given, a file with another stamp is not replaced. @return The new stamp.
/// @throws ProjectChanged, Error, Cancelled
std::string saveProject(const Project& project, const std::filesystem::path& path,
                        const std::optional<std::string>& knownStamp = {},
                        const Cancellation& cancellation = {});

} // namespace polewright
