#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/level_run.h"
#include "audio/runs/sweep_run.h"
#include "core/base/text.h"
#include "core/design/assessment/verification.h"
#include "core/filter/output_choice.h"
#include "core/filter/system_filter.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

void runVerify(const Arguments& arguments)
{
    MeasureSettings settings = readMeasureSettings(arguments);
    if (settings.programme.channels.size() > 1 || settings.inputChannels.size() > 1)
        throw UsageError("Verifying takes one loudspeaker and one microphone. Run it once for each.");
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    if (arguments.has("--out"))
        static_cast<void>(arguments.outputPath()); // Before any sound is made.
    const SystemFilter filters = readFilterArgument(arguments, arguments.text("EQ.json"));
    requireIndependent(filters, arguments.text("EQ.json"));
    const Measurement before = readMeasurement(arguments.path("BEFORE"));
    if (!arguments.has("--output-channel") && before.take.outputChannel > 0)
        settings.programme.channels = {before.take.outputChannel};
    if (!arguments.has("--band") && before.take.band)
        settings.programme.sweep.band = before.take.band; // A tweeter gets no more bass than it had.
    const int output = settings.programme.channels.front();
    const FilterChannel* own = channelForOutput(filters, output);
    if (own == nullptr)
        throw Error("%1 has no channel for output %2. Choose one with --channel.", arguments.text("EQ.json"),
                    output);

    AudioSystem audio;
    if (!arguments.has("--no-level-check"))
        printWarnings(requireGoodLevels(audio, settings, terminalControl()));
    const FilterChannel& filter = settings.through.emplace(*own);
    printNote(Message("%1 plays on output %2.", filter.title(), output));
    const Measurement after = measure(audio, settings, terminalControl()).front().measurement;
    printProgress("", 1);
    for (const std::string& warning : after.take.warnings)
        printNote(Message("warning: %1", warning));
    if (arguments.has("--out"))
        writeImpulseResponses(arguments.path("--out"), {&after, 1});
    const Verification result = compareWithPrediction(before, filter.filter, after);
    if (arguments.has("--plot"))
        saveVerificationFigure(before.name, result, arguments.path("--plot"));
    if (!arguments.has("--json")) {
        printLine(Message(result.isSimulated ? "%1 This measurement is simulated." : "%1", result.verdict()));
        return;
    }
    printResult(toText({{"as_predicted", result.isAsPredicted()},
                        {"difference_db", result.fromPredictionDb},
                        {"difference_from_before_db", result.fromBeforeDb},
                        {"band_hz", {result.band.lowHz, result.band.highHz}},
                        {"simulated", result.isSimulated},
                        {"warnings", after.take.warnings},
                        {"frequency_hz", result.frequenciesHz},
                        {"before_db", result.beforeDb},
                        {"predicted_db", result.predictedDb},
                        {"measured_db", result.measuredDb}}));
}

} // namespace

Command verifyCommand()
{
    using Kind = Parameter::Kind;
    return {
        "verify", "Measure again through the equalizer, and compare the result with the prediction",
        "eq.json left.wav --output demo --input demo --plot verify.png",
        joined({{{"EQ.json", "", "The filter file", Kind::Required},
                 {"BEFORE", "", "The measurement without the equalizer, from where the microphone stands now",
                  Kind::Required},
                 outputParameter(),
                 inputDeviceParameter(),
                 {"--channel", "N", "The filter file's channel (default: the one for that output)"},
                 {"--plot", "FILE", "Draw the prediction and the result: .png, .svg or .pdf"},
                 {"--out", "IR.wav", "Keep the new measurement"},
                 {"--no-level-check", "", "Go straight to the sweep", Kind::Switch},
                 jsonSwitch()},
                measureParameters({OptionGroup::Signal}),
                measureParameters({"length", "wake", "decay", "input-channel", "streams", "countdown"}),
                inputCalibrationParameters()}),
        runVerify};
}

} // namespace polewright
