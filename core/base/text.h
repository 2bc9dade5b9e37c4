#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Text is UTF-8 throughout, and nothing here depends on the locale.
namespace polewright {

/// The whole text as a number with a decimal point. "nan" and "inf" parse, so that callers can name them.
/// A number too large or too small for a double reads as NaN.
std::optional<double> parseNumber(std::string_view text);

/// Rounded to significant digits, with no trailing zeros. 17 digits read back as the same double.
std::string formatNumber(double number, int significantDigits = 6);
/// The fewest digits that read back as the same double.
std::string formatShortest(double number);
std::string formatFixed(double number, int decimals);
/// What formatNumber's text reads back as, so that a value is the same whether it was kept or typed in again.
double asPrinted(double number, int significantDigits);

std::string_view trim(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::string toLowerAscii(std::string_view text);
bool contains(std::string_view text, std::string_view part);

/// A user's text in full, but with nothing that could steer a terminal.
std::string printable(std::string_view text);

/// A short piece of a user's text that is safe to print in a message.
std::string excerpt(std::string_view text);

std::string toUtf8(const std::filesystem::path& path);
std::filesystem::path pathFromUtf8(std::string_view text);

/// The `name` of each row of a table, for a message or a help text.
template <class Rows>
std::string namesOf(const Rows& rows)
{
    std::vector<std::string> names;
    names.reserve(std::size(rows));
    for (const auto& row : rows)
        names.emplace_back(row.name);
    return join(names, ", ");
}

} // namespace polewright
