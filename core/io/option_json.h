#pragma once

#include "core/base/option.h"
#include "core/io/json.h"

namespace polewright {

/// Each of a table's options under its name, as it is typed.
template <class Settings>
Json optionsJson(std::span<const Option<Settings>> table, const Settings& settings)
{
    Json json = Json::object();
    for (const Option<Settings>& option : table)
        json[option.name] = option.format(settings);
    return json;
}

/// One that is missing keeps its default. @throws Error naming the place.
template <class Settings>
Settings optionsFromJson(std::span<const Option<Settings>> table, const JsonField& field)
{
    Settings settings;
    for (const Option<Settings>& option : table) {
        try {
            if (field.has(option.name))
                option.parse(settings, field[option.name].text());
        } catch (const UsageError& error) {
            field[option.name].fail(Message("%1", error.what()));
        }
    }
    return settings;
}

} // namespace polewright
