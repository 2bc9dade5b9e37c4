#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/measure/measure_system.h"
#include "app/cli/measure/sweep_output.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/level_run.h"
#include "audio/runs/sweep_run.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// Holds the takes of a run that is to end in one file, so that an older file of that name outlives a
/// failure.
std::filesystem::path unfinishedPath(const Arguments& arguments)
{
    std::filesystem::path path = arguments.path("--out");
    const std::filesystem::path ending = path.extension();
    return (path.replace_extension() += "-unfinished") += ending;
}

void saveSoFar(std::span<const SweepResult> done, const Arguments& arguments)
{
    try {
        if (arguments.has("--split"))
            saveOneFileEach(done, arguments);
        else
            writeImpulseResponses(unfinishedPath(arguments),
                                  mapped(done, std::mem_fn(&SweepResult::measurement)));
    } catch (const Error& error) {
        printNote(Message("warning: %1", error.what())); // --out may be a pipe, with no folder around it.
    }
}

void measureLoudspeakers(AudioSystem& audio, const MeasureSettings& settings, const Arguments& arguments)
{
    std::vector<SweepResult> done;
    const auto keep = [&](const std::vector<SweepResult>& results) {
        done.insert(done.end(), results.begin(), results.end());
        if (done.size() < settings.programme.channels.size() * results.size())
            saveSoFar(done, arguments);
    };
    const auto tidyUp = [&] {
        if (std::error_code ignored; settings.programme.channels.size() > 1 && !arguments.has("--split"))
            std::filesystem::remove(unfinishedPath(arguments), ignored);
    };
    try {
        measure(audio, settings, terminalControl(), keep);
    } catch (const std::exception& error) {
        if (done.empty())
            throw;
        const std::vector<std::filesystem::path> paths = saveOneFileEach(done, arguments);
        tidyUp();
        throw Error("%1 The earlier takes are kept in %2.", error.what(), join(mapped(paths, toUtf8), ", "));
    }
    printProgress("", 1);
    saveSweepResults(done, arguments);
    tidyUp();
}

void runMeasure(const Arguments& arguments)
{
    if (arguments.has("SYSTEM.json")) {
        measureSystem(arguments);
        return;
    }
    if (!arguments.has("--out"))
        throw UsageError("--out is required, unless a system file names the takes.");
    if (arguments.has("--seat") || arguments.has("--again"))
        throw UsageError("--seat and --again need a system file. Start one with: system --template NAME");
    if (arguments.has("--output") == arguments.has("--sweep"))
        throw UsageError(
            "Give either --output DEVICE, or --sweep FILE for a file that another player plays.");
    const MeasureSettings settings = readMeasureSettings(arguments);
    static_cast<void>(arguments.outputPath()); // Before any sound is made.
    AudioSystem audio;
    if (!arguments.has("--sweep")) {
        if (!arguments.has("--no-level-check"))
            printWarnings(requireGoodLevels(audio, settings, terminalControl()));
        measureLoudspeakers(audio, settings, arguments);
        return;
    }
    const Programme programme = readProgrammeArgument(arguments, settings);
    printNote(Message("Listening. Play %1 now.", arguments.path("--sweep")));
    const std::vector<SweepResult> results =
        measurePlayedElsewhere(audio, settings, programme, terminalControl());
    printProgress("", 1);
    saveSweepResults(results, arguments);
}

} // namespace

Command measureCommand()
{
    using Group = OptionGroup;
    return {
        "measure", "Check the level, play a sweep, record it, and write the impulse response",
        "--output demo --input demo --output-channel 1,2 --out pair.wav",
        joined({{{"SYSTEM.json", "",
                  "In place of --out: a system file, whose missing takes are made seat by seat"},
                 outputParameter(Parameter::Kind::Optional),
                 inputDeviceParameter(),
                 {"--sweep", "FILE", "In place of --output: listen while another player plays this file"}},
                sweepOutputParameters(Parameter::Kind::Optional),
                {{"--seat", "N|NAME", "Only this seat of the system, where the microphone stands already"},
                 {"--again", "", "Replace the system's takes that are there", Parameter::Kind::Switch}},
                {{"--no-level-check", "", "Go straight to the sweep", Parameter::Kind::Switch},
                 notesParameter()},
                measureParameters({Group::Signal, Group::Programme, Group::Recording}),
                inputCalibrationParameters()}),
        runMeasure};
}

} // namespace polewright
