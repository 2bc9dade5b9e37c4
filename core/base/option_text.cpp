#include "core/base/option_text.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"

#include <algorithm>
#include <cmath>

namespace polewright {

std::optional<double> parseTypedNumber(std::string_view text)
{
    std::string plain(trim(text));
    if (plain.starts_with("\u2212"))
        plain.replace(0, std::string_view("\u2212").size(), "-");
    std::ranges::replace(plain, ',', '.');
    if (plain.ends_with('k') || plain.ends_with('K'))
        plain = std::string(trim(plain.substr(0, plain.size() - 1))) + "e3";
    return parseNumber(plain);
}

double parseNumberIn(std::string_view text, NumberRange range)
{
    const std::optional<double> number = parseTypedNumber(text);
    if (!number || std::isnan(*number))
        throw UsageError("\"%1\" is not a number. Give one from %2 to %3.", excerpt(text), range.lowest,
                         range.highest);
    const std::string_view digits = trim(text);
    const bool mayBeGrouped = digits.size() >= 5 && digits[digits.size() - 4] == ',' &&
                              std::abs(*number) >= 1 && !digits.ends_with('k') && !digits.ends_with('K');
    if (mayBeGrouped && 1000 * *number == range.clamp(1000 * *number))
        throw UsageError("\"%1\" could be %2 or %3. Write one of those.", excerpt(text), *number,
                         1000 * *number);
    if (*number < range.lowest || *number > range.highest)
        throw UsageError("%1 is out of range. Give a number from %2 to %3.", excerpt(text), range.lowest,
                         range.highest);
    return *number;
}

int parseWholeNumberIn(std::string_view text, NumberRange range)
{
    const double number = parseNumberIn(text, range);
    if (number != std::round(number))
        throw UsageError("%1 has a fraction. Give a whole number from %2 to %3.", number, range.lowest,
                         range.highest);
    return static_cast<int>(number);
}

std::optional<double> parseNumberOr(std::string_view word, std::string_view text, NumberRange range)
{
    if (toLowerAscii(trim(text)) == word)
        return std::nullopt;
    return parseNumberIn(text, range);
}

std::string formatNumberOr(std::string_view word, std::optional<double> number)
{
    return number ? formatNumber(*number, 15) : std::string(word);
}

std::vector<double> parseNumberList(std::string_view text, NumberRange range)
{
    std::vector<double> numbers;
    if (toLowerAscii(trim(text)) != "auto") {
        for (const std::string_view part : split(text, ':'))
            numbers.push_back(parseNumberIn(part, range));
    }
    return numbers;
}

std::string formatNumberList(const std::vector<double>& numbers)
{
    std::vector<std::string> parts(numbers.size());
    std::ranges::transform(numbers, parts.begin(), [](double number) { return formatNumber(number, 15); });
    return parts.empty() ? "auto" : join(parts, ":");
}

std::vector<int> parseChannels(std::string_view text)
{
    std::vector<int> channels;
    for (const std::string_view part : split(text, ',')) {
        const int channel = parseWholeNumberIn(part, {1, limits::channels});
        if (std::ranges::count(channels, channel) > 0)
            throw UsageError("Channel %1 is given twice. Give each once, such as 1,2.", channel);
        channels.push_back(channel);
    }
    return channels;
}

std::string formatChannels(const std::vector<int>& channels)
{
    std::vector<std::string> parts(channels.size());
    std::ranges::transform(channels, parts.begin(), [](int channel) { return std::to_string(channel); });
    return join(parts, ",");
}

std::size_t parseChoice(std::string_view text, const std::vector<std::string>& names)
{
    const auto found = std::ranges::find(names, toLowerAscii(trim(text)));
    if (found == names.end())
        throw UsageError("\"%1\" is not known. Choose one of: %2.", excerpt(text), join(names, ", "));
    return static_cast<std::size_t>(found - names.begin());
}

} // namespace polewright
