#include "app/cli/measure_arguments.h"
#include "app/cli/terminal.h"
#include "audio/sweep_run.h"

namespace polewright {
namespace {

void runMeasure(const Arguments& arguments)
{
    const MeasureSettings settings{.outputDevice = arguments.text("--output"),
                                   .inputDevice = arguments.text("--input"),
                                   .outputChannel = arguments.channel("--output-channel"),
                                   .inputChannel = arguments.channel("--input-channel"),
                                   .sampleRateHz = arguments.sampleRateHz(),
                                   .sweep = readSweepSettings(arguments),
                                   .calibration = readCalibrationArgument(arguments)};
    const std::filesystem::path path = arguments.outputPath();
    AudioSystem audio;
    const MeasureResult result = measure(audio, settings, interruption(), [](double share) {
        printProgress("Measuring (Ctrl-C stops)", share);
    });
    printProgress("", 1);
    saveDeconvolution(result.deconvolution, result.isSimulated, path, arguments);
}

} // namespace

Command measureCommand()
{
    constexpr auto required = Parameter::Kind::Required;
    return {"measure", "Play a sweep, record it, and write the impulse response",
            "--output demo --input demo --out left.wav",
            joined({{{"--output", "DEVICE",
                      "What plays: a number, a name or part of one from \"devices\", or demo", required},
                     {"--input", "DEVICE", "What records, likewise", required},
                     {"--out", "IR.wav", "The impulse response to write", required},
                     {"--output-channel", "N", "The loudspeaker's channel (default 1)"},
                     {"--input-channel", "N", "The microphone's channel (default 1)"},
                     {"--rate", "HZ", "The sample rate (default 48000, or else the device's own)"},
                     calibrationParameter()},
                    sweepParameters(),
                    {jsonSwitch()}}),
            runMeasure};
}

} // namespace polewright
