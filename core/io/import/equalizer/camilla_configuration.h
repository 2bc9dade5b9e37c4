#pragma once

#include "core/filter/system_filter.h"
#include "core/io/import/equalizer/named_files.h"

namespace polewright {

struct CamillaConfiguration {
    SystemFilter filter;
    std::vector<Message> remarks;
    bool dependsOnAssumedRate = false;
};

bool isCamillaConfiguration(std::string_view text);

/// Of versions 1 to 4. @param assumedRateHz For one without its devices. @throws Error naming the place.
CamillaConfiguration parseCamillaConfiguration(const std::string& text, double assumedRateHz,
                                               const std::filesystem::path& path, NamedFiles& files);

} // namespace polewright
