#pragma once

#include "core/io/export/settings.h"

namespace polewright {

/// One export setting as text. This table feeds the command line and the window's fields.
struct ExportOption {
    const char* name; ///< The flag, without its dashes.
    const char* label;
    const char* syntax; ///< Empty for a switch, whose text is "on" or "off".
    const char* help;
    void (*parse)(ExportSettings&, std::string_view); ///< @throws UsageError
    std::string (*format)(const ExportSettings&);     ///< What parse reads back.
};

std::span<const ExportOption> exportOptions();

/// @pre There is an option of that name.
const ExportOption& exportOption(std::string_view name);

} // namespace polewright
