#pragma once

#include "core/design/system/system.h"
#include "core/io/json.h"

// A system's description, as the system file and the project share it. Outputs are referred to by name.
namespace polewright {

/// Without any measurement.
Json systemJson(const System& system);

/// Likewise. It may be a draft that requireValid would refuse.
/// @param folder Where the name of a target's file starts. @throws Error naming the place.
System systemFromJson(const JsonField& root, const std::filesystem::path& folder);

/// Design options by their names on the command line. @throws Error naming the place.
OutputSettings ownSettingsFromJson(const JsonField& options, const std::filesystem::path& folder);

/// A list of outputs' names. @throws Error naming the place.
std::vector<OutputId> outputsFromJson(const JsonField& names, const System& system);
Json outputsJson(const std::vector<OutputId>& ids, const System& system);

} // namespace polewright
