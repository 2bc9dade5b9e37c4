#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/level_run.h"
#include "core/io/json.h"
#include "core/io/reports/sweep_report.h"
#include "core/measure/sound_pressure.h"

namespace polewright {
namespace {

void runLevel(const Arguments& arguments)
{
    const MeasureSettings settings = readMeasureSettings(arguments);
    AudioSystem audio;
    const std::vector<LevelReport> reports = checkLevels(audio, settings, terminalControl());
    printProgress("", 1);
    Json inputs = Json::array();
    std::string text;
    for (std::size_t i = 0; i < reports.size(); ++i) {
        const LevelReport& report = reports[i];
        const int channel = settings.inputChannels[i];
        const std::optional<double> sensitivityDbfs = settings.calibrationOf(i).sensitivityDbfs;
        if (report.refusal)
            throw Error("Input %1: %2", channel, *report.refusal);
        if (report.advice)
            printNote(Message("warning: input %1: %2", channel, *report.advice));
        text += Message("Input %1: %2\n", channel, levelText(report, sensitivityDbfs)).text();
        inputs.push_back(
            {{"input_channel", channel},
             {"noise_dbfs", report.noiseDbfs},
             {"level_dbfs", report.levelDbfs},
             {"level_db_spl", sensitivityDbfs ? Json(toDbSpl(report.levelDbfs, *sensitivityDbfs)) : Json()},
             {"peak_dbfs", report.peakDbfs},
             {"rise_db", report.riseDb ? Json(*report.riseDb) : Json()},
             {"warnings", report.advice ? Json::array({report.advice->text()}) : Json::array()}});
    }
    printResult(arguments.has("--json") ? toText({{"inputs", inputs}}) : text);
}

} // namespace

Command levelCommand()
{
    return {"level", "Play noise that rises from quiet, and judge the level at the microphone",
            "--output demo --input demo --level -20",
            joined({{outputParameter(), inputDeviceParameter(), jsonSwitch()},
                    measureParameters({OptionGroup::Signal}),
                    measureParameters({"input-channel", "streams"}),
                    inputCalibrationParameters()}),
            runLevel};
}

} // namespace polewright
