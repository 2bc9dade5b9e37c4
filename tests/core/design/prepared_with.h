#pragma once

#include "core/design/preparation/preparation.h"
#include "core/design/settings/options.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

using Options = std::vector<std::pair<std::string, std::string>>;

/// One position, prepared with a preset and options as a user would type them.
inline PreparedResponse preparedWith(const std::variant<ImpulseResponse, Spectrum>& data,
                                     const Options& options, const char* preset = "exact")
{
    DesignSettings settings = presetSettings(preset);
    for (const auto& [name, value] : options)
        designOption(name).parse(settings, value);
    return prepare(std::array{Measurement{"generated", data}}, settings);
}

} // namespace polewright::test
