#include "app/cli/measure/measure_system.h"

#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/measure/sweep_output.h"
#include "app/cli/terminal/keyboard.h"
#include "app/cli/terminal/terminal.h"
#include "audio/devices/demo_systems.h"
#include "audio/runs/level_run.h"
#include "audio/runs/system_run.h"
#include "audio/take/route.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/system_file.h"

#include <chrono>
#include <map>
#include <set>
#include <thread>

namespace polewright {
namespace {

/// The outputs to measure, by seat.
using WantedTakes = std::map<std::size_t, std::vector<OutputId>>;

WantedTakes wantedTakes(const System& system, const MeasureSettings& given, const Arguments& arguments)
{
    const bool isChosen = arguments.has("--output-channel");
    const MeasureSettings all = settingsForSystem(system, given);
    for (const int channel : given.programme.channels) {
        if (isChosen && !all.programme.outputs.contains(channel))
            throw UsageError("The system has no output on channel %1.", channel);
    }
    const std::optional<std::size_t> onlySeat = readSeatArgument(arguments, system);
    WantedTakes wanted;
    for (std::size_t seat = onlySeat.value_or(0); seat <= onlySeat.value_or(system.seats.size() - 1);
         ++seat) {
        for (const Output& output : system.outputs) {
            const TakeState state = stateOfTake(system, output, seat, all);
            if ((state == TakeState::Missing || arguments.has("--again")) &&
                (!isChosen || std::ranges::count(given.programme.channels, output.channel) > 0))
                wanted[seat].push_back(output.id);
            else if (state == TakeState::OutOfStep)
                printNote(Message("warning: %1, %2 may not share its timing with the other takes. If in "
                                  "doubt, measure that seat with --seat %3 --again.",
                                  output.name, system.seats[seat].name, seat + 1));
        }
    }
    return wanted;
}

void requireOwnFiles(const SystemFile& file, const WantedTakes& wanted)
{
    std::multiset<std::filesystem::path> named;
    for (const auto& paths : file.files) {
        for (const std::filesystem::path& path : paths)
            named.insert(path.lexically_normal());
    }
    for (const auto& [seat, outputs] : wanted) {
        for (const OutputId id : outputs) {
            const std::filesystem::path& path = file.files[file.project.system.placeOf(id)][seat];
            if (endingOf(path) != ".wav" || named.count(path.lexically_normal()) > 1)
                throw Error("%1 cannot hold a new take. Give each take a .wav file of its own in the system "
                            "file.",
                            path);
            std::error_code ignored;
            std::filesystem::create_directories(path.parent_path(), ignored);
            requireWritable(path);
        }
    }
}

void awaitMicrophone(const System& system, std::size_t seat)
{
    // What was typed during the last sweep is no answer.
    if (const Keyboard terminal(false); terminal.isOpen()) {
        while (terminal.nextKey().value_or('q') != 'q') {
        }
    }
    printNote(Message("%1 Then press Enter, or q to stop.", placementAt(system, seat)));
    const Keyboard keyboard(true);
    for (char key = 0; key != '\n' && key != '\r'; key = keyboard.nextKey().value_or(0)) {
        interruption().throwIfRequested();
        if (key == 'q' || !keyboard.isOpen())
            throw Error("Stopped before %1. Run this again to go on; with --seat %2 it asks nothing.",
                        system.seats[seat].name, seat + 1);
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
}

void printOutcome(const System& system, const Json& takes, const Arguments& arguments)
{
    const std::size_t missing = system.outputs.size() * system.seats.size() - system.measurementCount();
    if (arguments.has("--json"))
        printResult(toText({{"takes", takes}, {"missing", missing}}));
    else if (missing > 0)
        printLine(Message("%1 take(s) are still missing. Go on with: measure %2", missing,
                          arguments.path("SYSTEM.json")));
    else
        printLine(Message(takes.empty() ? "All takes of %1 are there. --again replaces them."
                                        : "All takes are there. Next: design %1 --out eq.json",
                          arguments.path("SYSTEM.json")));
}

} // namespace

void measureSystem(const Arguments& arguments)
{
    const MeasureSettings given = readMeasureSettings(arguments);
    const SystemFile file = readSystemFile(arguments.path("SYSTEM.json"), {}, MissingFiles::Allowed);
    if (file.files.empty())
        throw UsageError(
            "%1 names no files to measure into. Start a system file with: system --template NAME",
            arguments.path("SYSTEM.json"));
    printWarnings(file.warnings);
    const System planned =
        withLevelArgument(file.project.system, arguments, {"--out", "--split", "--sweep", "--band"});
    if (!arguments.has("--output"))
        throw UsageError("--output is missing. Choose a device from \"polewright-cli devices\".");
    const WantedTakes wanted = wantedTakes(planned, given, arguments);
    requireOwnFiles(file, wanted);

    AudioSystem audio;
    System system = planned;
    Json takes = Json::array();
    std::set<OutputId> checked;
    for (const auto& [seat, outputs] : wanted) {
        MeasureSettings settings = given;
        // The demo room is also found by its number, or by a part of its name.
        settings.inputDevice =
            findRouteWithOutput(audio, settingsForSystem(planned, given)).input.device.label();
        const bool isDemo = isDemoRoom(settings.inputDevice);
        settings.inputDevice = isDemo ? settings.inputDevice : given.inputDevice;
        const MeasureSettings atSeat = settingsAtSeat(planned, seat, outputs, settings);
        if (!isDemo && !arguments.has("--seat") && planned.seats.size() > 1)
            awaitMicrophone(planned, seat);

        std::vector<OutputId> unchecked = outputs;
        std::erase_if(unchecked, [&](OutputId id) { return !checked.insert(id).second; });
        if (!unchecked.empty() && !arguments.has("--no-level-check"))
            printWarnings(requireGoodLevels(audio, settingsAtSeat(planned, seat, unchecked, settings),
                                            terminalControl()));
        const auto keep = [&, place = seat](OutputId id, const SweepResult& result) {
            const std::filesystem::path& path = file.files[planned.placeOf(id)][place];
            writeImpulseResponses(path, {&result.measurement, 1});
            system.setMeasurement(id, result.measurement);
            printProgress("", 1);
            const std::string verdict = reportTake(result, Message("%1", path), arguments);
            printResult(arguments.has("--json") ? "" : verdict);
            takes.push_back({{"output", planned.output(id).name}, {"seat", result.measurement.name}});
            takes.back().update(sweepResultJson(result, path, 1));
        };
        measureSeat(audio, planned, seat, atSeat, terminalControl(), keep);
    }
    printOutcome(system, takes, arguments);
}

} // namespace polewright
