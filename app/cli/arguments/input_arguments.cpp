#include "app/cli/arguments/input_arguments.h"

#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/import/rew_file.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/impedance_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/io/project/system_file.h"
#include "core/signal/curve.h"
#include "core/signal/time/gate_options.h"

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

std::size_t chosenAmong(const std::vector<std::string>& names, const Arguments& arguments, const char* what,
                        const std::string& file)
{
    return chooseByName(arguments.text(std::string("--") + what), names, Message(what), pathFromUtf8(file));
}

OpenedProject openAnySystem(const Arguments& arguments, const std::string& file, std::vector<Message>& notes)
{
    if (isProjectPath(pathFromUtf8(file)))
        return openNotingLosses(file, notes);
    SystemFile read = readSystemFile(pathFromUtf8(file), readReadOptions(arguments));
    for (const Message& warning : read.warnings)
        notes.emplace_back("warning: %1", warning);
    return {std::move(read.project)};
}

/// An option for one loudspeaker holds for the chosen one; for all if none is chosen, or if they share their
/// seats.
bool isMeant(const Inputs& inputs, const Output& output, const Arguments& arguments)
{
    return &output == &inputs.chosenOutput() || !arguments.has("--loudspeaker") ||
           inputs.system.isDescribed();
}

Inputs inputsOfProject(const Arguments& arguments, const std::string& file, std::vector<Message>& notes)
{
    auto [project, losses] = openAnySystem(arguments, file, notes);
    if (arguments.has("--measurement")) {
        const ListedMeasurement chosen = chooseMeasurement(project, arguments.text("--measurement"), file);
        if (chosen.measurement->isImpedance)
            throw Error("%1 is an impedance. Show it with overlay, or write it with edit --out.",
                        chosen.title);
        Measurement alone = *chosen.measurement;
        alone.weight = 1;
        return {System::of({outputOf(chosen.title, {std::move(alone)})}),
                Project{.settings = project.settings}};
    }
    if (project.system.outputs.empty() && !project.workbench.items.empty())
        throw Error("%1 holds no loudspeaker. Choose from its workbench with --measurement.", file);
    if (project.system.outputs.empty())
        throw Error("%1 holds no measurement that is whole. Give another project.", file);
    Inputs inputs{project.system.inChannelOrder(), std::move(project)};
    inputs.isDamaged = !losses.empty();
    if (arguments.has("--loudspeaker"))
        inputs.chosen = chosenAmong(mapped(inputs.system.outputs, std::mem_fn(&Output::name)), arguments,
                                    "loudspeaker", file);
    for (Output& output : inputs.system.outputs) {
        if (!arguments.has("--position") || !isMeant(inputs, output, arguments))
            continue;
        const auto names =
            mapped(output.measurements, [](const auto& measurement) { return measurement->name; });
        Measurement position = *output.measurements[chosenAmong(names, arguments, "position", file)];
        position.weight = 1;
        output.measurements = {std::make_shared<const Measurement>(std::move(position))};
    }
    return inputs;
}

/// In a described system it is that of the first seat that the output lacks, or of a new one.
void addTake(System& system, Output& output, Measurement take)
{
    if (!system.isDescribed()) {
        output.measurements.push_back(std::make_shared<const Measurement>(std::move(take)));
        return;
    }
    const auto isLacking = [&](const Seat& seat) { return output.measurementAt(seat.name) == nullptr; };
    if (std::ranges::none_of(system.seats, isLacking))
        system.addSeat();
    take.name = std::ranges::find_if(system.seats, isLacking)->name;
    system.setMeasurement(output.id, std::move(take));
}

/// The output that a take joins: the chosen one, the only one, or the one whose channel it records.
std::size_t placeForTake(const Inputs& inputs, const Measurement& take, const Arguments& arguments,
                         const std::string& project)
{
    const std::vector<Output>& outputs = inputs.system.outputs;
    if (outputs.size() == 1 || arguments.has("--loudspeaker"))
        return inputs.chosen;
    if (take.take.outputChannel == 0 ||
        std::ranges::count(outputs, take.take.outputChannel, &Output::deviceChannel) != 1)
        throw UsageError(
            "%1 holds several loudspeakers. Choose the one that the other files join with --loudspeaker.",
            project);
    return std::ranges::find(outputs, take.take.outputChannel, &Output::deviceChannel) - outputs.begin();
}

