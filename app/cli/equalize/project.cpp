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
    const std::filesystem::path path = arguments.outputPath();
    if (!isProjectPath(path))
        throw UsageError("%1 is no name for a project. End it in .pwproj.", path);
    if (std::error_code ignored; std::filesystem::exists(path, ignored) && !arguments.has("--replace"))
        throw Error("%1 exists, and may hold measurements that are nowhere else. Choose another name, or "
                    "give --replace.",
                    path);
    const Inputs inputs = readSpeakers(arguments);
    Project project = gatheredProject(inputs, readDesignSettings(arguments, inputs.project), arguments);
    if (!arguments.has("--no-design")) {
        try {
            project.design = std::make_shared<const SystemFilter>(designedFilters(project, interruption()));
        } catch (const Error& error) {
            printNote(Message("warning: The project is saved without a design. %1", error.what()));
        }
    }
    static_cast<void>(interruption()); // Ctrl-C now lets the saving finish, and leaves no scrap.
    saveProject(project, path);
    if (arguments.has("--json"))
        printResult(toText({{"file", toUtf8(path)},
                            {"loudspeakers", project.loudspeakers.size()},
                            {"measurements", project.measurements()}}));
    else
        printLine(Message("Wrote %1: %2 measurement(s) of %3 loudspeaker(s).", path, project.measurements(),
                          project.loudspeakers.size()));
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
                     {"--no-design", "", "Leave the designing until the project is used", Kind::Switch},
                     {"--replace", "", "Replace a project that has this name", Kind::Switch},
                     jsonSwitch()},
                    readingParameters(),
                    designParameters()}),
            runProject};
}

} // namespace polewright
