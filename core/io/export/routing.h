#pragma once

#include "core/io/export/formats.h"

#include <functional>

// What the formats that can route share.
namespace polewright {

/// Whether the job's channels are the paths of a matrix.
inline bool isRouted(const ExportJob& job)
{
    return job.target.isRouted && !job.target.settings.keepsPathsApart;
}

std::size_t inputsOf(const ExportJob& job);
/// From 1.
inline std::size_t inputOf(const FilterChannel& path)
{
    return path.routes.front().input + 1;
}

/// For each output, the terms of the paths that lead into it.
std::vector<std::vector<std::string>>
termsByOutput(const ExportJob& job, const std::function<std::string(const RealizedChannel&)>& termOf);

/// Readies the settings for a matrix, whose paths must keep their phases.
/// @throws Error if the format or the form cannot hold it.
void requireRoutable(const SystemFilter& designs, const ExportFormat& format, ExportTarget& target);

} // namespace polewright
