#pragma once

#include "app/cli/arguments/input_arguments.h"

// The arguments of every command that analyses or designs.
namespace polewright {

Parameters analysisParameters();
/// @param defaultPreset As the help names it.
Parameters designParameters(const std::string& defaultPreset = "room");

/// The settings with every design option that was given applied.
DesignSettings withOptions(DesignSettings settings, const Arguments& arguments);
/// The same after --preset, and with --target.
DesignSettings withPresetAndTarget(DesignSettings settings, const Arguments& arguments);

/// The preset, or without one a project's settings, overridden by the other options.
DesignSettings readDesignSettings(const Arguments& arguments, const std::optional<Project>& project = {});

/// --for and --lfe-gain.
Parameters systemParameters();
/// The same, with the flags also over each output's own settings, and then --for over those.
DesignSettings settleSettings(Inputs& inputs, const Arguments& arguments);
/// Bad usage is told before any file is read, unless the settings start from a project.
std::pair<Inputs, DesignSettings> readInputsAndSettings(const Arguments& arguments,
                                                        const std::function<Inputs()>& read);

} // namespace polewright
