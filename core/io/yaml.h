#pragma once

#include "core/io/json.h"

namespace polewright {

/// As JSON. A scalar without quotes is a number or a truth value if it reads as one.
/// @param path Only for messages. @throws Error naming the line, or the limit.
Json parseYaml(const std::string& text, const std::filesystem::path& path);

} // namespace polewright
