#include "core/io/install/installation.h"

#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

#include <zlib.h>

#include <algorithm>
#include <iterator>

namespace polewright {
namespace {

namespace fs = std::filesystem;

constexpr int installationVersion = 1;

fs::path recordPathOf(const PlayerSetup& player)
{
    return userSettingsFolder() / "Polewright" / (std::string(player.format) + "-installation.json");
}

fs::path backupPathOf(fs::path path)
{
    return path += ".before-polewright";
}

/// Nothing if there is no such file.
std::optional<std::string> bytesOnDisk(const fs::path& path)
{
    constexpr std::size_t mostBytes = std::size_t{1} << 28;
    std::error_code error;
    if (!fs::exists(path, error))
        return {};
    const std::uintmax_t size = fs::file_size(path, error);
    if (error || size > mostBytes)
        throw Error("%1 is not a file that can be backed up. Move it out of the way.", path);
    if (size == 0)
        return "";
    std::ifstream stream = openForReading(path);
    return readUpTo(stream, size);
}

std::string checksumOf(std::string_view bytes)
{
    return std::to_string(crc32_z(0, reinterpret_cast<const Bytef*>(bytes.data()), bytes.size())) + '-' +
           std::to_string(bytes.size());
}

std::string recordText(const Installation& installation)
{
    return toText({{"version", installationVersion},
                   {"files", mapped(installation.files,
                                    [](const Installation::File& file) {
                                        return Json{{"path", toUtf8(file.path)},
                                                    {"checksum", file.checksum},
                                                    {"has_backup", file.hasBackup}};
                                    })},
                   {"folders", mapped(installation.folders, toUtf8)},
                   {"sink", installation.sink},
                   {"guards_tweeter", installation.guardsTweeter}});
}

/// What a file would be without the installation.
struct Uninstalled {
    std::optional<std::string> bytes;
    std::optional<std::string> lostEdit; ///< A file of ours as the user has changed it.
};

Uninstalled uninstalled(const fs::path& path, const std::optional<Installation>& installation)
{
    const std::optional<std::string> present = bytesOnDisk(path);
    if (!installation)
        return {present};
    const auto file = std::ranges::find(installation->files, path, &Installation::File::path);
    if (file == installation->files.end())
        return {present};
    const std::optional<std::string> backup =
        file->hasBackup ? bytesOnDisk(backupPathOf(path)) : std::nullopt;
    const bool isAsWritten = present && checksumOf(*present) == file->checksum;
    const bool isUsers =
        installation->player->withoutOurs != nullptr && &*file == &installation->files.back();
    if (isUsers && present && present != backup && !(isAsWritten && backup))
        return {installation->player->withoutOurs(path, *present)};
    return {backup, isAsWritten || present == backup ? std::nullopt : present};
}

void removeFile(const fs::path& path)
{
    std::error_code error;
    if (fs::remove(path, error); error)
        throw Error("Cannot remove %1: %2.", path, error.message());
}

void keepLostEdit(const fs::path& path, const Uninstalled& state, std::vector<FileContents>& copies,
                  std::vector<Message>& said)
{
    if (!state.lostEdit)
        return;
    fs::path copy = fs::path(path) += ".edited";
    for (std::size_t number = 2; fs::exists(copy); ++number)
        copy = fs::path(path) += ".edited-" + std::to_string(number);
    copies.push_back({copy, *state.lostEdit});
    said.emplace_back("Your changes to %1 are kept as %2.", path, copy.filename());
}

std::vector<Message> restore(const Installation& installation, const Installation::File& file)
{
    const Uninstalled state = uninstalled(file.path, installation);
    std::vector<Message> said;
    if (endingOf(file.path) != ".wav")
        said.emplace_back(state.bytes ? "Restored %1." : "Removed %1.", file.path);
    std::vector<FileContents> written;
    keepLostEdit(file.path, state, written, said);
    if (state.bytes)
        written.push_back({file.path, *state.bytes});
    writeWholeFiles(written);
    if (!state.bytes)
        removeFile(file.path);
    if (file.hasBackup)
        removeFile(backupPathOf(file.path));
    return said;
}

/// Only those that are empty go.
void removeFolders(std::vector<fs::path> folders)
{
    std::ranges::sort(folders, std::greater());
    std::error_code ignored;
    for (const fs::path& folder : folders)
        fs::remove(folder, ignored);
}

void noteMissingFolders(const fs::path& file, std::vector<fs::path>& folders)
{
    for (fs::path folder = file.parent_path(); folder.has_relative_path() && !fs::exists(folder);
         folder = folder.parent_path()) {
        if (std::ranges::count(folders, folder) == 0)
            folders.push_back(folder);
    }
}

/// Above this, a high-pass is no bass management: the driver would not survive the whole band.
bool guardsTweeter(const FilterChannel& channel)
{
    return channel.holdsCrossover || std::ranges::any_of(channel.protection, [](const CrossoverFilter& each) {
               return each.isHighPass && each.frequencyHz > 200;
           });
}

fs::path configurationFor(const PlayerSetup& player, fs::path path, const std::optional<Installation>& last)
{
    const char* title = exportFormatNamed(player.format).title;
    if (path.empty())
        path = last ? last->files.back().path : player.usualConfiguration();
    if (path.empty() || userSettingsFolder().empty())
        throw Error("The configuration of %1 was not found. Name it with --player-config.", title);
    path = fs::absolute(path).lexically_normal();
    if (player.withoutOurs != nullptr && !fs::exists(path))
        throw Error("There is no %1. Name the configuration that %2 runs.", path, title);
    return path;
}

void noteFile(InstallPlan& plan, const FileContents& file)
{
    const Uninstalled before = uninstalled(file.path, plan.replaced);
    const bool wasBackedUp =
        plan.replaced && std::ranges::any_of(plan.replaced->files, [&](const auto& each) {
            return each.path == file.path && each.hasBackup;
        });
    if (before.bytes && !wasBackedUp && fs::exists(backupPathOf(file.path)))
        throw Error("%1 is in the way of a new backup. Move it elsewhere.", backupPathOf(file.path));
    plan.installation.files.push_back({file.path, checksumOf(file.bytes), before.bytes.has_value()});
    keepLostEdit(file.path, before, plan.backups, plan.warnings);
    if (before.bytes) {
        plan.backups.push_back({backupPathOf(file.path), *before.bytes});
        plan.changes.emplace_back("Change %1, and keep it as it was in %2.", file.path,
                                  plan.backups.back().path.filename());
    } else if (endingOf(file.path) != ".wav") {
        plan.changes.emplace_back("Write %1.", file.path);
    }
}

} // namespace

const PlayerSetup* playerSetupFor(std::string_view format)
{
    for (const PlayerSetup* player : playerSetups) {
        if (player->format == format)
            return player;
    }
    return nullptr;
}

bool isInstalledIn(const PlayerSetup& player)
{
    std::error_code ignored;
    return !userSettingsFolder().empty() && fs::exists(recordPathOf(player), ignored);
}

std::optional<Installation> installationIn(const PlayerSetup& player)
{
    if (!isInstalledIn(player))
        return {};
    const fs::path path = recordPathOf(player);
    const Json json = parseJson(readTextFile(path), path);
    const JsonField record(json, path);
    static_cast<void>(record["version"].wholeNumberIn(1, installationVersion));
    Installation installation{
        .player = &player, .sink = record["sink"].text(), .guardsTweeter = record["guards_tweeter"].isTrue()};
    for (const JsonField& file : record["files"].items())
        installation.files.push_back(
            {pathFromUtf8(file["path"].text()), file["checksum"].text(), file["has_backup"].isTrue()});
    for (const JsonField& folder : record["folders"].items())
        installation.folders.push_back(pathFromUtf8(folder.text()));
    if (installation.files.empty())
        record["files"].fail(Message("it is empty"));
    return installation;
}

InstallPlan planInstall(const SystemFilter& designs, ExportSettings settings, fs::path configuration,
                        const Cancellation& cancellation)
{
    const PlayerSetup* player = playerSetupFor(settings.format);
    if (player == nullptr)
        throw UsageError(
            "Only pipewire, equalizer-apo and camilladsp can be installed. Write \"%1\" to a file.",
            settings.format);
    if (settings.hasCrossoverInDevice || settings.keepsPathsApart)
        throw UsageError(
            "An export that leaves routes or crossovers to you cannot be installed. Write it to a file.");
    InstallPlan plan{.replaced = installationIn(*player)};
    configuration = configurationFor(*player, std::move(configuration), plan.replaced);
    const std::string text = uninstalled(configuration, plan.replaced).bytes.value_or("");
    player->adapt(settings, configuration, text);
    const ExportPlan exported = planExport(designs, settings, cancellation);
    plan.installation = {.player = player,
                         .folders = plan.replaced.value_or(Installation()).folders,
                         .sink = settings.sink,
                         .guardsTweeter = std::ranges::any_of(designs, guardsTweeter)};
    plan.outputCount = ExportJob{exported.main().target, exported.main().channels}.outputCount();
    plan.files = player->files(exported, configuration, text);
    plan.warnings = player->otherFilters(configuration, text);
    plan.warnings.insert(plan.warnings.end(), exported.warnings.begin(), exported.warnings.end());
    if (plan.replaced && plan.replaced->guardsTweeter && !plan.installation.guardsTweeter)
        throw Error(
            "The export that %1 plays now protects a tweeter, and this one would not. Remove that first.",
            plan.installation.playerTitle());
    if (plan.replaced)
        plan.changes.emplace_back("Replace the equalizer that was installed before.");
    for (const FileContents& file : plan.files)
        noteFile(plan, file);
    if (endingOf(plan.files.front().path) == ".wav")
        plan.changes.emplace_back("Write the impulse responses beside it, as WAV files.");
    plan.changes.emplace_back(player->reloading);
    noteMissingFolders(configuration, plan.installation.folders);
    noteMissingFolders(recordPathOf(*player), plan.installation.folders);
    return plan;
}

void install(const InstallPlan& plan)
{
    for (const Installation::File& file : plan.installation.files) {
        const auto backup = std::ranges::find(plan.backups, backupPathOf(file.path), &FileContents::path);
        if (uninstalled(file.path, plan.replaced).bytes !=
            (backup != plan.backups.end() ? std::optional(backup->bytes) : std::nullopt))
            throw Error("%1 has changed meanwhile. Try again.", file.path);
    }
    // The record comes before the changes, so that even half of them can be undone.
    std::vector<FileContents> files = plan.backups;
    files.push_back({recordPathOf(*plan.installation.player), recordText(plan.installation)});
    files.insert(files.end(), plan.files.begin(), plan.files.end());
    try {
        std::error_code toldByWriting;
        for (const fs::path& folder : plan.installation.folders)
            fs::create_directories(folder, toldByWriting);
        writeWholeFiles(files);
    } catch (const Error&) {
        removeFolders(plan.installation.folders);
        throw;
    }
    const Installation replaced = plan.replaced.value_or(Installation());
    for (auto file = replaced.files.rbegin(); file != replaced.files.rend(); ++file) {
        if (std::ranges::count(plan.files, file->path, &FileContents::path) == 0)
            restore(replaced, *file);
    }
}

std::vector<Message> uninstall(const Installation& installation)
{
    std::vector<Message> said;
    for (auto file = installation.files.rbegin(); file != installation.files.rend(); ++file)
        std::ranges::copy(restore(installation, *file), std::back_inserter(said));
    removeFile(recordPathOf(*installation.player));
    removeFolders(installation.folders);
    return said;
}

} // namespace polewright
