#pragma once

#include "app/cli/command.h"
#include "core/filter/system_filter.h"
#include "core/io/export/settings.h"

// What `export` does with --install and --uninstall.
namespace polewright {

Parameters installParameters();

/// An empty format is taken from the player's configuration, or else from the system.
void runInstall(const Arguments& arguments, const SystemFilter& designs, ExportSettings settings);

void runUninstall(const Arguments& arguments);

} // namespace polewright
