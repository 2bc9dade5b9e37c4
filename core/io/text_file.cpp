#include "core/io/text_file.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/utf8.h"
#include "core/io/files.h"

#include <algorithm>
#include <optional>

namespace polewright {
namespace {

/// Which byte of each pair is the high one, if the bytes are UTF-16: by their mark, or since ASCII leaves it
/// zero.
std::optional<std::size_t> highByteOfUtf16(std::string_view bytes)
{
    if (bytes.starts_with("\xFF\xFE"))
        return 1;
    if (bytes.starts_with("\xFE\xFF"))
        return 0;
    for (const std::size_t high : {0U, 1U}) {
        if (bytes.size() >= 4 && bytes[high] == 0 && bytes[high + 2] == 0 && bytes[1 - high] != 0 &&
            bytes[3 - high] != 0)
            return high;
    }
    return std::nullopt;
}

std::string decoded(std::string_view bytes)
{
    const std::optional<std::size_t> high = highByteOfUtf16(bytes);
    if (!high)
        return asValidUtf8(bytes);
    std::string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto code = static_cast<char16_t>(static_cast<unsigned char>(bytes[i + *high]) << 8 |
                                                static_cast<unsigned char>(bytes[i + 1 - *high]));
        const bool isSurrogate = code >= 0xD800 && code < 0xE000;
        appendUtf8(text, isSurrogate ? u'\uFFFD' : code);
    }
    return text;
}

} // namespace

bool isTextFile(const std::filesystem::path& path)
{
    std::ifstream stream = openForReading(path);
    return std::ranges::none_of(decoded(readUpTo(stream, 4096)),
                                [](char c) { return static_cast<unsigned char>(c) < '\t'; });
}

std::string readTextFile(const std::filesystem::path& path)
{
    std::ifstream stream = openForReading(path);
    const std::uintmax_t size = std::filesystem::file_size(path);
    if (size > limits::textBytes)
        throw Error("%1 is larger than the limit of %2 MB of text. Export it with fewer points.", path,
                    limits::textBytes >> 20);
    return plainText(readUpTo(stream, size));
}

std::string plainText(std::string_view bytes)
{
    std::string text = decoded(bytes);
    std::size_t length = 0;
    for (std::size_t i = text.starts_with("\uFEFF") ? 3 : 0; i < text.size(); ++i) {
        if (text[i] != '\r' || text[i + 1] != '\n')
            text[length++] = text[i] == '\r' ? '\n' : text[i];
    }
    text.resize(length);
    while (text.ends_with('\x1A') || text.ends_with('\0')) // How old programs end a file.
        text.pop_back();
    return text;
}

} // namespace polewright
