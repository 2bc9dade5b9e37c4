#pragma once

#include "core/base/expects.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// Settings as text. Tables of options feed the command line, the window's fields, and the files.
namespace polewright {

/// Commands and forms take a table's options by these.
enum class OptionGroup : std::uint8_t {
    General,
    Limit,
    Analysis,
    Phase,
    Method,
    Device,
    Signal,    ///< Decides any test signal.
    Programme, ///< Decides the sweeps.
    Recording
};

/// One value of a setting that is chosen by name.
struct OptionChoice {
    const char* name;
    const char* title;
};

/// How one field of the settings is written. option_fields.h makes the usual kinds.
template <class Settings>
struct OptionField {
    std::string syntax; ///< Empty for a switch, whose text is "on" or "off".
    std::function<void(Settings&, std::string_view)> parse; ///< @throws UsageError
    std::function<std::string(const Settings&)> format;     ///< What parse reads back.
    std::vector<OptionChoice> choices;                      ///< If its values have titles.

    [[nodiscard]] bool isSwitch() const { return syntax.empty(); }
};

template <class Settings>
struct Option : OptionField<Settings> {
    Option(const char* flag, const char* title, const char* explanation, OptionField<Settings> field,
           OptionGroup kind = OptionGroup::General)
        : OptionField<Settings>(std::move(field)), name(flag), label(title), help(explanation), group(kind)
    {
    }

    /// The same option, but idle unless the condition holds.
    [[nodiscard]] Option when(std::function<bool(const Settings&)> condition, std::string_view flags = {}) &&
    {
        applies = std::move(condition);
        neededFlags = flags;
        return std::move(*this);
    }

    const char* name;  ///< The flag, without its dashes.
    const char* label; ///< With the unit.
    const char* help;
    OptionGroup group;
    std::function<bool(const Settings&)> applies = [](const Settings& /*settings*/) { return true; };
    std::string neededFlags; ///< Those that make it apply, if a warning is to name them.
};

/// An option of a part of the settings, as one of the whole. @param path To the part, as pointers to members.
template <class Whole, class Part, class Member>
Option<Whole> optionOfPart(const Option<Part>& own, Member Whole::* first, auto... rest)
{
    const auto partOf = [=](auto& whole) -> auto& { return ((whole.*first).*....*rest); };
    return Option<Whole>(own.name, own.label, own.help,
                         {own.syntax,
                          [=](Whole& whole, std::string_view text) { own.parse(partOf(whole), text); },
                          [=](const Whole& whole) { return own.format(partOf(whole)); }, own.choices},
                         own.group)
        .when([=](const Whole& whole) { return own.applies(partOf(whole)); }, own.neededFlags);
}

/// @pre The table has an option of that name.
template <class Settings>
const Option<Settings>& optionNamed(std::span<const Option<Settings>> table, std::string_view name)
{
    expects(std::ranges::count(table, name, &Option<Settings>::name) > 0);
    return *std::ranges::find(table, name, &Option<Settings>::name);
}

} // namespace polewright
