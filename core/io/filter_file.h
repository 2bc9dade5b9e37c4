#pragma once

#include "core/design/channels.h"
#include "core/filter/filter_channel.h"

#include <filesystem>

namespace polewright {

FilterChannel filterChannelOf(const DesignedChannel& channel);

/// The JSON of a filter file, whose numbers read back exactly.
std::string filterFileText(std::span<const DesignedChannel> channels);

/// @throws Error if the file is damaged, from a newer version, or holds an unstable or non-finite filter.
std::vector<FilterChannel> readFilterFile(const std::filesystem::path& path);

/// The same for playing or exporting. @throws Error also if a gain or a delay is absurd.
std::vector<FilterChannel> readPlayableFilters(const std::filesystem::path& path);

} // namespace polewright
