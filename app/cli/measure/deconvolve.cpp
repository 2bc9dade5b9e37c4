#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/measure/sweep_output.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/sweep_run.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void runDeconvolve(const Arguments& arguments)
{
    MeasureSettings settings = readMeasureSettings(arguments);
    arguments.parse("--channel",
                    [&](std::string_view text) { settings.inputChannels = parseChannels(text); });
    settings.requireConsistent();
    const Arguments::Values files = arguments.values("RECORDING");
    auto takes = mapped(files, [&](const std::string& file) {
        return readSounds(pathFromUtf8(file), settings.recordedChannels());
    });
    const Programme programme = readProgrammeArgument(arguments, settings);
    static_cast<void>(arguments.outputPath());

    std::vector<SweepResult> results;
    try {
        results = analyseChannels(
            std::move(takes), programme, settings,
            arguments.has("--average") ? Playings::Repeats : Playings::LoudspeakersInTurn, interruption());
    } catch (const Error& error) {
        throw Error("%1, with the sweep %2: %3", join(files, ", "), arguments.path("--sweep"), error.what());
    }
    saveSweepResults(results, arguments);
}

} // namespace

Command deconvolveCommand()
{
    return {"deconvolve", "Compute the impulse responses in a recording of sweeps",
            "recording.wav --sweep sweep.wav --out left.wav",
            joined({{{"RECORDING", "", "What the microphone heard. Several are repeats, and are averaged",
                      Parameter::Kind::RequiredList},
                     {"--sweep", "FILE", "What was played: our sweep, or another program's",
                      Parameter::Kind::Required}},
                    sweepOutputParameters(),
                    {{"--channel", "N[,N...]", "The recording's channels that hold a microphone (default 1)"},
                     {"--average", "",
                      "A sweep that is heard several times is repeats, not one loudspeaker after another",
                      Parameter::Kind::Switch},
                     notesParameter()},
                    measureParameters({"loopback", "reference"}),
                    inputCalibrationParameters()}),
            runDeconvolve};
}

} // namespace polewright
