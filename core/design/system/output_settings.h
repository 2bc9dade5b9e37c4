#pragma once

#include "core/design/settings/settings.h"
#include "core/design/system/system.h"

// Settings are layered: the role's preset, then the project, then the output. Linked outputs share theirs.
namespace polewright {

/// What an output is designed with.
DesignSettings settingsOf(const System& system, const DesignSettings& project, const Output& output);

/// Makes these an output's settings, and so those of the outputs that are linked with it. What can only hold
/// for all, such as the rate, goes to the project.
void setSettingsOf(System& system, DesignSettings& project, OutputId id, const DesignSettings& wanted);

/// Whether an option can only hold for all outputs.
bool isSystemWide(std::string_view option);

/// Applies options by their names, "preset" and "method" among them. @throws UsageError naming the option.
DesignSettings withOwnSettings(DesignSettings settings, const OutputSettings& own);

/// Settings that were given in so many words, and so hold for the project and for every output, over their
/// presets and their own.
void overrideSettings(System& system, DesignSettings& project, OutputSettings given);

/// Of the outputs that are linked, the one that holds their settings.
const Output& settingsHolder(const System& system, const Output& output);

} // namespace polewright
