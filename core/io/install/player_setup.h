#pragma once

#include "core/io/export/plan.h"

namespace polewright {

/// Ours, in PipeWire.
inline constexpr std::string_view equalizerSinkName = "polewright_input";

/// How a player on this computer is given an export. Paths name its configuration, and texts are the bytes of
/// that file with nothing of ours in it.
struct PlayerSetup {
    const char* format;
    /// Empty if there is none on this computer, or only the user can know it.
    std::filesystem::path (*usualConfiguration)();
    /// Adapts the settings to the player. @throws Error
    void (*adapt)(ExportSettings&, const std::filesystem::path&, const std::string& text);
    /// The configuration comes last, so that it names no file that is not there yet. @throws Error
    std::vector<FileContents> (*files)(const ExportPlan&, const std::filesystem::path&,
                                       const std::string& text);
    /// The user's configuration without our part. Null where the whole file is ours. @throws Error
    std::string (*withoutOurs)(const std::filesystem::path&, const std::string& edited);
    /// Warnings of what else filters the sound.
    std::vector<Message> (*otherFilters)(const std::filesystem::path&, const std::string& text);
    /// @return Whether the player has been made to read its configuration.
    bool (*reload)();
    const char* reloading;  ///< What that will do.
    const char* reloadHint; ///< What the user must do otherwise.
};

extern const PlayerSetup pipeWireSetup;
extern const PlayerSetup equalizerApoSetup;
extern const PlayerSetup camillaDspSetup;

inline constexpr std::array playerSetups{&pipeWireSetup, &equalizerApoSetup, &camillaDspSetup};

} // namespace polewright
