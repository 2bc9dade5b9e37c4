#include "app/cli/arguments/input_arguments.h"

#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

OpenedProject openNotingLosses(const std::string& file, std::vector<Message>& notes)
{
    OpenedProject opened = openProject(pathFromUtf8(file));
    for (const Message& loss : opened.losses)
        notes.emplace_back("warning: %1 is damaged. %2", file, loss);
    return opened;
}

Measurement readPositionFile(const std::filesystem::path& path, const ReadOptions& options,
                             std::vector<Message>& notes)
{
    if (std::optional<Measurement> model = readModelAsMeasurement(path))
        return std::move(*model);
    Reading reading = readMeasurementFile(path, options);
    std::ranges::move(notesOn(reading, options), std::back_inserter(notes));
    return std::move(reading.measurement);
}

template <class Things>
std::size_t chosenAmong(const Things& things, const Arguments& arguments, const char* what,
                        const std::string& file)
{
    return chooseByName(arguments.text(std::string("--") + what),
                        mapped(things, [](const auto& thing) { return thing.name; }), Message(what),
                        pathFromUtf8(file));
}

Inputs inputsOfProject(const Arguments& arguments, const std::string& file, std::vector<Message>& notes)
{
    auto [project, losses] = openNotingLosses(file, notes);
    if (project.loudspeakers.empty())
        throw Error("%1 holds no measurement that is whole. Give another project.", file);
    Inputs inputs{project.channelsByOutput(), std::move(project)};
    inputs.isDamaged = !losses.empty();
    if (arguments.has("--loudspeaker"))
        inputs.chosen = chosenAmong(inputs.loudspeakers, arguments, "loudspeaker", file);
    for (std::size_t i = 0; i < inputs.loudspeakers.size() && arguments.has("--position"); ++i) {
        std::vector<Measurement>& positions = inputs.loudspeakers[i].positions;
        if (i == inputs.chosen || !arguments.has("--loudspeaker")) {
            positions = {positions[chosenAmong(positions, arguments, "position", file)]};
            positions.front().weight = 1;
        }
    }
    return inputs;
}

void calibrateAndWeigh(std::vector<Measurement>& positions, const Arguments& arguments,
                       std::vector<Message>& notes)
{
    if (const std::optional<Calibration> calibration = readCalibrationArgument(arguments)) {
        for (Measurement& position : positions) {
            if (!position.take.calibrations.empty())
                notes.emplace_back(
                    "warning: %1 is calibrated already, by %2. This curve is taken out as well.",
                    position.name, position.take.calibrations.front().name);
            position = calibrated(std::move(position), *calibration);
        }
    }
    arguments.parse("--position-weights", [&](std::string_view text) {
        const std::vector<double> weights = parseNumberList(text, {0, 1000});
        if (weights.size() != positions.size() || std::ranges::max(weights) == 0)
            throw UsageError("\"%1\" does not suit %2 position(s). Give one weight for each, not all 0.",
                             excerpt(text), positions.size());
        for (std::size_t i = 0; i < weights.size(); ++i)
            positions[i].weight = weights[i];
    });
}

} // namespace

Parameter inputParameter(Parameter::Kind kind)
{
    return {"INPUT", "",
            "An impulse response, a table of levels or a project; several are positions of one loudspeaker",
            kind};
}

Parameters readOptionParameters()
{
    return mapped(readOptionTable(),
                  [](const ReadOption& option) { return parameterOf(option, "Reading files"); });
}

Parameters readingParameters()
{
    return joined({{calibrationParameter(),
                    {"--position-weights", "W:W...",
                     "How much each position counts, in the order of the files (default 1 each)"},
                    {"--loudspeaker", "N|NAME", "Of a project: only this loudspeaker"},
                    {"--position", "N|NAME", "Of a project: only this position"}},
                   readOptionParameters()});
}

ReadOptions readReadOptions(const Arguments& arguments)
{
    ReadOptions options;
    applyGivenOptions(readOptionTable(), arguments, options);
    return options;
}

std::vector<Message> notesOn(const Reading& reading, const ReadOptions& options)
{
    const std::string& name = reading.measurement.name;
    std::vector<Message> notes =
        mapped(reading.doubts, [&](const Message& doubt) { return Message("warning: %1: %2", name, doubt); });
    if (reading.curves.size() > 1 && !reading.curves.back().empty() && options.curve.empty() &&
        options.channel == 1)
        notes.emplace_back("%1 holds several curves, of which the first is read. Choose with --curve: %2.",
                           name, numberedNames(reading.curves));
    return notes;
}

