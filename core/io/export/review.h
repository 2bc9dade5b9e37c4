#pragma once

#include "core/io/export/plan.h"

// What the user should know about an export.
namespace polewright {

/// Fills in the plan's warnings and remarks.
void review(ExportPlan& plan, const SystemFilter& designs);

/// Its structure, its worst difference from the design, its headroom and its noise.
Message summaryOf(const RealizedChannel& channel, const ExportTarget& target);

/// The channel's name, or else its number.
std::string labelOf(const FilterChannel& channel, std::size_t number);
std::string labelOf(const RealizedChannel& channel);

} // namespace polewright
