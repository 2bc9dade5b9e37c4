#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/analyser_run.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/take_json.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// One line of octave levels.
void printOctaves(const Measurement& recent)
{
    const Spectrum spectrum = analyse(std::span(&recent, 1), {.smoothing = Stepwise::constant(2)});
    std::string line;
    for (const double centreHz :
         {31.5, 63.0, 125.0, 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0, 16'000.0}) {
        if (spectrum.range().contains(centreHz))
            line += formatNumber(centreHz) + ':' +
                    formatFixed(interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), centreHz), 1) +
                    "  ";
    }
    printNote(Message(recent.take.splOffsetDb ? "%1dB SPL" : "%1dB", line));
}

void runAnalyser(const Arguments& arguments)
{
    const MeasureSettings settings = readOnePathSettings(arguments);
    const double seconds = arguments.number("--seconds", {1, 3600}).value_or(30);
    const std::filesystem::path path = arguments.outputPath();
    AudioSystem audio;
    int views = 0;
    const Measurement average =
        analysePinkNoise(audio, settings, seconds, terminalControl(), [&](const AnalyserView& view) {
            if (arguments.has("--live") && views++ % 3 == 0)
                printOctaves(view.recent);
            return true;
        });
    printProgress("", 1);
    writeFrequencyResponse(path, average);
    for (const std::string& warning : average.take.warnings)
        printNote(Message("warning: %1", warning));
    Json json{{"file", toUtf8(path)}, {"simulated", average.isSimulated}, {"seconds", seconds}};
    json.update(takeJson(average.take));
    if (arguments.has("--json"))
        printResult(toText(json));
    else
        printLine(Message(average.isSimulated ? "Wrote %1: the average of %2 s, which is simulated."
                                              : "Wrote %1: the average of %2 s.",
                          path, seconds));
}

} // namespace

Command rtaCommand()
{
    return {"rta", "Analyse pink noise in real time, and average it while you move the microphone",
            "--output demo --input demo --seconds 30 --out left.csv",
            joined({{{"--output", "DEVICE", "What plays the noise. Without it, another player must"},
                     inputDeviceParameter(),
                     {"--out", "RESPONSE.csv", "The average to write, which can be equalized",
                      Parameter::Kind::Required},
                     {"--seconds", "S", "How long to average (default 30)"},
                     {"--live", "", "Print the octave levels twice a second", Parameter::Kind::Switch},
                     notesParameter(),
                     jsonSwitch()},
                    measureParameters({OptionGroup::Signal}),
                    measureParameters({"input-channel", "streams", "countdown"}),
                    inputCalibrationParameters()}),
            runAnalyser};
}

} // namespace polewright
