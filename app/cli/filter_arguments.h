#pragma once

#include "app/cli/command.h"
#include "core/filter/filter_channel.h"

namespace polewright {

Parameter filterChannelParameter();

/// The file's channels with their shared preamp, or the one that --channel chooses. @throws Error
std::vector<FilterChannel> readFilterArgument(const Arguments& arguments, const std::string& file);

} // namespace polewright
