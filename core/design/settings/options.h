#pragma once

#include "core/design/settings/settings.h"

namespace polewright {

enum class OptionGroup : std::uint8_t { Filter, Limit, Analysis, Target, Fit, Phase, Method, Device };

/// One design setting as text. This table feeds the command line, the window's fields and the filter file.
struct DesignOption {
    const char* name; ///< The flag, without its dashes.
    OptionGroup group;
    const char* label;  ///< With the unit.
    const char* syntax; ///< Empty for a switch, whose text is "on" or "off".
    const char* help;
    void (*parse)(DesignSettings&, std::string_view); ///< @throws UsageError
    std::string (*format)(const DesignSettings&);     ///< What parse reads back.

    [[nodiscard]] bool isSwitch() const { return *syntax == 0; }
};

std::span<const DesignOption> designOptions();

/// @pre There is an option of that name.
const DesignOption& designOption(std::string_view name);

/// The options that are set, as (name, value), such as ("lambda", "0.93").
std::vector<std::pair<std::string, std::string>> formatMethodSettings(const MethodSettings& settings);
/// The same on one line.
std::string describe(const MethodSettings& settings);

} // namespace polewright
