#pragma once

#include "core/io/filter_file.h"

namespace polewright {

using RenderExport = std::string(std::span<const FilterChannel>);

/// A way to write filters for another program. To add one, write its function in a file of its own and add
/// its row in exports.cpp.
struct ExportFormat {
    const char* name;
    const char* extension;
    const char* summary;
    RenderExport* render;
};

std::span<const ExportFormat> exportFormats();

/// @throws UsageError if there is no such format.
const ExportFormat& exportFormatNamed(std::string_view name);

/// @throws Error if a filter is unstable or not finite, or if the file cannot be written.
void exportFilters(std::span<const FilterChannel> channels, const ExportFormat& format,
                   const std::filesystem::path& path);

} // namespace polewright
