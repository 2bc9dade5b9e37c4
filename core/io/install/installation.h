#pragma once

#include "core/io/install/player_setup.h"

namespace polewright {

/// What has been put into one player. It is kept beside the settings until it is removed.
struct Installation {
    struct File {
        std::filesystem::path path;
        std::string checksum; ///< Of what we wrote.
        bool hasBackup = false;
    };

    const PlayerSetup* player = nullptr;
    std::vector<File> files;                    ///< The configuration is the last.
    std::vector<std::filesystem::path> folders; ///< Those that we made.
    std::string sink;
    bool guardsTweeter = false;

    [[nodiscard]] const char* playerTitle() const { return exportFormatNamed(player->format).title; }
};

/// An installation that is worked out, and can be shown before anything is changed.
struct InstallPlan {
    Installation installation;
    std::optional<Installation> replaced;
    std::vector<FileContents> backups;
    std::vector<FileContents> files;
    std::size_t outputCount = 0;
    std::vector<Message> changes;
    std::vector<Message> warnings;
};

/// Null for a format that cannot be installed.
const PlayerSetup* playerSetupFor(std::string_view format);

bool isInstalledIn(const PlayerSetup& player);
/// @throws Error if its record is damaged.
std::optional<Installation> installationIn(const PlayerSetup& player);

/// @param configuration If empty, the one that holds the last installation, or the usual one.
/// @throws UsageError, Error, Cancelled
InstallPlan planInstall(const SystemFilter& designs, ExportSettings settings,
                        std::filesystem::path configuration, const Cancellation& cancellation = {});

/// All of it is written, or nothing. @throws Error, also if the files have changed since the plan.
void install(const InstallPlan& plan);

/// Puts every file back as it was. What the user has changed since is kept. @return What was done. @throws
/// Error
std::vector<Message> uninstall(const Installation& installation);

} // namespace polewright
