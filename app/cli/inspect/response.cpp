#include "app/cli/arguments/design_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_export.h"
#include "core/io/measurement/response_text.h"

namespace polewright {
namespace {

void runResponse(const Arguments& arguments)
{
    const AnalysisSettings settings = withOptions({}, arguments).analysis;
    SmoothingKind kind = SmoothingKind::Power;
    arguments.parse("--smoothing-kind", [&](std::string_view text) {
        kind = static_cast<SmoothingKind>(parseChoice(text, {"power", "complex", "equivalent"}));
    });
    const std::vector<Measurement> positions =
        chosenPositions(readInputs(arguments, arguments.values("INPUT")), arguments);
    for (const Measurement& position : positions) {
        if (position.impulseResponse() == nullptr && !settings.gate.isOpen())
            printNote(Message("warning: %1 is a frequency response, so the window has no effect on it.",
                              position.name));
    }
    printWarnings(doubtsAbout(positions));
    if (arguments.has("--out")) {
        const std::filesystem::path path = arguments.outputPath();
        std::ranges::for_each(exportMeasurement(positions, settings, kind, path), printNote);
        printResult(arguments.has("--json") ? toText({{"file", toUtf8(path)}})
                                            : Message("Wrote %1.\n", path).text());
        return;
    }
    const Spectrum spectrum = analyse(positions, settings, kind);
    printResult(arguments.has("--json") ? responseJson(spectrum, isInDbSpl(positions))
                                        : responseCsv(spectrum));
}

} // namespace

Command responseCommand()
{
    return {
        "response", "Print a measurement's frequency response as CSV, or write it for another program",
        "left.wav --smoothing 6",
        joined(
            {{inputParameter(),
              {"--out", "FILE",
               "Write it instead: as text that REW reads (.frd, .txt), as .csv, or the impulse response as "
               ".wav"}},
             analysisParameters(),
             {{"--smoothing-kind", "KIND",
               "power (default; drops the phase), complex, or equivalent (power's level, complex's phase)"}},
             readingParameters(),
             {jsonSwitch()}}),
        runResponse};
}

} // namespace polewright
