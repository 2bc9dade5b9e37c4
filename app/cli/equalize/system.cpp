#include "app/cli/command.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/design/drivers/angles.h"
#include "core/design/system/templates.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project/system_file.h"
#include "core/io/reports/system_summary.h"

namespace polewright {
namespace {

void runSystem(const Arguments& arguments)
{
    const SystemTemplate* chosen = &systemTemplates().front();
    arguments.parse("--template", [&](std::string_view text) { chosen = &systemTemplateNamed(text); });
    System system = chosen->make();
    arguments.parse("--seats", [&](std::string_view text) {
        for (int seat = 2, count = parseWholeNumberIn(text, {1, 64}); seat <= count; ++seat)
            system.addSeat();
    });
    if (arguments.has("--angles") || arguments.has("--vertical-angles")) {
        if (arguments.has("--seats"))
            throw UsageError("Give either --seats or angles.");
        std::vector<double> horizontalDeg;
        std::vector<double> verticalDeg;
        arguments.parse("--angles", [&](std::string_view text) { horizontalDeg = parseAngles(text); });
        arguments.parse("--vertical-angles", [&](std::string_view text) { verticalDeg = parseAngles(text); });
        system.seats = seatsAtAngles(horizontalDeg, verticalDeg);
    }
    const std::filesystem::path path = arguments.outputPath();
    if (endingOf(path) != ".json")
        throw UsageError("%1 is no name for a system file. End it in .json.", path);
    if (std::error_code ignored; std::filesystem::exists(path, ignored))
        throw Error("%1 exists, and may describe a system already. Choose another name.", path);
    writeWholeFile(path, systemFileText(system));
    if (arguments.has("--json")) {
        printResult(toText({{"file", toUtf8(path)}}));
        return;
    }
    for (const Output& output : system.outputs)
        printLine(Message("%1: %2", output.name, describe(system, output)));
    printLine(Message("Wrote %1. Check its channels and crossovers against your wiring, then run: measure %1",
                      path));
}

} // namespace

Command systemCommand()
{
    using Kind = Parameter::Kind;
    return {"system",
            "Start a system file, which describes subwoofers, surround or active loudspeakers",
            "--template 2.1 --seats 3 --out system.json",
            {{"--template", "NAME", "One of: " + namesOf(systemTemplates()), Kind::Required, "Options",
              namesOf(systemTemplates())},
             {"--seats", "N", "How many places every output is measured at (default 1)"},
             {"--angles", "FROM:TO:STEP",
              "In place of seats, horizontal angles in degrees, such as 0:90:15 or 0,10,30"},
             {"--vertical-angles", "FROM:TO:STEP", "The same in the vertical plane, with upward positive"},
             {"--out", "SYSTEM.json", "The system file to write", Kind::Required},
             jsonSwitch()},
            runSystem};
}

} // namespace polewright
