#include "core/design/bass/placement.h"

#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/io/design_json.h"
#include "core/io/reports/bass_summary.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void runPlacement(const Arguments& arguments)
{
    int count = 0;
    arguments.parse("--subwoofers",
                    [&](std::string_view text) { count = parseWholeNumberIn(text, {1, 64}); });
    const auto [inputs, settings] =
        readInputsAndSettings(arguments, [&] { return readInputs(arguments, arguments.values("INPUT")); });
    const System& system = inputs.system;
    SystemDesigner designer;
    const std::vector<SubwooferPlacement> ranked =
        rankPlacements(system, settings, count, designer,
                       {interruption(), [](double share) { printProgress("Designing", share); }});
    if (!arguments.has("--json")) {
        printResult(alignedText(placementRows(system, ranked)));
        printLine(placementRemark());
        return;
    }
    printResult(toText({{"placements", mapped(ranked, [&](const SubwooferPlacement& placement) {
                             Json json{{"places", mapped(placement.places, [&](OutputId id) {
                                            return system.output(id).name;
                                        })}};
                             json.update(jointFiguresJson(placement.figures));
                             return json;
                         })}}));
}

} // namespace

Command placementCommand()
{
    return {
        "placement", "Rank the places for subwoofers by how even a design with them comes out",
        "places.json --subwoofers 1",
        joined({{inputParameter(),
                 {"--subwoofers", "N", "How many you have. Each subwoofer of the system stands for a place",
                  Parameter::Kind::Required},
                 jsonSwitch()},
                readingParameters(),
                systemParameters(),
                designParameters()}),
        runPlacement};
}

} // namespace polewright
