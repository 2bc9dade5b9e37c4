#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/lab/lab_arguments.h"
#include "audio/runs/recorded_sweep_run.h"
#include "audio/take/measure_options.h"
#include "core/io/lab/lab_files.h"

namespace polewright {
namespace {

constexpr std::array sweepOptions{"output-channel", "input-channel", "level", "length"};

LabInput inputToModel(const Arguments& arguments)
{
    const bool isLive = arguments.has("--output") && arguments.has("--input");
    if (isLive == arguments.has("INPUT"))
        throw UsageError("Give either INPUT, or --output and --input to play and record a sweep now.");
    if ((isLive || arguments.has("--sweep")) && arguments.number("--order", {1, 100}).value_or(1) < 2)
        throw UsageError(
            "A sweep with its recording gives a model of the distortion. Give --order 2 or more.");
    if (isLive) {
        MeasureSettings settings;
        settings.outputDevice = arguments.text("--output");
        settings.inputDevice = arguments.text("--input");
        for (const char* name : sweepOptions)
            applyGivenOptions(std::span(&measureOption(name), 1), arguments, settings);
        applyGivenOptions(std::span(&measureOption("band"), 1), arguments, settings);
        settings.calibrations = {{readCalibrationArgument(arguments)}};
        AudioSystem audio;
        return recordSweep(audio, settings, terminalControl());
    }
    if (arguments.has("--sweep"))
        return {arguments.text("INPUT"),
                {readSoundPath(arguments.path("--sweep"), 1),
                 readSoundPath(arguments.path("INPUT"), 2, arguments.channel())}};
    const std::vector<Measurement> positions =
        chosenPositions(readInputs(arguments, arguments.values("INPUT")), arguments);
    if (positions.size() > 1)
        throw UsageError("A model is of one response, but there are %1. Choose one with --position.",
                         positions.size());
    return {positions.front().name, {{1, 1, std::make_shared<const Measurement>(positions.front())}}};
}

} // namespace

Command modelCommand()
{
    using Kind = Parameter::Kind;
    Parameters recording{{"--sweep", "FILE", "The sweep that INPUT is a recording of"},
                         outputParameter(Kind::Optional),
                         inputDeviceParameter(Kind::Optional)};
    for (const char* name : sweepOptions)
        recording.push_back(measureParameters({name}).front());
    for (Parameter& parameter : recording)
        parameter.heading = "For a model of the distortion, with --order";
    return labCommand(
        LabToolKind::Model, "body.wav --sections 50 --fir-taps 200 --out model.json",
        joined({{{"INPUT", "",
                  "An impulse response, a frequency response or a project; or a recording of --sweep"}},
                readingParameters(),
                recording}),
        true, [](const Arguments& arguments) {
            runLabTool(LabToolKind::Model, arguments, [&] { return inputToModel(arguments); });
        });
}

} // namespace polewright
