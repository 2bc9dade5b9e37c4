#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/calibration_run.h"
#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/response_text.h"
#include "core/measure/sound_pressure.h"

namespace polewright {
namespace {

void calibrateCard(const Arguments& arguments, const MeasureSettings& settings)
{
    if (!arguments.has("--output") || !arguments.has("--input") || !arguments.has("--out"))
        throw UsageError("A card's calibration needs --output, --input and --out, and a cable from that "
                         "output to that input.");
    const std::filesystem::path path = arguments.outputPath();
    AudioSystem audio;
    writeWholeFile(path, responseCsv(measureCard(audio, settings, terminalControl())));
    printProgress("", 1);
    if (arguments.has("--json"))
        printResult(toText({{"file", toUtf8(path)}}));
    else
        printLine(Message("Wrote %1. Measure with --card %1.", path));
}

void calibrateLevel(const Arguments& arguments, const MeasureSettings& settings)
{
    if (arguments.has("--input") == arguments.has("--recording"))
        throw UsageError(
            "Give either --input DEVICE with the calibrator switched on, or --recording FILE of its tone.");
    const double calibratorDbSpl = arguments.number("--calibrator", {70, 130}).value_or(referenceDbSpl);
    double sensitivityDbfs = 0;
    if (arguments.has("--recording")) {
        const Signal tone = readSound(arguments.path("--recording"), settings.inputChannels.front());
        try {
            sensitivityDbfs =
                sensitivityDbfsFromCalibrator(tone, calibratorDbSpl, settings.calibrationOf(0).microphone);
        } catch (const Error& error) {
            throw Error("%1: %2", arguments.path("--recording"), error.what());
        }
    } else {
        AudioSystem audio;
        sensitivityDbfs = measureSensitivityDbfs(audio, settings, calibratorDbSpl, terminalControl());
        printProgress("", 1);
    }
    if (arguments.has("--json"))
        printResult(toText({{"sensitivity_dbfs", sensitivityDbfs},
                            {"calibrator_db_spl", calibratorDbSpl},
                            {"calibrator_pa", toPascals(calibratorDbSpl)}}));
    else
        printLine(Message("94 dB SPL (%1 Pa) records at %2 dBFS. Leave the input gain as it is, and measure "
                          "with --sensitivity %2.",
                          formatFixed(toPascals(referenceDbSpl), 3), formatFixed(sensitivityDbfs, 2)));
}

void runCalibrate(const Arguments& arguments)
{
    const bool isCard = parseChoice(arguments.text("WHAT"), {"spl", "card"}) == 1;
    (isCard ? calibrateCard : calibrateLevel)(arguments, readMeasureSettings(arguments));
}

} // namespace

Command calibrateCommand()
{
    constexpr auto optional = Parameter::Kind::Optional;
    return {"calibrate", "Calibrate the sound level with a calibrator, or the sound card with a cable",
            "spl --recording tone.wav --calibrator 94",
            joined({{{"WHAT", "", "spl or card", Parameter::Kind::Required},
                     inputDeviceParameter(optional),
                     outputParameter(optional),
                     {"--calibrator", "DBSPL",
                      "For spl: the calibrator's level, such as 94, 104 or 114 (default 94)"},
                     {"--recording", "FILE", "For spl: a recording of the calibrator, in place of --input"},
                     calibrationParameter(),
                     {"--out", "CARD.csv", "For card: the frequency response to write"},
                     jsonSwitch()},
                    measureParameters({"input-channel", "output-channel", "level", "rate", "streams"})}),
            runCalibrate};
}

} // namespace polewright
