#include "core/base/utf8.h"

#include <algorithm>

namespace polewright {
namespace {

/// 0 if no well-formed sequence starts the bytes.
std::size_t utf8SequenceLength(std::string_view bytes)
{
    const auto lead = static_cast<unsigned char>(bytes.front());
    if (lead < 0x80)
        return 1;
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    const std::size_t length =
        2 + static_cast<std::size_t>(lead >= 0xE0) + static_cast<std::size_t>(lead >= 0xF0);
    const auto continues = [](char byte) { return (byte & 0xC0) == 0x80; };
    if (bytes.size() < length || !std::ranges::all_of(bytes.substr(1, length - 1), continues))
        return 0;
    // Neither longer than needed, nor a surrogate, nor beyond the last code.
    const auto second = static_cast<unsigned char>(bytes[1]);
    const bool isBarred = (lead == 0xE0 && second < 0xA0) || (lead == 0xED && second > 0x9F) ||
                          (lead == 0xF0 && second < 0x90) || (lead == 0xF4 && second > 0x8F);
    return isBarred ? 0 : length;
}

/// Windows-1252 is Latin-1, but for its punctuation.
char16_t windowsCodeOf(unsigned char byte)
{
    constexpr std::u16string_view from80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    return byte < 0xA0 ? from80.at(byte - 0x80) : byte;
}

} // namespace

void appendUtf8(std::string& text, char16_t code)
{
    const auto append = [&](int byte) { text += static_cast<char>(byte); };
    if (code < 0x80) {
        append(code);
        return;
    }
    if (code < 0x800) {
        append(0xC0 | code >> 6);
    } else {
        append(0xE0 | code >> 12);
        append(0x80 | (code >> 6 & 0x3F));
    }
    append(0x80 | (code & 0x3F));
}

std::string asValidUtf8(std::string_view bytes)
{
    std::string text;
    text.reserve(bytes.size());
    while (!bytes.empty()) {
        if (const std::size_t ascii =
                std::ranges::find_if(bytes, [](char c) { return (c & 0x80) != 0; }) - bytes.begin()) {
            text += bytes.substr(0, ascii);
            bytes.remove_prefix(ascii);
            continue;
        }
        const std::size_t length = utf8SequenceLength(bytes);
        if (length == 0)
            appendUtf8(text, windowsCodeOf(static_cast<unsigned char>(bytes.front())));
        else
            text += bytes.substr(0, length);
        bytes.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return text;
}

} // namespace polewright
