#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/measure/sweep_output.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/sweep_run.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::vector<SweepResult> measureKeepingEarlierTakes(AudioSystem& audio, const MeasureSettings& settings,
                                                    const Arguments& arguments)
{
    std::vector<SweepResult> done;
    try {
        return measure(audio, settings, terminalControl(), [&](const std::vector<SweepResult>& results) {
            done.insert(done.end(), results.begin(), results.end());
        });
    } catch (const std::exception& error) {
        if (done.empty())
            throw;
        throw Error("%1 The earlier takes are kept in %2.", error.what(),
                    join(mapped(saveOneFileEach(done, arguments), toUtf8), ", "));
    }
}

void runMeasure(const Arguments& arguments)
{
    if (arguments.has("--output") == arguments.has("--sweep"))
        throw UsageError(
            "Give either --output DEVICE, or --sweep FILE for a file that another player plays.");
    const MeasureSettings settings = readMeasureSettings(arguments);
    static_cast<void>(arguments.outputPath()); // Before any sound is made.
    AudioSystem audio;
    std::vector<SweepResult> results;
    if (arguments.has("--sweep")) {
        const Programme programme = readProgrammeArgument(arguments, settings);
        printNote(Message("Listening. Play %1 now.", arguments.path("--sweep")));
        results = measurePlayedElsewhere(audio, settings, programme, terminalControl());
    } else {
        if (!arguments.has("--no-level-check"))
            requireGoodLevel(audio, settings);
        results = measureKeepingEarlierTakes(audio, settings, arguments);
    }
    printProgress("", 1);
    saveSweepResults(results, arguments);
}

} // namespace

Command measureCommand()
{
    using Group = MeasureOptionGroup;
    return {
        "measure", "Check the level, play a sweep, record it, and write the impulse response",
        "--output demo --input demo --output-channel 1,2 --out pair.wav",
        joined({{outputParameter(Parameter::Kind::Optional),
                 inputDeviceParameter(),
                 {"--sweep", "FILE", "In place of --output: listen while another player plays this file"}},
                sweepOutputParameters(),
                {{"--no-level-check", "", "Go straight to the sweep", Parameter::Kind::Switch},
                 notesParameter()},
                measureParameters({Group::Signal, Group::Programme, Group::Recording}),
                inputCalibrationParameters()}),
        runMeasure};
}

} // namespace polewright
