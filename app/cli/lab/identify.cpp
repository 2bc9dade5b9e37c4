#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/lab/lab_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/music_run.h"
#include "core/base/text.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/reports/workbench_report.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// How near the adaptive filter has come, where the coherence lets that be told.
std::string adaptationStatus(const LiveView& view)
{
    std::vector<double> missesDb;
    for (std::size_t i = 0; !view.adapted.empty() && i < view.adapted.front().values.size(); ++i) {
        if (view.transfer.coherences[i] > 0.5)
            missesDb.push_back(std::abs(gainToDb(view.adapted.front().values[i]) -
                                        gainToDb(view.transfer.response.values[i])));
    }
    return missesDb.empty()
               ? ""
               : Message(", the Kautz filter within %1 dB", formatFixed(median(missesDb), 1)).text();
}

LabInput soundsToIdentify(const Arguments& arguments)
{
    if (arguments.has("RECORDED"))
        return {arguments.text("PLAYED"),
                {readSoundPath(arguments.path("PLAYED"), 1, arguments.channel("--played-channel")),
                 readSoundPath(arguments.path("RECORDED"), 2, arguments.channel())}};
    AudioSystem audio;
    return recordMusic(
        audio, readMeasureSettings(arguments), arguments.path("PLAYED"),
        arguments.number("--seconds", {2, 600}).value_or(30), {interruption()},
        [](const LiveView& view) { printStatus(liveStatusOf(view).text() + adaptationStatus(view)); });
}

void runIdentify(const Arguments& arguments)
{
    const bool isLive = arguments.has("--output") && arguments.has("--input");
    if (isLive == arguments.has("RECORDED"))
        throw UsageError("Give either the recording, or --output and --input to play and record now.");
    const std::filesystem::path responsePath =
        arguments.has("--response") ? arguments.outputPath("--response") : "";
    const LabResult result =
        runLabTool(LabToolKind::Identify, arguments, [&] { return soundsToIdentify(arguments); });
    if (!responsePath.empty() && result.measurement)
        writeImpulseResponses(responsePath, {&*result.measurement, 1});
}

} // namespace

Command identifyCommand()
{
    using Kind = Parameter::Kind;
    return labCommand(
        LabToolKind::Identify, "song.wav recording.wav --out room.wav",
        joined(
            {{{"PLAYED", "", "Music or any other sound", Kind::Required},
              {"RECORDED", "", "Its recording, unless it is made now"},
              {"--played-channel", "N", "Of what was played (default 1)"},
              {"--channel", "N", "Of the recording (default 1)"},
              {"--out", "FILE", "The impulse response as .wav, to equalize; or the adaptive filter as .json",
               Kind::Required},
              {"--response", "IR.wav", "The same beside a filter file"},
              outputParameter(Kind::Optional),
              inputDeviceParameter(Kind::Optional),
              {"--seconds", "S", "How long the music plays (default 30)"}},
             measureParameters({"output-channel", "input-channel", "level", "streams", "countdown"}),
             inputCalibrationParameters()}),
        false, runIdentify);
}

} // namespace polewright
