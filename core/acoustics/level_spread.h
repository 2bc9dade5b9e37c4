#pragma once

#include "core/signal/analysis.h"

namespace polewright {

/// The position as a table of its analysed levels, no finer than a screen can show. Many of these can be
/// held and averaged where their impulse responses could not.
Measurement asLevelTable(const Measurement& position, const AnalysisSettings& settings);

struct LevelSpread {
    std::vector<double> frequenciesHz;
    std::vector<double> averageDb;   ///< By power, as in a design.
    std::vector<double> deviationDb; ///< The weighted standard deviation of the positions, at one level.
};

/// @pre They are tables. @throws Error
LevelSpread levelSpreadOf(std::span<const Measurement> tables);

} // namespace polewright
