#include "core/signal/stepwise_text.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/text.h"

#include <functional>

namespace polewright {
namespace {

constexpr NumberRange anyFrequencyHz{1, limits::highestRateHz / 2};

void requireRising(const std::vector<double>& frequenciesHz, std::string_view text)
{
    if (std::ranges::adjacent_find(frequenciesHz, std::greater_equal{}) != frequenciesHz.end())
        throw UsageError("The frequencies in \"%1\" do not rise. Give the lowest first.", excerpt(text));
}

/// @param firstFrequency 0 or 1: the place of the first frequency among the numbers.
FrequencyPoints parseAlternating(std::string_view text, std::size_t firstFrequency, NumberRange range)
{
    FrequencyPoints points;
    const auto parts = split(text, ':');
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const bool isFrequency = i % 2 == firstFrequency;
        (isFrequency ? points.frequenciesHz : points.values)
            .push_back(parseNumberIn(parts[i], isFrequency ? anyFrequencyHz : range));
    }
    requireRising(points.frequenciesHz, text);
    return points;
}

} // namespace

std::vector<double> parseFrequenciesHz(std::string_view text)
{
    const std::vector<double> frequenciesHz = parseNumberList(text, anyFrequencyHz);
    requireRising(frequenciesHz, text);
    return frequenciesHz;
}

std::optional<Stepwise> parseStepwise(std::string_view emptyWord, std::string_view text, NumberRange range)
{
    if (toLowerAscii(trim(text)) == emptyWord)
        return std::nullopt;
    if (split(text, ':').size() % 2 == 0)
        throw UsageError(
            "\"%1\" is incomplete. Give one value, or values with frequencies between them, such as 6:500:3.",
            excerpt(text));
    const FrequencyPoints points = parseAlternating(text, 1, range);
    return Stepwise{points.values, points.frequenciesHz};
}

std::string formatStepwise(std::string_view emptyWord, const std::optional<Stepwise>& stepwise)
{
    if (!stepwise)
        return std::string(emptyWord);
    std::vector<double> numbers{stepwise->values.front()};
    for (std::size_t i = 0; i < stepwise->edgesHz.size(); ++i)
        numbers.insert(numbers.end(), {stepwise->edgesHz[i], stepwise->values[i + 1]});
    return formatNumberList(numbers);
}

FrequencyPoints parseFrequencyPoints(std::string_view text, NumberRange range)
{
    if (split(text, ':').size() % 2 != 0)
        throw UsageError("\"%1\" is incomplete. Give a level after each frequency, such as 20:4:200:0.",
                         excerpt(text));
    return parseAlternating(text, 0, range);
}

} // namespace polewright
