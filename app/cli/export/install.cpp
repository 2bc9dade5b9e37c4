#include "app/cli/export/install.h"

#include "app/cli/terminal/terminal.h"
#include "audio/devices/installed_player.h"
#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

const char* formatOfPlayer(const std::filesystem::path& configuration)
{
    const std::string ending = endingOf(configuration);
    if (ending == ".yml" || ending == ".yaml")
        return camillaDspSetup.format;
    const bool isApo = ending == ".txt" || pipeWireSetup.usualConfiguration().empty();
    return (isApo ? equalizerApoSetup : pipeWireSetup).format;
}

std::vector<std::string> pathsOf(const Installation& installation)
{
    return mapped(installation.files, [](const Installation::File& file) { return toUtf8(file.path); });
}

} // namespace

Parameters installParameters()
{
    constexpr auto toggle = Parameter::Kind::Switch;
    constexpr auto optional = Parameter::Kind::Optional;
    const std::string heading = "On this computer";
    return {{"--install", "", "Puts the export into PipeWire, Equalizer APO or CamillaDSP, with a backup",
             toggle, heading},
            {"--uninstall", "", "Takes it out again: out of the player of --format, or else of all", toggle,
             heading},
            {"--dry-run", "", "Only shows what --install would change", toggle, heading},
            {"--player-config", "FILE", "The configuration that the player runs. CamillaDSP's must be named",
             optional, heading},
            {"--output", "DEVICE", "The sink that PipeWire plays it on; otherwise the one in use", optional,
             heading},
            {"--amplifiers-off", "", "Lets --uninstall remove a crossover that protects a tweeter", toggle,
             heading}};
}

void runInstall(const Arguments& arguments, const SystemFilter& designs, ExportSettings settings)
{
    const std::filesystem::path configuration = arguments.path("--player-config");
    if (settings.format.empty())
        settings.format = formatOfPlayer(configuration);
    settings.sink = arguments.text("--output");
    if (!settings.sink.empty() && settings.format != pipeWireSetup.format)
        throw UsageError("--output is only for PipeWire.");
    const InstallPlan plan = planUseOnComputer(designs, settings, configuration, interruption());
    const bool isJson = arguments.has("--json");
    printWarnings(plan.warnings);
    if (!isJson)
        std::ranges::for_each(plan.changes,
                              [](const Message& change) { printLine(Message("- %1", change)); });
    const PlayerReport report =
        arguments.has("--dry-run") ? PlayerReport{{Message("Nothing was changed.")}} : useOnComputer(plan);
    if (!isJson) {
        std::ranges::for_each(report.lines, printLine);
        return;
    }
    printResult(toText({{"format", settings.format},
                        {"files", pathsOf(plan.installation)},
                        {"changes", textsOf(plan.changes)},
                        {"warnings", textsOf(plan.warnings)},
                        {"installed", !arguments.has("--dry-run")},
                        {"in_effect", report.isInEffect},
                        {"remarks", textsOf(report.lines)}}));
}

void runUninstall(const Arguments& arguments)
{
    const std::string format =
        arguments.has("--format") ? exportFormatNamed(arguments.text("--format")).name : "";
    std::vector<Installation> found;
    for (const PlayerSetup* player : playerSetups) {
        const auto installation =
            format.empty() || format == player->format ? installationIn(*player) : std::nullopt;
        if (!installation)
            continue;
        if (const auto danger = dangerOfRemoving(*installation); danger && !arguments.has("--amplifiers-off"))
            throw Error("%1 Then add --amplifiers-off.", *danger);
        found.push_back(*installation);
    }
    Json removed = Json::array();
    for (const Installation& installation : found) {
        const PlayerReport report = removeFromComputer(installation);
        removed.push_back({{"format", installation.player->format},
                           {"files", pathsOf(installation)},
                           {"in_effect", report.isInEffect},
                           {"remarks", textsOf(report.lines)}});
        if (!arguments.has("--json"))
            std::ranges::for_each(report.lines, printLine);
    }
    if (arguments.has("--json"))
        printResult(toText({{"removed", removed}}));
    else if (found.empty())
        printLine(Message("Nothing is installed."));
}

} // namespace polewright
