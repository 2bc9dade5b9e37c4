#pragma once

#include "core/design/settings.h"

namespace polewright {

enum class OptionGroup : std::uint8_t { Filter, Analysis, Target, Fit, Method };

/// One design setting as text. This table feeds the command line, the window's fields and the filter file.
struct DesignOption {
    const char* name; ///< The flag, without its dashes.
    OptionGroup group;
    const char* label; ///< With the unit.
    const char* syntax;
    const char* help;
    void (*parse)(DesignSettings&, std::string_view); ///< @throws UsageError
    std::string (*format)(const DesignSettings&);     ///< What parse reads back.
};

std::span<const DesignOption> designOptions();

/// @pre There is an option of that name.
const DesignOption& designOption(std::string_view name);

/// Whether the text names a shape, such as "flat" or "tilt:-0.8", and not a file.
bool isTargetShapeName(std::string_view text);
/// @pre isTargetShapeName(text) @throws UsageError
void parseTargetShape(Target& target, std::string_view text);
/// The shape's name, or the file's.
std::string formatTarget(const Target& target);

/// The options that are set, as (name, value), such as ("lambda", "0.93").
std::vector<std::pair<std::string, std::string>> formatMethodSettings(const MethodSettings& settings);
/// The same on one line.
std::string describe(const MethodSettings& settings);

/// @throws UsageError if settings contradict each other.
void requireConsistent(const DesignSettings& settings);

} // namespace polewright
