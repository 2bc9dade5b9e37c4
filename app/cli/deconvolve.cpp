#include "app/cli/measure_arguments.h"
#include "core/io/measurement_file.h"

namespace polewright {
namespace {

void runDeconvolve(const Arguments& arguments)
{
    const Signal recording = readSound(arguments.path("RECORDING"), arguments.channel());
    const Signal sweep = readSound(arguments.path("--sweep"));
    const std::optional<Calibration> calibration = readCalibrationArgument(arguments);
    const std::filesystem::path path = arguments.outputPath();
    Deconvolution result;
    try {
        result = deconvolve(recording, sweep, calibration);
    } catch (const Error& error) {
        throw Error("%1, with the sweep %2: %3", arguments.path("RECORDING"), arguments.path("--sweep"),
                    error.what());
    }
    saveDeconvolution(result, false, path, arguments);
}

} // namespace

Command deconvolveCommand()
{
    return {
        "deconvolve",
        "Compute the impulse response from a recorded sweep",
        "recording.wav --sweep sweep.wav --out left.wav",
        {{"RECORDING", "", "What the microphone heard", Parameter::Kind::Required},
         {"--sweep", "FILE", "What was played: our sweep, or another program's", Parameter::Kind::Required},
         {"--out", "IR.wav", "The impulse response to write", Parameter::Kind::Required},
         {"--channel", "N", "The recording's channel (default 1)"},
         calibrationParameter(),
         jsonSwitch()},
        runDeconvolve};
}

} // namespace polewright
