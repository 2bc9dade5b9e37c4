#pragma once

#include "core/base/option.h"
#include "core/base/option_text.h"
#include "core/base/text.h"

// The usual kinds of OptionField. Each ends with the path to its field, as pointers to members.
namespace polewright::field {

/// @param parse From text to the field's value. @param format The way back.
template <class Settings, class Member>
OptionField<Settings> of(std::string syntax, auto parse, auto format, Member Settings::* first, auto... rest)
{
    return {std::move(syntax),
            [=, parse = std::move(parse)](Settings& settings, std::string_view text) {
                ((settings.*first).*....*rest) = parse(text);
            },
            [=, format = std::move(format)](const Settings& settings) {
                return std::string(format(((settings.*first).*....*rest)));
            },
            {}};
}

/// @param valueIfOn False for a switch that turns something off.
auto onOff(bool valueIfOn, auto... path)
{
    return of(
        "", [=](std::string_view text) { return (parseChoice(text, {"off", "on"}) == 1) == valueIfOn; },
        [=](bool value) { return value == valueIfOn ? "on" : "off"; }, path...);
}

auto text(const char* syntax, auto... path)
{
    return of(syntax, std::identity(), std::identity(), path...);
}

/// It reads back to six digits.
auto number(const char* syntax, NumberRange range, auto... path)
{
    return of(
        syntax, [=](std::string_view text) { return parseNumberIn(text, range); },
        [](double value) { return formatNumber(value); }, path...);
}

/// @param syntax Ends with the word for no number, as in "DB|off".
auto numberOr(const char* syntax, NumberRange range, auto... path)
{
    const std::string_view word = split(syntax, '|').back();
    return of(
        syntax, [=](std::string_view text) { return parseNumberOr(word, text, range); },
        [=](std::optional<double> value) { return formatNumberOr(word, value); }, path...);
}

auto numbers(const char* syntax, NumberRange range, auto... path)
{
    return of(
        syntax, [=](std::string_view text) { return parseNumberList(text, range); }, formatNumberList,
        path...);
}

auto wholeNumber(const char* syntax, NumberRange range, auto... path)
{
    return of(
        syntax, [=](std::string_view text) { return parseWholeNumberIn(text, range); },
        [](int value) { return std::to_string(value); }, path...);
}

auto wholeNumberOrAuto(const char* syntax, NumberRange range, auto... path)
{
    return of(
        syntax,
        [=](std::string_view text) {
            return text == "auto" ? std::nullopt : std::optional(parseWholeNumberIn(text, range));
        },
        [](std::optional<double> value) { return formatNumberOr("auto", value); }, path...);
}

inline std::string wordsOf(std::span<const OptionChoice> choices)
{
    std::string words;
    for (const OptionChoice& choice : choices)
        words += (words.empty() ? "" : "|") + std::string(choice.name);
    return words;
}

/// @param words Between bars, one for each of the values.
template <class Value>
auto oneOf(const std::string& words, const std::vector<Value>& values, auto... path)
{
    const std::vector<std::string_view> parts = split(words, '|');
    const std::vector<std::string> names(parts.begin(), parts.end());
    return of(
        words, [=](std::string_view text) -> Value { return values[parseChoice(text, names)]; },
        [=](const Value& value) { return names.at(std::ranges::find(values, value) - values.begin()); },
        path...);
}

/// @param words Between bars, in the order of the enumerators.
template <class Enum>
auto choice(const std::string& words, auto... path)
{
    std::vector<Enum> values(split(words, '|').size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = static_cast<Enum>(i); // NOLINT(*EnumCastOutOfRange): there is a word for each.
    return oneOf(words, values, path...);
}

/// A choice whose values have titles. @param choices In the order of the enumerators.
template <class Enum>
auto titled(std::span<const OptionChoice> choices, auto... path)
{
    auto chosen = choice<Enum>(wordsOf(choices), path...);
    chosen.choices.assign(choices.begin(), choices.end());
    return chosen;
}

/// @param names Of the enumerators, in their order. They must outlive the field.
template <class Enum>
auto choiceOrAuto(const char* syntax, std::span<const std::string_view> names, auto... path)
{
    return of(
        syntax,
        [=](std::string_view text) {
            return text == "auto" ? std::optional<Enum>()
                                  : static_cast<Enum>(parseChoice(text, {names.begin(), names.end()}));
        },
        [=](std::optional<Enum> value) { return value ? names[static_cast<std::size_t>(*value)] : "auto"; },
        path...);
}

} // namespace polewright::field
