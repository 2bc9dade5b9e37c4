#pragma once

#include "core/acoustics/subwoofer_alignment.h"

#include <span>

namespace polewright {

/// One setting of a subwoofer's alignment as text. This table feeds the command line and the window's fields.
struct CrossoverOption {
    const char* name; ///< The flag, without its dashes.
    const char* label;
    const char* syntax; ///< Empty for a switch, whose text is "on" or "off".
    const char* help;
    void (*parse)(CrossoverSettings&, std::string_view); ///< @throws UsageError
    std::string (*format)(const CrossoverSettings&);
};

std::span<const CrossoverOption> crossoverOptions();

/// @pre There is an option of that name.
const CrossoverOption& crossoverOption(std::string_view name);

} // namespace polewright