std::vector<Measurement> takesOfFile(const Arguments& arguments, const std::string& file,
                                     std::vector<Message>& notes)
{
    if (!holdsSystem(file))
        return {readPositionFile(pathFromUtf8(file), readReadOptions(arguments), notes)};
    const Inputs own = inputsOfProject(arguments, file, notes);
    return own.system.outputs[placeForTake(own, {}, arguments, file)].copyMeasurements();
}

/// Flags stand over all that is stored, a measurement's own gate too.
void overrideGates(System& system, const Arguments& arguments)
{
    for (Output& output : system.outputs) {
        for (std::shared_ptr<const Measurement>& own : output.measurements)
            own = withGateArguments(own, arguments);
    }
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
            "An impulse response, a frequency response, a project or a system file; several are positions of "
            "one loudspeaker",
            kind};
}

Parameters readOptionParameters()
{
    return mapped(readOptionTable(),
                  [](const ReadOption& option) { return parameterOf(option, "Reading files"); });
}

Parameters readingParameters()
{
    return joined(
        {{calibrationParameter(),
          {"--position-weights", "W:W...",
           "How much each position counts, in the order of the files (default 1 each)"},
          {"--loudspeaker", "N|NAME", "Of a project: only this loudspeaker"},
          {"--position", "N|NAME", "Of a project: only this position"},
          {"--measurement", "N|NAME",
           "Of a project: any one measurement as info lists it, such as a result on its workbench"}},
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

std::shared_ptr<const Measurement> withGateArguments(std::shared_ptr<const Measurement> measurement,
                                                     const Arguments& arguments)
{
    Gate gate = measurement->gate.value_or(Gate());
    applyGivenOptions(gateOptions(), arguments, gate);
    if (!measurement->gate || gate == measurement->gate)
        return measurement;
    Measurement changed = *measurement;
    changed.gate = gate;
    return std::make_shared<const Measurement>(std::move(changed));
}

OpenedProject readProjectArgument(const std::string& file)
{
    std::vector<Message> notes;
    OpenedProject opened = openNotingLosses(file, notes);
    std::ranges::for_each(notes, printNote);
    return opened;
}

ListedMeasurement chooseMeasurement(const Project& project, const std::string& choice,
                                    const std::string& file)
{
    const std::vector<ListedMeasurement> all = measurementsIn(project.system, project.workbench);
    if (all.empty())
        throw Error("%1 holds no measurement that is whole. Give another project.", file);
    return all[chooseByName(choice, mapped(all, std::mem_fn(&ListedMeasurement::title)),
                            Message("measurement"), pathFromUtf8(file))];
}

Measurement readAnyMeasurement(const Arguments& arguments, const std::string& file)
{
    const ReadOptions options = readReadOptions(arguments);
    if (const std::filesystem::path path = pathFromUtf8(file); isImpedancePath(path) || isRewFile(path)) {
        Reading reading = readAnyMeasurementFile(path, options);
        std::ranges::for_each(notesOn(reading, options), printNote);
        return std::move(reading.measurement);
    }
    std::vector<Message> notes;
    Measurement measurement = readPositionFile(pathFromUtf8(file), options, notes);
    std::ranges::for_each(notes, printNote);
    return measurement;
}

void changeProject(const std::string& file, bool mayBeNew, const std::function<void(Project&)>& change)
{
    const std::filesystem::path path = pathFromUtf8(file);
    if (!isProjectPath(path))
        throw UsageError("%1 is no name for a project. End it in .pwproj.", path);
    const std::string stamp = projectStamp(path);
    OpenedProject opened = stamp.empty() && mayBeNew ? OpenedProject() : readProjectArgument(file);
    if (!opened.losses.empty())
        failAsDamaged(file);
    Project& project = opened.project;
    const System before = project.system;
    change(project);
    followRecipes(project.system, project.workbench, interruption());
    for (const BenchItem& item : project.workbench.items) {
        if (!item.failure.empty())
            printNote(Message("warning: %1 stays as it was. %2", item.measurement->name, item.failure));
    }
    if (project.system != before)
        project.design = nullptr;
    saveProject(project, path, stamp);
}

void failAsDamaged(const std::string& file)
{
    throw Error("%1 is damaged, so its equalizers might reach the wrong loudspeakers. To go on with what is "
                "whole, save that with: project %1 --out NEW.pwproj",
                file);
}

Inputs readInputs(const Arguments& arguments, std::span<const std::string> files, std::vector<Message>& notes)
{
    const ReadOptions options = readReadOptions(arguments); // Bad usage is told before any file is read.
    const std::filesystem::path first = pathFromUtf8(files.front());
    const bool isWhole = isProjectPath(first) || isSystemFile(first, options);
    Inputs inputs = isWhole ? inputsOfProject(arguments, files.front(), notes)
                            : Inputs{System::of({{toUtf8(first.stem())}})};
    for (const std::string& file : files.subspan(isWhole ? 1 : 0)) {
        for (Measurement& take : takesOfFile(arguments, file, notes)) {
            inputs.chosen = placeForTake(inputs, take, arguments, files.front());
            addTake(inputs.system, inputs.system.outputs[inputs.chosen], std::move(take));
        }
    }
    overrideGates(inputs.system, arguments);
    if (!arguments.has("--calibration") && !arguments.has("--position-weights"))
        return inputs;
    for (Output& output : inputs.system.outputs) {
        if (std::vector<Measurement> positions = output.copyMeasurements();
            isMeant(inputs, output, arguments)) {
            calibrateAndWeigh(positions, arguments, notes);
            output.measurements = outputOf({}, std::move(positions)).measurements;
        }
    }
    for (Together& together : inputs.system.together) {
        if (const std::optional<Calibration> calibration = readCalibrationArgument(arguments))
            together.measurement =
                std::make_shared<const Measurement>(calibrated(*together.measurement, *calibration));
    }
    return inputs;
}

bool holdsSystem(const std::string& file)
{
    return isProjectPath(pathFromUtf8(file)) || isSystemFile(pathFromUtf8(file));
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
    if (inputs.system.outputs.size() > 1 && inputs.chosen == 0 && !arguments.has("--loudspeaker"))
        printNote(Message("The project holds several loudspeakers, of which the first is taken. Choose with "
                          "--loudspeaker: %1.",
                          numberedNames(mapped(inputs.system.outputs, std::mem_fn(&Output::name)))));
    if (inputs.chosenOutput().measurements.empty())
        throw Error("%1 has not been measured yet. Measure it, or remove it.",
                    excerpt(inputs.chosenOutput().name));
    return inputs.chosenOutput().copyMeasurements();
}

Parameter speakerParameter()
{
    return {"--speaker", "NAME INPUT", "In place of INPUT, once for each loudspeaker: each becomes a channel",
            Parameter::Kind::Groups};
}

Inputs readSpeakers(const Arguments& arguments)
{
    const Arguments::Values files = arguments.values("INPUT");
    const bool isJoined = arguments.has("--speaker") && files.size() == 1 && holdsSystem(files.front());
    if (files.empty() != arguments.has("--speaker") && !isJoined)
        throw UsageError("Give either INPUT files, or --speaker NAME INPUT... for each loudspeaker.");
    Inputs inputs = files.empty() ? Inputs() : readInputs(arguments, files);
    for (const Arguments::Values& speaker : arguments.groups("--speaker")) {
        if (speaker.size() < 2)
            throw UsageError(
                "--speaker needs a name and then a file or more, such as --speaker Left left.wav.");
        Inputs own = readInputs(arguments, std::span(speaker).subspan(1));
        const Output* known = isJoined ? inputs.system.outputNamed(speaker.front()) : nullptr;
        if (known == nullptr && inputs.system.isDescribed())
            throw Error("%1 has no output %2. Describe it there first.", files.front(),
                        excerpt(speaker.front()));
        Output& output =
            known != nullptr ? inputs.system.output(known->id) : inputs.system.add({speaker.front()});
        for (Measurement& take : chosenPositions(own, arguments))
            addTake(inputs.system, output, std::move(take));
        if (!inputs.project)
            inputs.project = std::move(own.project);
    }
    return inputs;
}

void keepChosen(Inputs& inputs, const Arguments& arguments)
{
    if (arguments.has("--loudspeaker") && !arguments.has("--speaker") && !inputs.system.isDescribed())
        inputs.system.outputs = {inputs.system.outputs[std::exchange(inputs.chosen, 0)]};
}

} // namespace polewright
