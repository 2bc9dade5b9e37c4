#pragma once

#include <chrono>
#include <string>

namespace polewright {

/// ISO 8601, in UTC.
std::string isoDate(std::chrono::sys_seconds moment);

} // namespace polewright
