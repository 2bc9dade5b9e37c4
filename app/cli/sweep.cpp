#include "app/cli/measure_arguments.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/sound_file.h"

namespace polewright {
namespace {

void runSweep(const Arguments& arguments)
{
    const SweepSettings settings = readSweepSettings(arguments);
    const double rateHz = arguments.sampleRateHz().value_or(48'000);
    const std::filesystem::path path = arguments.outputPath();
    writeWav(path, makeSweep(settings, rateHz), SampleFormat::Pcm24);

    const Band band = settings.bandAt(rateHz);
    if (arguments.has("--json")) {
        printResult(toText({{"file", toUtf8(path)},
                            {"sample_rate", std::lround(rateHz)},
                            {"band_hz", {band.lowHz, band.highHz}},
                            {"length_s", settings.durationSeconds},
                            {"level_dbfs", settings.levelDbfs}}));
    } else {
        printLine(Message("Wrote %1: %2 to %3 Hz in %4 s at %5 dBFS.", path, band.lowHz, band.highHz,
                          settings.durationSeconds, settings.levelDbfs));
    }
}

} // namespace

Command sweepCommand()
{
    return {"sweep", "Write a logarithmic sweep, to be played and recorded elsewhere",
            "--rate 48000 --out sweep.wav",
            joined({{{"--out", "FILE", "The WAV file to write", Parameter::Kind::Required},
                     {"--rate", "HZ", "The sample rate (default 48000)"}},
                    sweepParameters(),
                    {jsonSwitch()}}),
            runSweep};
}

} // namespace polewright
