#pragma once

#include <cstdint>

namespace polewright {

/// How grave a message to the user is, from the least.
enum class NoticeKind : std::uint8_t { Success, Warning, Error };

} // namespace polewright
