#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/arguments/option_tables.h"
#include "app/cli/workbench/saving.h"
#include "audio/runs/level_series_run.h"
#include "core/io/reports/workbench_report.h"
#include "ui/figures/figure_files.h"
#include "ui/figures/instrument_scenes.h"

namespace polewright {
namespace {

void runDistortion(const Arguments& arguments)
{
    const MeasureSettings settings = readOnePathSettings(arguments);
    LevelSeriesSettings series;
    applyGivenOptions(levelSeriesOptions(), arguments, series);
    if (arguments.has("--out"))
        static_cast<void>(arguments.outputPath("--out", 1));
    if (arguments.has("--plot"))
        requireFigureFormat(arguments.outputPath("--plot"));
    AudioSystem audio;
    std::vector<LevelSeriesStep> steps;
    const Message end =
        measureLevelSeries(audio, settings, series, terminalControl(), [&](const LevelSeriesStep& step) {
            steps.push_back(step);
            printProgress("", 1);
            if (arguments.has("--out"))
                saveMeasurement(step.measurement, arguments.outputPath("--out", steps.size()));
            else
                printWarnings(doubtsAbout({&step.measurement, 1}));
        });
    if (arguments.has("--plot")) {
        savePlotFigure("THD against level", distortionByLevelScene(steps), arguments.outputPath("--plot"));
        savePlotFigure("Compression", compressionScene(steps), arguments.outputPath("--plot", 2));
    }
    if (arguments.has("--json"))
        printResult(toText({{"simulated", steps.front().measurement.isSimulated},
                            {"end", end.text()},
                            {"steps", levelSeriesJson(steps)}}));
    else
        printResult(alignedText(levelSeriesRows(steps)) + end.text() + '\n');
}

} // namespace

Command distortionCommand()
{
    return {
        "distortion",
        "Sweep at rising levels up to --level, and show compression and THD until a limit is reached",
        "--output demo --input demo --level -12 --max-thd 3",
        joined({{outputParameter(),
                 inputDeviceParameter(),
                 {"--out", "FILE.wav", "Keep each level's response, as NAME-1, NAME-2 and so on"},
                 {"--plot", "FILE", "Draw the THD, to a .png, .svg or .pdf file; the compression to NAME-2"},
                 notesParameter(),
                 jsonSwitch()},
                parametersOf(levelSeriesOptions()),
                measureParameters({OptionGroup::Signal}),
                measureParameters({"length", "wake", "decay", "input-channel", "streams", "countdown"}),
                inputCalibrationParameters()}),
        runDistortion};
}

} // namespace polewright
