#include "audio/devices/installed_player.h"

#include "audio/devices/device_match.h"
#include "audio/devices/sound_server.h"
#include "core/base/text.h"

#include <algorithm>
#include <thread>
#include <utility>

namespace polewright {
namespace {

/// The server has just been restarted, so its sinks come one by one.
bool chooseSinkOnceThere(const std::string& serverName)
{
    for (int attempt = 0; attempt < 50; ++attempt) {
        if (chooseDefaultSink(serverName))
            return true;
        std::this_thread::sleep_for(std::chrono::milliseconds(100));
    }
    return false;
}

bool isOurSinkTheDefault()
{
    return std::ranges::any_of(serverDevices(), [](const Device& device) {
        return device.isDefaultOutput && device.serverName == equalizerSinkName;
    });
}

/// Nothing where PipeWire cannot be asked.
std::optional<Device> sinkToPlayOn(std::vector<Device> devices, std::string wanted)
{
    if (!devices.empty() && devices.front().hostApi != "PipeWire")
        throw Error("This computer's sound server is PulseAudio, which cannot run an export for PipeWire.");
    if (wanted.empty() && devices.empty())
        return {};
    if (wanted.empty() && isOurSinkTheDefault())
        wanted = installationIn(pipeWireSetup).value_or(Installation()).sink;
    std::erase_if(devices, [](const Device& device) { return device.serverName == equalizerSinkName; });
    const std::vector<Device> matches =
        bestMatches(devices, wanted.empty() ? "default" : wanted, Direction::Output);
    if (matches.size() != 1)
        throw Error(
            "It is not clear which output of PipeWire is meant. Make the one with your loudspeakers the "
            "default, or name it with --output.");
    return matches.front();
}

} // namespace

InstallPlan planUseOnComputer(const SystemFilter& designs, ExportSettings settings,
                              const std::filesystem::path& configuration, const Cancellation& cancellation)
{
    if (playerSetupFor(settings.format) != &pipeWireSetup)
        return planInstall(designs, settings, configuration, cancellation);
    const std::vector<Device> devices = serverDevices();
    const std::optional<Device> sink = sinkToPlayOn(devices, settings.sink);
    settings.sink = sink.value_or(Device()).serverName;
    InstallPlan plan = planInstall(designs, settings, configuration, cancellation);
    if (!sink)
        return plan;
    if (std::cmp_less(sink->outputChannels, plan.outputCount))
        throw Error("\"%1\" has %2 channels, but this export plays on %3. Choose another output, or another "
                    "profile for it.",
                    sink->name, sink->outputChannels, plan.outputCount);
    plan.changes.emplace_back(R"(Make "Polewright equalizer" the default output. It plays on "%1".)",
                              sink->name);
    for (const Device& device : devices) {
        if (device.serverName == "easyeffects_sink" || device.serverName == "jamesdsp_sink")
            plan.warnings.emplace_back("\"%1\" is running, and filters the sound too.", device.name);
    }
    return plan;
}

PlayerReport useOnComputer(const InstallPlan& plan)
{
    install(plan);
    const Installation& installation = plan.installation;
    const bool isPipeWire = installation.player == &pipeWireSetup;
    PlayerReport report{{Message("The equalizer is installed in %1.", installation.playerTitle())}};
    if (!installation.player->reload()) {
        report.lines.emplace_back(installation.player->reloadHint);
        if (isPipeWire)
            report.lines.emplace_back("Choose \"Polewright equalizer\" as the output.");
    } else if (isPipeWire && !chooseSinkOnceThere(std::string(equalizerSinkName))) {
        report.lines.emplace_back(
            "Choose \"Polewright equalizer\" as the output. If there is none, this PipeWire "
            "could not load it: try the form FIR.");
    } else {
        report.isInEffect = true;
    }
    return report;
}

PlayerReport removeFromComputer(const Installation& installation)
{
    const bool givesBackSink = !installation.sink.empty() && isOurSinkTheDefault();
    PlayerReport report{uninstall(installation)};
    report.isInEffect = installation.player->reload();
    if (!report.isInEffect)
        report.lines.emplace_back(installation.player->reloadHint);
    if (givesBackSink)
        chooseSinkOnceThere(installation.sink);
    return report;
}

std::optional<Message> dangerOfRemoving(const Installation& installation)
{
    if (!installation.guardsTweeter)
        return {};
    return Message("What is installed in %1 holds a crossover. Without it, a tweeter may get the whole band: "
                   "switch the amplifiers off first.",
                   installation.playerTitle());
}

std::optional<Message> equalizerInTheWayOf(const Device& output)
{
    if (output.serverName == equalizerSinkName)
        return Message(
            "This was measured through Polewright's own equalizer. To design a new one, choose the "
            "sound card itself as the output.");
    if (output.isSimulated || output.hostApi == "ASIO" || contains(output.name, "(hw:"))
        return {};
    for (const PlayerSetup* player : playerSetups) {
        // ALSA's names for the server lead to its default sink.
        const bool isPassed =
            player == &pipeWireSetup && (!output.serverName.empty() || output.hostApi != "ALSA");
        if (!isPassed && isInstalledIn(*player))
            return Message(
                "An equalizer of Polewright is installed in %1. If this output plays through it, remove "
                "it before you measure for a new one.",
                exportFormatNamed(player->format).title);
    }
    return {};
}

} // namespace polewright
