#include "core/io/text_file.h"

#include "core/base/limits.h"
#include "core/base/little_endian.h"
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

/// The character that two halves of UTF-16 stand for, which takes four bytes in UTF-8.
void appendSurrogatePair(std::string& text, char16_t first, char16_t second)
{
    const int code = 0x10000 + ((first - 0xD800) << 10) + (second - 0xDC00);
    text += static_cast<char>(0xF0 | code >> 18);
    for (const int shift : {12, 6, 0})
        text += static_cast<char>(0x80 | (code >> shift & 0x3F));
}

std::string decoded(std::string_view bytes)
{
    const std::optional<std::size_t> high = highByteOfUtf16(bytes);
    if (!high)
        return asValidUtf8(bytes);
    const auto unitAt = [bytes, highByte = *high](std::size_t i) {
        return static_cast<char16_t>(littleEndianAt(bytes, i + highByte, 1) << 8 |
                                     littleEndianAt(bytes, i + 1 - highByte, 1));
    };
    const auto isFirstHalf = [](char16_t unit) { return unit >= 0xD800 && unit < 0xDC00; };
    const auto isSecondHalf = [](char16_t unit) { return unit >= 0xDC00 && unit < 0xE000; };
    std::string text;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const char16_t unit = unitAt(i);
        if (isFirstHalf(unit) && i + 3 < bytes.size() && isSecondHalf(unitAt(i + 2))) {
            i += 2;
            appendSurrogatePair(text, unit, unitAt(i));
        } else {
            appendUtf8(text, isFirstHalf(unit) || isSecondHalf(unit) ? u'\uFFFD' : unit);
        }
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
