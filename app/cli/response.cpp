#include "app/cli/design_arguments.h"
#include "app/cli/terminal.h"
#include "core/io/response_table.h"

namespace polewright {
namespace {

void runResponse(const Arguments& arguments)
{
    const AnalysisSettings settings = withOptions({}, arguments).analysis;
    SmoothingKind kind = SmoothingKind::Power;
    arguments.parse("--smoothing-kind", [&](std::string_view text) {
        kind = static_cast<SmoothingKind>(parseChoice(text, {"power", "complex", "equivalent"}));
    });
    const std::vector<Measurement> positions = readPositions(arguments, arguments.values("INPUT"));
    for (const Measurement& position : positions) {
        if (position.impulseResponse() == nullptr && (settings.windowMs || settings.windowCycles))
            printNote(Message("warning: %1 is a table, so the window has no effect on it.", position.name));
    }
    printWarnings(doubtsAbout(positions));
    const Spectrum spectrum = analyse(positions, settings, kind);
    printResult(arguments.has("--json") ? responseJson(spectrum, isInDbSpl(positions))
                                        : responseCsv(spectrum));
}

} // namespace

Command responseCommand()
{
    return {
        "response", "Print a measurement's frequency response as CSV", "left.wav --smoothing 6",
        joined(
            {{inputParameter()},
             analysisParameters(),
             {{"--smoothing-kind", "KIND",
               "power (default; drops the phase), complex, or equivalent (power's level, complex's phase)"}},
             readingParameters(),
             {jsonSwitch()}}),
        runResponse};
}

} // namespace polewright
