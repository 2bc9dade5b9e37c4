#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Numbers as users type them into an option or a field. Each parser throws UsageError with the cause.
namespace polewright {

struct NumberRange {
    double lowest = 0;
    double highest = 0;

    [[nodiscard]] double clamp(double number) const { return std::clamp(number, lowest, highest); }
    bool operator==(const NumberRange&) const = default;
};

/// With a decimal point or comma, and perhaps a k for thousands: 2k, 1,5k.
std::optional<double> parseTypedNumber(std::string_view text);

double parseNumberIn(std::string_view text, NumberRange range);
int parseWholeNumberIn(std::string_view text, NumberRange range);

/// A number, or nothing for the word that switches the setting off or makes it automatic.
std::optional<double> parseNumberOr(std::string_view word, std::string_view text, NumberRange range);
std::string formatNumberOr(std::string_view word, std::optional<double> number);

/// Numbers between colons, or none for "auto".
std::vector<double> parseNumberList(std::string_view text, NumberRange range);
std::string formatNumberList(const std::vector<double>& numbers);

/// Different channels from 1, between commas.
std::vector<int> parseChannels(std::string_view text);
std::string formatChannels(const std::vector<int>& channels);

/// The index of the text among the names.
std::size_t parseChoice(std::string_view text, const std::vector<std::string>& names);

} // namespace polewright
