#include "app/cli/arguments/input_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/io/files.h"
#include "core/io/measurement/measurement_export.h"
#include "core/io/reports/driver_summary.h"
#include "core/signal/curve.h"
#include "ui/figures/crossover_scenes.h"
#include "ui/figures/figure_files.h"

namespace polewright {
namespace {

void runMerge(const Arguments& arguments)
{
    NearFieldSettings settings;
    applyGivenOptions(nearFieldOptions(), arguments, settings);
    if (!arguments.has("--baffle-width"))
        throw UsageError(
            "--baffle-width is missing. Give the width in cm, or \"wall\" for a loudspeaker in one.");
    const std::filesystem::path path = arguments.outputPath();
    if (endingOf(path) != ".frd" && endingOf(path) != ".txt")
        throw UsageError("%1 is no name for a frequency response. End it in .frd or .txt.", path);
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    const auto read = [&](const char* name) {
        return chosenPositions(readInputs(arguments, arguments.values(name)), arguments).front();
    };
    const std::optional<Measurement> port =
        arguments.has("--port") ? std::optional(read("--port")) : std::nullopt;
    const NearFieldMerge merge =
        mergeNearField(read("FAR"), read("--cone"), port ? &*port : nullptr, settings);
    printWarnings(merge.warnings);
    static_cast<void>(exportMeasurement({&merge.merged, 1}, {}, SmoothingKind::Power, path));
    if (arguments.has("--plot"))
        savePlotFigure(merge.merged.name, nearFieldScene(merge), arguments.path("--plot"));
    if (arguments.has("--json")) {
        printResult(toText({{"file", toUtf8(path)},
                            {"splice_hz", {merge.splice.lowHz, merge.splice.highHz}},
                            {"mismatch_db", merge.mismatchDb},
                            {"mismatch_deg", merge.mismatchDeg},
                            {"warnings", textsOf(merge.warnings)}}));
        return;
    }
    printLine(remarkOn(merge));
    printLine(Message("Wrote %1.", path));
}

} // namespace

Command mergeCommand()
{
    using Kind = Parameter::Kind;
    return {"merge", "Give a gated measurement its bass, from the near field of the cone and the port",
            "far.wav --window 5 --cone cone.wav --baffle-width 22 --out merged.frd",
            joined({{{"FAR", "", "The far field: a gated frequency response, or an impulse response",
                      Kind::Required},
                     {"--cone", "FILE", "Measured within 5 mm of the cone", Kind::Required},
                     {"--port", "FILE",
                      "Measured in the port's mouth, at the same level and with the same timing"},
                     {"--out", "FILE.frd", "The merged response to write", Kind::Required},
                     {"--plot", "FILE", "Draw the parts and the result: .png, .svg or .pdf"},
                     jsonSwitch()},
                    mapped(nearFieldOptions(),
                           [](const NearFieldOption& option) { return parameterOf(option, "The box"); }),
                    readOptionParameters()}),
            runMerge};
}

} // namespace polewright
