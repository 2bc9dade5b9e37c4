#pragma once

#include <filesystem>
#include <string>

namespace polewright {

/// Whether the file begins like text in any encoding that readTextFile knows. @throws Error
bool isTextFile(const std::filesystem::path& path);

/// The file as UTF-8 with "\n" line ends, from UTF-8 or UTF-16. A text that is neither is taken as Latin-1,
/// which is right for its numbers in every Windows code page. @throws Error
std::string readTextFile(const std::filesystem::path& path);

/// The same from its bytes.
std::string plainText(std::string_view bytes);

} // namespace polewright
