#pragma once

#include "audio/devices/backend.h"
#include "core/io/install/installation.h"

// An installation, together with what it does to this computer's sound devices.
namespace polewright {

/// planInstall, and for PipeWire the sink that plays it: the one that the settings name, or else the one in
/// use.
InstallPlan planUseOnComputer(const SystemFilter& designs, ExportSettings settings,
                              const std::filesystem::path& configuration,
                              const Cancellation& cancellation = {});

struct PlayerReport {
    std::vector<Message> lines;
    bool isInEffect = false; ///< Otherwise the last line says what the user must do.
};

/// Installs, reloads, and sends the desktop's sound through it. @throws Error
PlayerReport useOnComputer(const InstallPlan& plan);

/// Undoes all of that. @throws Error
PlayerReport removeFromComputer(const Installation& installation);

/// Why it may only be removed with the amplifiers off, if that is so.
std::optional<Message> dangerOfRemoving(const Installation& installation);

/// A warning for a measurement on that output, if an equalizer of ours is, or may be, in its way.
std::optional<Message> equalizerInTheWayOf(const Device& output);

} // namespace polewright
