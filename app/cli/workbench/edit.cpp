#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/workbench/saving.h"
#include "core/base/text.h"
#include "core/io/project/project_file.h"
#include "core/signal/time/gate_options.h"

#include <QColor>

namespace polewright {
namespace {

constexpr std::array lookFlags{"--shown", "--colour", "--offset"};

bool changesGate(const Arguments& arguments)
{
    return std::ranges::any_of(gateOptions(),
                               [&](const Option<Gate>& option) { return arguments.has(flagOf(option)); });
}

void editOwnParts(Measurement& measurement, const Arguments& arguments)
{
    if (arguments.has("--notes"))
        measurement.take.notes = arguments.text("--notes");
    if (arguments.has("--no-gate"))
        measurement.gate.reset();
    if (!changesGate(arguments))
        return;
    if (measurement.impulseResponse() == nullptr)
        throw Error("%1 is a frequency response, which cannot be gated. Give its impulse response.",
                    measurement.name);
    Gate gate = measurement.gate.value_or(Gate());
    applyGivenOptions(gateOptions(), arguments, gate);
    warnOfIdleOptions(gateOptions(), OptionGroup::Analysis, arguments, gate);
    measurement.gate = gate;
}

void editLook(Project& project, const ListedMeasurement& chosen, const Arguments& arguments)
{
    TraceKey key{TraceKey::Kind::Measured, chosen.measurement->id};
    arguments.parse("--curve-kind", [&](std::string_view text) {
        key.kind = static_cast<TraceKey::Kind>(parseChoice(text, {"measured", "predicted", "target"}));
    });
    if (key.kind != TraceKey::Kind::Measured && chosen.output == 0)
        throw Error("%1 belongs to no loudspeaker, so it has no prediction and no target.", chosen.title);
    key.id = key.kind == TraceKey::Kind::Target ? chosen.output : key.id;
    TraceLook& look = project.workbench.lookOf(key);
    look.isShown = true;
    arguments.parse("--shown",
                    [&](std::string_view text) { look.isShown = parseChoice(text, {"off", "on"}) == 1; });
    arguments.parse("--colour", [&](std::string_view text) {
        const QColor colour(QString::fromUtf8(text));
        if (!colour.isValid())
            throw UsageError("\"%1\" is no colour. Give one such as #cc3300, or teal.", excerpt(text));
        look.colour = colour.rgb() & 0xFFFFFF;
    });
    look.offsetDb = arguments.number("--offset", traceOffsetRangeDb).value_or(look.offsetDb);
}

void renameIn(Project& project, const ListedMeasurement& chosen, const std::string& name)
{
    if (trim(name).empty() ||
        (chosen.output != 0 && project.system.output(chosen.output).measurementAt(name) != nullptr))
        throw Error("\"%1\" is empty, or taken already. Choose another name.", excerpt(name));
    renameMeasurement(chosen.measurement->id, name, project.system, project.workbench);
}

void removeFrom(Project& project, const ListedMeasurement& chosen, const Arguments& arguments)
{
    removeMeasurement(chosen.measurement->id, project.system, project.workbench);
    if (const std::vector<std::string> orphans = forgetWhatIsGone(project.system, project.workbench);
        !orphans.empty() && !arguments.has("--force"))
        throw Error(
            "%1 is a source of: %2. With --force it is removed, and those keep their curves as they are.",
            chosen.title, join(orphans, "; "));
}

void editChosen(Project& project, const Arguments& arguments)
{
    const ListedMeasurement chosen =
        chooseMeasurement(project, arguments.text("--measurement"), arguments.text("FILE"));
    const MeasurementId id = chosen.measurement->id;
    if (arguments.has("--notes") || arguments.has("--no-gate") || changesGate(arguments))
        editMeasurement(id, project.system, project.workbench,
                        [&](Measurement& own) { editOwnParts(own, arguments); });
    if (arguments.has("--name"))
        renameIn(project, chosen, arguments.text("--name"));
    if (std::ranges::any_of(lookFlags, [&](const char* flag) { return arguments.has(flag); }))
        editLook(project, chosen, arguments);
    const SharedMeasurement edited = sourcesOf({.sources = {id}}, project.system, project.workbench).front();
    if (arguments.has("--as-loudspeaker")) {
        if (chosen.output != 0 || project.system.isDescribed())
            throw Error("Only a measurement of the workbench becomes a loudspeaker, and only among "
                        "independent ones. To "
                        "design it by itself, give design --measurement.");
        project.system.add(asOutput(edited, project.system));
    }
    if (arguments.has("--out"))
        saveMeasurement(*edited, arguments.outputPath());
    if (arguments.has("--remove"))
        removeFrom(project, chosen, arguments);
}

void editFile(const Arguments& arguments)
{
    for (const char* flag : {"--measurement", "--name", "--add", "--remove", "--as-loudspeaker", "--shown",
                             "--colour", "--offset"}) {
        if (arguments.has(flag))
            throw UsageError("%1 is for a project. A file takes notes and a gate.", flag);
    }
    if (!arguments.has("--out"))
        throw UsageError("A measurement's file is never changed in its place. Give --out.");
    const std::filesystem::path path = arguments.outputPath();
    Measurement measurement = readAnyMeasurement(arguments, arguments.text("FILE"));
    editOwnParts(measurement, arguments);
    saveMeasurement(measurement, path);
    printWritten(path, arguments);
}

void runEdit(const Arguments& arguments)
{
    if (!isProjectPath(arguments.path("FILE"))) {
        editFile(arguments);
        return;
    }
    if (!arguments.has("--measurement") && !arguments.has("--add"))
        throw UsageError("Choose what to edit with --measurement, or give files to --add.");
    changeProject(arguments.text("FILE"), arguments.has("--add"), [&](Project& project) {
        for (const std::string& file : arguments.values("--add"))
            project.workbench.add(readAnyMeasurement(arguments, file));
        if (arguments.has("--measurement"))
            editChosen(project, arguments);
    });
    printWritten(arguments.has("--out") ? arguments.path("--out") : arguments.path("FILE"), arguments);
}

} // namespace

Command editCommand()
{
    using Kind = Parameter::Kind;
    constexpr const char* overlay = "In the project's overlay";
    return {
        "edit", "Give a measurement its name, notes, gate and look, or add it to a project's workbench",
        "room.pwproj --measurement 1 --window 5 --notes \"grille off\"",
        joined(
            {{{"FILE", "", "A project, which is changed in its place; or a measurement, with --out",
               Kind::Required},
              {"--measurement", "N|NAME", "Of the project, as info lists it"},
              {"--name", "TEXT", "Its new name"},
              {"--notes", "TEXT", "In place of its notes"},
              {"--no-gate", "", "Remove its own gate", Kind::Switch},
              {"--out", "FILE", "Write the measurement: as .wav, .frd, .txt or .csv; an impedance as .zma"},
              {"--add", "FILE", "Measurements or impedances for the workbench. The project may be new",
               Kind::List},
              {"--as-loudspeaker", "",
               "Have it equalized with the others. A result goes on following its sources", Kind::Switch},
              {"--remove", "", "Remove it from the project", Kind::Switch},
              {"--force", "", "Even if results are made of it", Kind::Switch},
              jsonSwitch(),
              {"--shown", "on|off", "Whether it is drawn", Kind::Optional, overlay},
              {"--colour", "COLOUR", "Such as #cc3300, or teal", Kind::Optional, overlay},
              {"--offset", "DB", "How far it is moved up", Kind::Optional, overlay},
              {"--curve-kind", "measured|predicted|target", "Which of its curves those three are for",
               Kind::Optional, overlay}},
             parametersOf(gateOptions(), "Its own gate"),
             readOptionParameters()}),
        runEdit};
}

} // namespace polewright
