#pragma once

#include "core/design/preparation/preparation.h"
#include "core/lab/model/structures.h"
// Equalizers in other structures than ours.
namespace polewright {

/// The direct design, turned down where its peak would pass the boost limit.
/// @param plan Gets its poles, from the method if it takes any. @throws Error, Cancelled
FittedStructure equalizerIn(StructurePlan& plan, const PreparedResponse& prepared, PoleMethod method,
                            const JobControl& control);

/// The rows of Table 7.3 in Bank's thesis that are not ours, and their kin, with as many sections.
/// @throws Cancelled
std::vector<LabRow> baselineRows(const PreparedResponse& prepared, const JobControl& control);

/// An equalizer's errors beside its cost.
LabRow costRow(std::string name, std::string title, const PreparedResponse& prepared,
               const ParallelFilter& filter, std::size_t operations);

} // namespace polewright