OpenedProject readProjectArgument(const std::string& file)
{
    std::vector<Message> notes;
    OpenedProject opened = openNotingLosses(file, notes);
    std::ranges::for_each(notes, printNote);
    return opened;
}

void failAsDamaged(const std::string& file)
{
    throw Error("%1 is damaged, so its equalizers might reach the wrong loudspeakers. To go on with what is "
                "whole, save that with: project %1 --out NEW.pwproj",
                file);
}

Inputs readInputs(const Arguments& arguments, std::span<const std::string> files, std::vector<Message>& notes)
{
    const ReadOptions options = readReadOptions(arguments);
    Inputs inputs;
    if (files.size() == 1 && isProjectPath(pathFromUtf8(files.front()))) {
        inputs = inputsOfProject(arguments, files.front(), notes);
    } else {
        inputs.loudspeakers = {{toUtf8(pathFromUtf8(files.front()).stem())}};
        std::vector<Measurement>& positions = inputs.loudspeakers.front().positions;
        for (const std::string& file : files) {
            if (isProjectPath(pathFromUtf8(file))) {
                Inputs own = inputsOfProject(arguments, file, notes);
                if (own.loudspeakers.size() > 1 && !arguments.has("--loudspeaker"))
                    throw UsageError("%1 holds several loudspeakers. Choose the one that the other files "
                                     "join with --loudspeaker.",
                                     file);
                std::ranges::move(own.loudspeakers[own.chosen].positions, std::back_inserter(positions));
                if (&file == files.data())
                    inputs.project = std::move(own.project);
                continue;
            }
            positions.push_back(readPositionFile(pathFromUtf8(file), options, notes));
        }
    }
    for (std::size_t i = 0; i < inputs.loudspeakers.size(); ++i) {
        if (i == inputs.chosen || !arguments.has("--loudspeaker"))
            calibrateAndWeigh(inputs.loudspeakers[i].positions, arguments, notes);
    }
    return inputs;
}

Inputs readInputs(const Arguments& arguments, std::span<const std::string> files)
{
    std::vector<Message> notes;
    try {
        Inputs inputs = readInputs(arguments, files, notes);
        std::ranges::for_each(notes, printNote);
        return inputs;
    } catch (const Error&) {
        std::ranges::for_each(notes, printNote);
        throw;
    }
}

std::vector<Measurement> chosenPositions(const Inputs& inputs, const Arguments& arguments)
{
    if (inputs.loudspeakers.size() > 1 && !arguments.has("--loudspeaker"))
        printNote(Message("The project holds several loudspeakers, of which the first is taken. Choose with "
                          "--loudspeaker: %1.",
                          numberedNames(mapped(inputs.loudspeakers, std::mem_fn(&MeasuredChannel::name)))));
    return inputs.loudspeakers[inputs.chosen].positions;
}

Parameter speakerParameter()
{
    return {"--speaker", "NAME INPUT", "In place of INPUT, once for each loudspeaker: each becomes a channel",
            Parameter::Kind::Groups};
}

Inputs readSpeakers(const Arguments& arguments)
{
    if (arguments.has("INPUT") == arguments.has("--speaker"))
        throw UsageError("Give either INPUT files, or --speaker NAME INPUT... for each loudspeaker.");
    Inputs inputs;
    if (arguments.has("INPUT")) {
        inputs = readInputs(arguments, arguments.values("INPUT"));
        if (arguments.has("--loudspeaker"))
            inputs.loudspeakers = {inputs.loudspeakers[std::exchange(inputs.chosen, 0)]};
        return inputs;
    }
    for (const Arguments::Values& speaker : arguments.groups("--speaker")) {
        if (speaker.size() < 2)
            throw UsageError(
                "--speaker needs a name and then a file or more, such as --speaker Left left.wav.");
        Inputs own = readInputs(arguments, std::span(speaker).subspan(1));
        inputs.loudspeakers.push_back({speaker.front(), chosenPositions(own, arguments)});
        if (!inputs.project)
            inputs.project = std::move(own.project);
    }
    return inputs;
}

} // namespace polewright
