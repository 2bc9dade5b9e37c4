#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/lab/lab_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "audio/runs/music_run.h"
#include "core/io/lab/lab_files.h"
#include "core/io/measurement/measurement_file.h"

namespace polewright {
namespace {

LabInput soundsToIdentify(const Arguments& arguments)
{
    if (arguments.has("RECORDED"))
        return {arguments.text("PLAYED"),
                {readSoundPath(arguments.path("PLAYED"), 1, arguments.channel("--played-channel")),
                 readSoundPath(arguments.path("RECORDED"), 2, arguments.channel())}};
    AudioSystem audio;
    return recordMusic(audio, readMeasureSettings(arguments), arguments.path("PLAYED"),
                       arguments.number("--seconds", {2, 600}).value_or(30), terminalControl());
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
        LabToolKind::Identify, "song.wav recording.wav --out model.json --response room.wav",
        joined({{{"PLAYED", "", "Music or any other sound", Kind::Required},
                 {"RECORDED", "", "Its recording, unless it is made now"},
                 {"--played-channel", "N", "Of what was played (default 1)"},
                 {"--channel", "N", "Of the recording (default 1)"},
                 {"--response", "IR.wav",
                  "Also write the whole impulse response, which has more detail than the model"},
                 outputParameter(Kind::Optional),
                 inputDeviceParameter(Kind::Optional),
                 {"--seconds", "S", "How long the music plays (default 30)"}},
                measureParameters({"output-channel", "input-channel", "level", "streams", "countdown"}),
                inputCalibrationParameters()}),
        false, runIdentify);
}

} // namespace polewright
