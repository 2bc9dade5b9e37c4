#pragma once

#include "core/io/reports/text_table.h"
#include "core/workbench/impedance/thiele_small.h"
#include "core/workbench/level_series.h"
#include "core/workbench/live/live_analyser.h"

#include <nlohmann/json_fwd.hpp>

namespace polewright {

// What the workbench's instruments have found, as tables and as JSON.

/// A row for each figure that is known, with its unit.
std::vector<TextRow> thieleSmallRows(const ThieleSmall& driver);
nlohmann::ordered_json thieleSmallJson(const ThieleSmall& driver);

/// Under a row of headings.
std::vector<TextRow> levelSeriesRows(std::span<const LevelSeriesStep> steps);
nlohmann::ordered_json levelSeriesJson(std::span<const LevelSeriesStep> steps);

/// The delay, the averages and the drift, in a line.
Message liveStatusOf(const LiveView& view);
nlohmann::ordered_json liveViewJson(const LiveView& view);

} // namespace polewright
