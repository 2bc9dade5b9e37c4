#pragma once

#include "app/cli/command.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/option.h"

// From the core's tables of options to the command line.
namespace polewright {

template <class Settings>
std::string flagOf(const Option<Settings>& option)
{
    return std::string("--") + option.name;
}

template <class Settings>
Parameter parameterOf(const Option<Settings>& option, const char* heading)
{
    return {flagOf(option), option.syntax, option.help,
            option.isSwitch() ? Parameter::Kind::Switch : Parameter::Kind::Optional, heading};
}

/// All of a table, with their defaults.
template <class Settings>
Parameters parametersOf(std::span<const Option<Settings>> table, const char* heading = "Options")
{
    Parameters parameters;
    for (const Option<Settings>& option : table) {
        parameters.push_back(parameterOf(option, heading));
        if (!option.isSwitch())
            parameters.back().help += " (default " + option.format(Settings()) + ')';
    }
    return parameters;
}

/// Applies each of the table's options that was given. @throws UsageError
template <class Settings>
void applyGivenOptions(std::span<const Option<Settings>> table, const Arguments& arguments,
                       Settings& settings)
{
    for (const Option<Settings>& option : table) {
        arguments.parse(flagOf(option), [&](std::string_view text) {
            option.parse(settings, option.isSwitch() ? "on" : text);
        });
    }
}

/// Warns of each of the group's options that was given, and lacks the flags that it depends on.
template <class Settings>
void warnOfIdleOptions(std::span<const Option<Settings>> table, OptionGroup group, const Arguments& arguments,
                       const Settings& settings)
{
    for (const Option<Settings>& option : table) {
        if (option.group == group && arguments.has(flagOf(option)) && !option.applies(settings) &&
            !option.neededFlags.empty())
            printNote(Message("warning: %1 does nothing without %2.", flagOf(option), option.neededFlags));
    }
}

} // namespace polewright
