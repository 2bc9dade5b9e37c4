#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <limits>

#ifndef __cpp_lib_to_chars
#include <cerrno>
#include <clocale>
#include <cmath>
#include <cstdlib>
#ifdef __APPLE__
#include <xlocale.h>
#endif
#endif

namespace polewright {
namespace {

std::string toChars(double number, std::chars_format format, int precision)
{
    std::array<char, 400> buffer; // Holds the largest double in fixed notation.
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, format, precision);
    return {buffer.data(), end.ptr};
}

#ifdef __cpp_lib_to_chars
std::optional<double> fromChars(std::string_view text)
{
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc::invalid_argument || end != text.data() + text.size())
        return std::nullopt;
    return error == std::errc::result_out_of_range ? std::numeric_limits<double>::quiet_NaN() : number;
}
#else
/// Apple's library has no std::from_chars for doubles. strtod rounds alike, but it also takes blanks, a plus
/// sign and hexadecimal digits, and it reports a denormal as out of range.
std::optional<double> fromChars(std::string_view text)
{
    if (text.empty() || text.front() == '+' || text.find_first_of(" \t\n\v\f\rxX") != std::string_view::npos)
        return std::nullopt;
    static const locale_t plainLocale = newlocale(LC_ALL_MASK, "C", nullptr);
    const std::string terminated(text);
    char* end = nullptr;
    errno = 0;
    const double number = strtod_l(terminated.c_str(), &end, plainLocale);
    if (end != terminated.c_str() + terminated.size())
        return std::nullopt;
    const bool isOutOfRange = errno == ERANGE && (number == 0 || std::isinf(number));
    return isOutOfRange ? std::numeric_limits<double>::quiet_NaN() : number;
}
#endif

} // namespace

std::optional<double> parseNumber(std::string_view text)
{
    if (text.starts_with('+') && !text.starts_with("+-"))
        text.remove_prefix(1);
    return fromChars(text);
}

std::string formatNumber(double number, int significantDigits)
{
    return toChars(number == 0 ? 0.0 : number, std::chars_format::general, significantDigits);
}

std::string formatShortest(double number)
{
    std::array<char, 32> buffer{};
    return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), number).ptr};
}

std::string formatFixed(double number, int decimals)
{
    std::string text = toChars(number, std::chars_format::fixed, decimals);
    if (text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos)
        text.erase(0, 1);
    return text;
}

double asPrinted(double number, int significantDigits)
{
    return parseNumber(formatNumber(number, significantDigits)).value_or(number);
}

std::string_view trim(std::string_view text)
{
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos)
        return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    parts.reserve(std::ranges::count(text, separator) + 1);
    for (auto end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator)
{
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i > 0)
            result += separator;
        result += parts[i];
    }
    return result;
}

std::string toLowerAscii(std::string_view text)
{
    std::string result(text);
    for (char& c : result) {
        if (c >= 'A' && c <= 'Z')
            c = static_cast<char>(c - 'A' + 'a');
    }
    return result;
}

bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}

std::string printable(std::string_view text)
{
    std::string result(text);
    std::ranges::replace_if(result, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return result;
}

std::string excerpt(std::string_view text)
{
    std::size_t length = std::min<std::size_t>(text.size(), 60);
    while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80)
        --length; // Never cut inside a UTF-8 sequence.
    return printable(text.substr(0, length)) + (length < text.size() ? "..." : "");
}

std::string toUtf8(const std::filesystem::path& path)
{
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::filesystem::path pathFromUtf8(std::string_view text)
{
    return std::u8string(text.begin(), text.end());
}

} // namespace polewright
