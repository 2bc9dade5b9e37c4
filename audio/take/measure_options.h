#pragma once

#include "audio/take/measure_settings.h"

#include <cstdint>

namespace polewright {

enum class MeasureOptionGroup : std::uint8_t {
    Signal,    ///< Decides any test signal.
    Programme, ///< Decides the sweeps.
    Recording
};

/// One setting of a measurement as text. This table feeds the command line, the window's fields and what the
/// window remembers.
struct MeasureOption {
    const char* name; ///< The flag, without its dashes.
    MeasureOptionGroup group;
    const char* label; ///< With the unit.
    const char* syntax;
    const char* help;
    void (*parse)(MeasureSettings&, std::string_view); ///< @throws UsageError
    std::string (*format)(const MeasureSettings&);     ///< What parse reads back.
};

std::span<const MeasureOption> measureOptions();

/// @pre There is an option of that name.
const MeasureOption& measureOption(std::string_view name);

/// Different channels from 1, between commas. @throws UsageError
std::vector<int> parseChannels(std::string_view text);

} // namespace polewright
