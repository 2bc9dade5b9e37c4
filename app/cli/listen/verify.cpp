#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/system_run.h"
#include "audio/runs/verify_run.h"
#include "core/base/text.h"
#include "core/filter/system_filter.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "core/signal/curve.h"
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
    Verified verified =
        verify(audio, settings, before, !arguments.has("--no-level-check"), terminalControl());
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
                               : "%1 has several channels for output %2. Give the system file as BEFORE.",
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
    settings =
        settingsThrough(settingsAsBefore(arguments, settings, *before, audio), aloneOn(own, output), 0);
    printNote(Message("%1 plays on output %2.", own.title(), output));
    const Verified verified = verifyAndDraw(audio, settings, {{output, before}}, arguments, before->name, 0);
    if (arguments.has("--json"))
        printResult(toText(verifiedJson(verified)));
    else
        printLine(verdictOf(verified.result));
}

Project readSystemBefore(const std::string& file)
{
    if (isProjectPath(pathFromUtf8(file))) {
        Project project = readProjectArgument(file).project;
        if (!project.system.isDescribed())
            throw Error("%1 describes no system. Give one loudspeaker's measurement as BEFORE.", file);
        return project;
    }
    SystemFile read = readSystemFile(pathFromUtf8(file), {}, MissingFiles::Allowed);
    printWarnings(read.warnings);
    return std::move(read.project);
}

std::vector<std::size_t> inputsToVerify(const SystemFilter& filter, const Arguments& arguments)
{
    std::vector<std::size_t> inputs = playedInputs(filter);
    arguments.parse("--only", [&](std::string_view text) {
        inputs = {inputs[parseChoice(toLowerAscii(text), mapped(inputs, [&](std::size_t input) {
                                         return toLowerAscii(inputTitle(filter, input));
                                     }))]};
    });
    if (inputs.empty())
        throw Error("%1 plays none of its inputs.", arguments.text("EQ.json"));
    return inputs;
}

void verifySystem(const Arguments& arguments, MeasureSettings settings)
{
    const Project project = readSystemBefore(arguments.text("BEFORE"));
    const System system =
        withLevelArgument(project.system, arguments, {"--channel", "--output-channel", "--band"});
    const SystemFilter filter = readFilterArgument(arguments, arguments.text("EQ.json"));
    const std::size_t seat = readSeatArgument(arguments, system).value_or(0);
    const SeatMeasurements before = measurementsAt(system, project.settings, seat, interruption());
    const std::vector<std::size_t> inputs = inputsToVerify(filter, arguments);
    for (const std::size_t input : inputs)
        requirePredictable(filter, input, before);

    AudioSystem audio;
    settings =
        settingsForSystem(system, settingsAsBefore(arguments, settings, *before.begin()->second, audio));
    if (!arguments.has("--level"))
        keepToLevelsOf(before, settings);
    printNote(Message("Measuring at %1, through the whole filter.", system.seats[seat].name));
    Json each = Json::array();
    for (const std::size_t input : inputs) {
        const std::string title = inputTitle(filter, input);
        const Verified verified = verifyAndDraw(audio, settingsThrough(settings, filter, input, title),
                                                before, arguments, title, inputs.size() > 1 ? input + 1 : 0);
        if (!arguments.has("--json"))
            printLine(Message("%1: %2", title, verdictOf(verified.result)));
        const Verification::Octave worst = verified.result.worstOctave();
        each.push_back({{"input", title},
                        {"worst_octave_db", worst.fromPredictionDb},
                        {"worst_octave_hz", worst.centreHz}});
        each.back().update(verifiedJson(verified));
    }
    if (!arguments.has("--json"))
        return;
    // A script that reads one result gets the worst.
    Json whole = *std::ranges::max_element(each, {}, [](const Json& one) {
        return std::pair(one["as_predicted"] == false, one["difference_db"].get<double>());
    });
    whole["seat"] = system.seats[seat].name;
    whole["inputs"] = each;
    printResult(toText(whole));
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
    if (holdsSystem(arguments.text("BEFORE")))
        verifySystem(arguments, settings);
    else if (arguments.has("--seat") || arguments.has("--only"))
        throw UsageError("--seat and --only need a system file or its project as BEFORE.");
    else
        verifyLoudspeaker(arguments, settings, readFilterArgument(arguments, arguments.text("EQ.json")));
}

} // namespace

Command verifyCommand()
{
    using Kind = Parameter::Kind;
    return {"verify", "Measure again through the equalizer, and compare the result with the prediction",
            "eq.json left.wav --output demo --input demo --plot verify.png",
            joined({{{"EQ.json", "", "The filter file", Kind::Required},
                     {"BEFORE", "",
                      "The measurement without the equalizer, from where the microphone stands now; or a "
                      "system file or its project, to verify the sum for each input",
                      Kind::Required},
                     outputParameter(Kind::Optional),
                     inputDeviceParameter(Kind::Optional),
                     {"--channel", "N", "The filter file's channel (default: the one for that output)"},
                     {"--seat", "N|NAME", "The system's seat at which the microphone stands (default 1)"},
                     {"--only", "INPUT", "One input of the system, such as FL (default: each in turn)"},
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
