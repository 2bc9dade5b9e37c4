#pragma once

#include "app/cli/command.h"
#include "core/design/preparation/preparation.h"

namespace polewright {

/// --plot, --json and the design options.
Parameters comparisonParameters();

/// Prints every method's result, and draws it if --plot asks. @throws Error if every method failed.
void runComparison(std::span<const Measurement> positions, const DesignSettings& settings,
                   const Arguments& arguments);

} // namespace polewright
