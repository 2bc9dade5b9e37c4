#pragma once

#include "core/design/channels.h"

#include <filesystem>

namespace polewright {

/// One channel of a filter file: what a player needs.
struct FilterChannel {
    std::string name;
    ParallelFilter filter;
    double preampDb = 0;
    double trimDb = 0;
    double delayMs = 0;
};

FilterChannel filterChannelOf(const DesignedChannel& channel);

/// The JSON of a filter file, whose numbers read back exactly.
std::string filterFileText(std::span<const DesignedChannel> channels);

/// @throws Error if the file is damaged, from a newer version, or holds an unstable or non-finite filter.
std::vector<FilterChannel> readFilterFile(const std::filesystem::path& path);

} // namespace polewright
