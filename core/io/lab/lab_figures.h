#pragma once

#include "core/lab/figures.h"

#include <vector>

namespace polewright {

/// One figure as JSON and tables show it.
struct LabFigure {
    const char* name; ///< In JSON.
    const char* title;
    std::optional<double> value;
    int decimals = 2; ///< If negative, significant digits.
};

std::vector<LabFigure> labelledFigures(const LabFigures& figures);

} // namespace polewright
