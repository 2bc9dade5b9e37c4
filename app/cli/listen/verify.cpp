#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/verify_run.h"
#include "core/base/text.h"
#include "core/filter/system_filter.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

Json verifiedJson(const Verified& verified)
{
    const Verification& result = verified.result;
    return {{"as_predicted", result.isAsPredicted()},
            {"difference_db", result.fromPredictionDb},
            {"difference_from_before_db", result.fromBeforeDb},
            {"band_hz", {result.band.lowHz, result.band.highHz}},
            {"simulated", result.isSimulated},
            {"warnings", verified.after.take.warnings},
            {"frequency_hz", result.frequenciesHz},
            {"before_db", result.beforeDb},
            {"predicted_db", result.predictedDb},
            {"measured_db", result.measuredDb}};
}

Message verdictOf(const Verification& result)
{
    return Message(result.isSimulated ? "%1 This measurement is simulated." : "%1", result.verdict());
}

MeasureSettings settingsAsBefore(const Arguments& arguments, const MeasureSettings& given,
                                 const Measurement& before, AudioSystem& audio)
{
    MeasureSettings settings = settingsOfTake(given, before, audio, arguments.has("--input-channel"));
    if (!before.take.calibrations.empty() && settings.calibrationOf(0).curves().empty())
        printNote(Message("warning: %1 was calibrated with %2. Give that file with --calibration.",
                          before.name, before.take.calibrations.front().name));
    return settings;
}

/// @param number Of the plot, or 0 if there is only one.
Verified verifyAndDraw(AudioSystem& audio, const MeasureSettings& settings, const SeatMeasurements& before,
                       const Arguments& arguments, const std::string& title, std::size_t number)
{
    Verified verified = verify(audio, settings, before, !arguments.has("--no-level-check"), terminalControl());
    printProgress("", 1);
    printWarnings(verified.advice);
    for (const std::string& warning : verified.after.take.warnings)
        printNote(Message("warning: %1", warning));
    if (arguments.has("--out"))
        writeImpulseResponses(arguments.outputPath("--out", number), {&verified.after, 1});
    if (arguments.has("--plot"))
        saveVerificationFigure(title, verified.result, arguments.outputPath("--plot", number));
    return verified;
}

const FilterChannel& channelOn(const SystemFilter& filter, int output, const std::string& file)
{
    if (filter.size() == 1 && filter.others != OtherChannels::Silent)
        return filter.front();
    const auto count = std::ranges::count(filter, output, &FilterChannel::output);
    if (count != 1)
        throw Error(count == 0 ? "%1 has no channel for output %2. Choose one with --channel."
                               : "%1 has several channels for output %2. Choose one with --channel.",
                    file, output);
    return *std::ranges::find(filter, output, &FilterChannel::output);
}

void verifyLoudspeaker(const Arguments& arguments, MeasureSettings settings, const SystemFilter& filter)
{
    const auto before = std::make_shared<const Measurement>(readMeasurement(arguments.path("BEFORE")));
    if (!arguments.has("--output-channel") && before->take.outputChannel > 0)
        settings.programme.channels = {before->take.outputChannel};
    if (!arguments.has("--band") && before->take.band)
        settings.programme.sweep.band = before->take.band; // A tweeter gets no more bass than it had.
    const int output = settings.programme.channels.front();
    const FilterChannel& own = channelOn(filter, output, arguments.text("EQ.json"));

    AudioSystem audio;
    settings = settingsThrough(settingsAsBefore(arguments, settings, *before, audio), aloneOn(own, output), 0);
    printNote(Message("%1 plays on output %2.", own.title(), output));
    const Verified verified = verifyAndDraw(audio, settings, {{output, before}}, arguments, before->name, 0);
    if (arguments.has("--json"))
        printResult(toText(verifiedJson(verified)));
    else
        printLine(verdictOf(verified.result));
}

void runVerify(const Arguments& arguments)
{
    const MeasureSettings settings = readMeasureSettings(arguments);
    if (settings.programme.channels.size() > 1 || settings.inputChannels.size() > 1)
        throw UsageError("Verifying takes one loudspeaker and one microphone. Run it once for each.");
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    if (arguments.has("--out"))
        static_cast<void>(arguments.outputPath()); // Before any sound is made.
    verifyLoudspeaker(arguments, settings, readFilterArgument(arguments, arguments.text("EQ.json")));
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
                 outputParameter(Kind::Optional),
                 inputDeviceParameter(Kind::Optional),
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
