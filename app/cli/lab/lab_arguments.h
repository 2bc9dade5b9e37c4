#pragma once

#include "app/cli/command.h"
#include "core/lab/options.h"
// What the lab's commands share.
namespace polewright {

/// With --out, --plot, --json and the tool's options.
/// @param own Come first. @param takesDesignOptions All of them, and not only those that the window offers.
Command labCommand(LabToolKind kind, std::string example, const Parameters& own, bool takesDesignOptions,
                   void (*run)(const Arguments&));

/// Checks the options and the output, reads the input, and writes and prints the result.
LabResult runLabTool(LabToolKind kind, const Arguments& arguments,
                     const std::function<LabInput()>& readInput);

} // namespace polewright
