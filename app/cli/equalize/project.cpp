#include "app/cli/arguments/design_arguments.h"
#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/filter_file.h"
#include "core/io/json.h"
#include "core/io/project/project_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void runProject(const Arguments& arguments)
{
    // A project that takes more measurements may be written back in its place.
    const Arguments::Values files = arguments.values("INPUT");
    std::error_code ignored;
    const bool isInPlace =
        !files.empty() &&
        std::filesystem::equivalent(pathFromUtf8(files.front()), arguments.path("--out"), ignored) &&
        arguments.has("--replace");
    const std::filesystem::path path = isInPlace ? arguments.path("--out") : arguments.outputPath();
    if (!isProjectPath(path))
        throw UsageError("%1 is no name for a project. End it in .pwproj.", path);
    if (std::filesystem::exists(path, ignored) && !arguments.has("--replace"))
        throw Error("%1 exists, and may hold measurements that are nowhere else. Choose another name, or "
                    "give --replace.",
                    path);
    Inputs inputs = readSpeakers(arguments);
    const DesignSettings settings = settleSettings(inputs, arguments);
    if (files.size() == 1)
        keepChosen(inputs, arguments);
    if (isInPlace && inputs.project &&
        (inputs.isDamaged || arguments.has("--measurement") ||
         inputs.system.measurementCount() < inputs.project->system.measurementCount()))
        throw Error("%1 would lose measurements. Choose another name.", path);
    Project project = gatheredProject(inputs, settings, arguments);
    if (!arguments.has("--no-design")) {
        try {
            project.design = std::make_shared<const SystemFilter>(designedFilter(project, interruption()));
        } catch (const Error& error) {
            printNote(Message("warning: The project is saved without a design. %1", error.what()));
        }
    }
    static_cast<void>(interruption()); // Ctrl-C now lets the saving finish, and leaves no scrap.
    saveProject(project, path);
    if (arguments.has("--json"))
        printResult(toText({{"file", toUtf8(path)},
                            {"loudspeakers", project.system.outputs.size()},
                            {"measurements", project.system.measurementCount()}}));
    else
        printLine(Message("Wrote %1: %2 measurement(s) of %3 loudspeaker(s).", path,
                          project.system.measurementCount(), project.system.outputs.size()));
}

} // namespace

Command projectCommand()
{
    using Kind = Parameter::Kind;
    return {"project", "Gather measurements, settings and their design into a project file",
            "--speaker Left l1.wav l2.wav --speaker Right r1.wav r2.wav --out room.pwproj",
            joined({{inputParameter(Kind::List),
                     {"--out", "FILE.pwproj", "The project to write", Kind::Required},
                     speakerParameter(),
                     {"--notes", "TEXT", "Kept in the project"},
                     againstParameter(),
                     includeParameter(),
                     {"--no-design", "", "Leave the designing until the project is used", Kind::Switch},
                     {"--replace", "", "Replace a project that has this name", Kind::Switch},
                     jsonSwitch()},
                    readingParameters(),
                    systemParameters(),
                    designParameters()}),
            runProject};
}

} // namespace polewright
