#pragma once

#include <optional>
#include <string>

namespace polewright {

/// libsndfile stops at the length that an MP3 file tells, or that it guesses from the first frame.
/// @return The frames behind a header with their true number, unless the file has that or is no MP3.
std::optional<std::string> withTrueMp3Length(std::string_view bytes);

} // namespace polewright
