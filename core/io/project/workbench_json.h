#pragma once

#include "core/io/json.h"
#include "core/io/project/project.h"

namespace polewright {

// The workbench in a project's index. There a measurement is named by its "id", a number of the file's own.

/// From 1, in the order of measurementsIn.
using FileIds = std::map<MeasurementId, int>;

FileIds fileIdsOf(const System& system, const Workbench& bench);

/// What an item has beside its measurement.
Json benchItemJson(const BenchItem& item, const Project& project, const FileIds& ids);

Json looksJson(const Project& project, const FileIds& ids);

/// The ids that the measurements of a file have got in this run.
using ReadIds = std::map<int, MeasurementId>;

/// Adds an item, whose sources must be there already. @throws Error, with the item added but for its recipe.
void addBenchItem(Measurement measurement, const JsonField& field, const ReadIds& ids, Project& project);

/// Those of what is missing are passed over. @throws Error
void readLooks(const JsonField& list, const ReadIds& ids, Project& project);

} // namespace polewright
