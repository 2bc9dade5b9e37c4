#pragma once

#include "app/cli/arguments/input_arguments.h"

// The equalizers that a command reads: filter files, other programs' equalizers, and projects' designs.
namespace polewright {

Parameter filterChannelParameter();
Parameter filterRateParameter();
Parameter includeParameter();
/// What that names.
std::vector<std::filesystem::path> includedPaths(const Arguments& arguments);

/// Every channel of the file. @param wantedRateHz What it will run at, if that is known. @throws Error
SystemFilter readFilters(const Arguments& arguments, const std::string& file,
                         std::optional<double> wantedRateHz);

/// The same with their shared preamp, or only the one that --channel chooses.
SystemFilter readFilterArgument(const Arguments& arguments, const std::string& file);

Parameter againstParameter();
/// The project's, and then those of --against.
std::vector<StoredEqualizer> readStoredEqualizers(const Arguments& arguments,
                                                  const std::optional<Project>& project,
                                                  std::optional<double> wantedRateHz);

/// The inputs with those equalizers and with --notes, and without a design.
Project gatheredProject(const Inputs& inputs, const DesignSettings& settings, const Arguments& arguments);

} // namespace polewright
