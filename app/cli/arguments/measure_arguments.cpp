#include "app/cli/arguments/measure_arguments.h"

#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/terminal.h"
#include "audio/devices/demo_systems.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/programme_file.h"
#include "core/measure/sound_pressure.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

Parameter measureParameter(const MeasureOption& option)
{
    Parameter parameter = parameterOf(option, "Measurement options");
    parameter.help += " (default " + option.format({}) + ')';
    return parameter;
}

std::vector<InputCalibration> readInputCalibrations(const Arguments& arguments)
{
    const Arguments::Values files = arguments.values("--calibration");
    const Arguments::Values sensitivities = arguments.values("--sensitivity");
    if (std::min(files.size(), sensitivities.size()) > 1 && files.size() != sensitivities.size())
        throw UsageError("--calibration is given %1 times, but --sensitivity %2 times. Give each once, or "
                         "once for each microphone.",
                         files.size(), sensitivities.size());
    std::vector<InputCalibration> calibrations(
        std::max({files.size(), sensitivities.size(), std::size_t{1}}));
    for (std::size_t i = 0; i < calibrations.size(); ++i) {
        InputCalibration& calibration = calibrations[i];
        if (!files.empty())
            calibration.microphone = readCalibration(pathFromUtf8(files[i % files.size()]));
        if (arguments.has("--card"))
            calibration.card = readCalibration(arguments.path("--card"));
        arguments.parse("--sensitivity", [&](std::string_view /*last*/) {
            calibration.sensitivityDbfs =
                parseSensitivity(sensitivities[i % sensitivities.size()], calibration.microphone);
        });
    }
    if (std::ranges::count(sensitivities, "file") > 0)
        printNote(Message("The sound level is an estimate from the file's Sens Factor, for an input volume "
                          "of 100%. A calibrator is more certain."));
    return calibrations;
}

} // namespace

Parameter outputParameter(Parameter::Kind kind)
{
    return {
        "--output", "DEVICE",
        "What plays: a number, a name or part of one from \"devices\", default, or demo. Also " +
            join(mapped(demoSystems, [](const DemoSystem& demo) { return std::string(demo.alias); }), ", "),
        kind};
}

Parameter inputDeviceParameter(Parameter::Kind kind)
{
    return {"--input", "DEVICE",
            "What records: a number, a name or part of one from \"devices\", default, or demo", kind};
}

Parameter notesParameter()
{
    return {"--notes", "TEXT", "Kept in the file, with the devices, the level and the date"};
}

Parameter calibrationParameter()
{
    return {"--calibration", "FILE", "The microphone's calibration file, whose curve is taken out"};
}

std::optional<Calibration> readCalibrationArgument(const Arguments& arguments)
{
    if (!arguments.has("--calibration"))
        return std::nullopt;
    return readCalibration(arguments.path("--calibration"), readReadOptions(arguments));
}

Parameters inputCalibrationParameters()
{
    constexpr const char* heading = "Calibration";
    return {{"--calibration", "FILE",
             "The microphone's file, whose curve is taken out. Once for all, or once for each",
             Parameter::Kind::Repeated, heading},
            {"--sensitivity", "DBFS|MV:VOLTS|file",
             "Gives levels in dB SPL: what 94 dB SPL records as (see \"calibrate\"); or mV/Pa and the RMS "
             "volts at full scale; or a UMIK file's Sens Factor",
             Parameter::Kind::Repeated, heading},
            {"--card", "FILE", "The sound card's own response, from \"calibrate card\"",
             Parameter::Kind::Optional, heading}};
}

Parameters measureParameters(std::initializer_list<OptionGroup> groups)
{
    Parameters parameters;
    for (const MeasureOption& option : measureOptions()) {
        if (std::ranges::count(groups, option.group) > 0)
            parameters.push_back(measureParameter(option));
    }
    return parameters;
}

Parameters measureParameters(std::initializer_list<const char*> names)
{
    return mapped(names, [](const char* name) { return measureParameter(measureOption(name)); });
}

MeasureSettings readMeasureSettings(const Arguments& arguments)
{
    MeasureSettings settings{.outputDevice = arguments.text("--output"),
                             .inputDevice = arguments.text("--input"),
                             .notes = arguments.text("--notes")};
    if (arguments.has("--output") && settings.outputDevice.empty())
        throw UsageError("--output is empty. Choose a device from \"polewright-cli devices\".");
    applyGivenOptions(measureOptions(), arguments, settings);
    settings.calibrations = readInputCalibrations(arguments);
    return settings;
}

std::optional<std::size_t> readSeatArgument(const Arguments& arguments, const System& system)
{
    std::optional<std::size_t> seat;
    arguments.parse("--seat", [&](std::string_view text) {
        const auto named = std::ranges::find(system.seats, text, &Seat::name);
        seat = named != system.seats.end()
                   ? named - system.seats.begin()
                   : parseWholeNumberIn(text, {1, static_cast<double>(system.seats.size())}) - 1;
    });
    return seat;
}

System withLevelArgument(System system, const Arguments& arguments,
                         std::initializer_list<const char*> refusedFlags)
{
    for (const char* flag : refusedFlags) {
        if (arguments.has(flag))
            throw UsageError(
                "%1 does not go with a system, which settles that for each output. Leave it out.", flag);
    }
    const double levelDbfs = arguments.number("--level", {SweepSettings::quietestDbfs, 0}).value_or(0);
    for (Output& output : system.outputs) {
        if (output.sweepLevelDbfs)
            output.sweepLevelDbfs = std::min(*output.sweepLevelDbfs, levelDbfs);
    }
    return system;
}

Programme readProgrammeArgument(const Arguments& arguments, const MeasureSettings& settings)
{
    Programme programme = readProgramme(arguments.path("--sweep"));
    if (const std::optional<int> channel = settings.programme.referenceChannel;
        channel && !programme.referTo(*channel))
        throw Error("%1 does not play all its timing marks on output %2. Write it with \"sweep --reference "
                    "%2\", and record it again.",
                    arguments.path("--sweep"), *channel);
    return programme;
}

MeasureSettings readOnePathSettings(const Arguments& arguments)
{
    MeasureSettings settings = readMeasureSettings(arguments);
    if (settings.programme.channels.size() > 1 || settings.inputChannels.size() > 1)
        throw UsageError("This takes one loudspeaker and one microphone. Run it once for each.");
    return settings;
}

} // namespace polewright
