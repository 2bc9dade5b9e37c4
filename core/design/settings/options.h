#pragma once

#include "core/base/option.h"
#include "core/design/settings/settings.h"

namespace polewright {

using DesignOption = Option<DesignSettings>;

std::span<const DesignOption> designOptions();

const DesignOption& designOption(std::string_view name);

/// Whether this method reads it, and not every method does.
bool isOwnOption(const DesignOption& option, std::string_view method);

/// The options that are set, as (name, value), such as ("lambda", "0.93").
std::vector<std::pair<std::string, std::string>> formatMethodSettings(const MethodSettings& settings);
/// The same on one line.
std::string describe(const MethodSettings& settings);

} // namespace polewright
