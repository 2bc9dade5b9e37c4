#pragma once

#include <string>
#include <string_view>

namespace polewright {

void appendUtf8(std::string& text, char16_t code);

/// The text with every byte that is not part of a UTF-8 sequence read as Windows-1252.
std::string asValidUtf8(std::string_view bytes);

} // namespace polewright
