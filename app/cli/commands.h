#pragma once

#include "app/cli/command.h"

namespace polewright {

inline constexpr const char* commandLineSummary =
    "Measures loudspeakers and rooms, and designs their equalizers as parallel filters.";

/// The table behind the parser, --help, the man pages and the shell completions.
std::vector<Command> allCommands();

} // namespace polewright
