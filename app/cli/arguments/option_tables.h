#pragma once

#include "app/cli/command.h"

// From the core's tables of options to the command line. A row whose syntax is empty is a switch.
namespace polewright {

template <class Option>
std::string flagOf(const Option& option)
{
    return std::string("--") + option.name;
}

template <class Option>
Parameter parameterOf(const Option& option, const char* heading)
{
    const std::string syntax = option.syntax;
    return {flagOf(option), syntax, option.help,
            syntax.empty() ? Parameter::Kind::Switch : Parameter::Kind::Optional, heading};
}

/// Applies each of the table's options that was given. @throws UsageError
template <class Options, class Settings>
void applyGivenOptions(const Options& options, const Arguments& arguments, Settings& settings)
{
    for (const auto& option : options) {
        arguments.parse(flagOf(option), [&](std::string_view text) {
            option.parse(settings, std::string_view(option.syntax).empty() ? "on" : text);
        });
    }
}

} // namespace polewright
