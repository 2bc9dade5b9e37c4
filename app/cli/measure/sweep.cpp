#include "app/cli/arguments/measure_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/measurement/programme_file.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void runSweep(const Arguments& arguments)
{
    const MeasureSettings settings = readMeasureSettings(arguments);
    const SweepSettings& sweep = settings.programme.sweep;
    const double rateHz = settings.sampleRateHz.value_or(48'000);
    const std::filesystem::path path = arguments.outputPath();
    RenderedProgramme rendered = makeProgramme(settings.programme, rateHz);
    if (arguments.has("--bare")) {
        if (rendered.tracks.size() > 1 || settings.programme.repeats > 1)
            throw UsageError("A bare sweep is one sweep on one channel. Leave out --bare, or the repeats and "
                             "the other channels.");
        rendered.tracks.begin()->second = rendered.programme.sweep;
        rendered.programme.passes.front().startSeconds = 0;
    }
    const double fileSeconds = rendered.tracks.begin()->second.durationSeconds();
    const bool isMono = !arguments.has("--output-channel") && rendered.tracks.size() == 1;
    writeProgramme(path, std::move(rendered.tracks), isMono);

    const Band band = sweep.bandAt(rateHz);
    if (arguments.has("--json")) {
        printResult(
            toText({{"file", toUtf8(path)},
                    {"sample_rate", std::lround(rateHz)},
                    {"band_hz", {band.lowHz, band.highHz}},
                    {"length_s", sweep.durationSeconds},
                    {"level_dbfs", sweep.levelDbfs},
                    {"file_length_s", fileSeconds},
                    {"sweep_starts_s", mapped(rendered.programme.passes, [](const Programme::Pass& pass) {
                         return pass.startSeconds;
                     })}}));
        return;
    }
    printLine(Message("Wrote %1: %2 to %3 Hz in %4 s at %5 dBFS. The file lasts %6 s.", path, band.lowHz,
                      band.highHz, sweep.durationSeconds, sweep.levelDbfs, formatFixed(fileSeconds, 1)));
    if (isMono)
        printLine(Message("It is mono, so a stereo player sends it to both loudspeakers. --output-channel "
                          "1,2 takes them in turn."));
}

} // namespace

Command sweepCommand()
{
    return {
        "sweep", "Write a logarithmic sweep with timing marks, to be played elsewhere",
        "--output-channel 1,2 --out sweep.wav",
        joined({{{"--out", "FILE", "The WAV file to write", Parameter::Kind::Required},
                 {"--bare", "", "The sweep alone, with no wake-up signal and no marks, for another program",
                  Parameter::Kind::Switch},
                 jsonSwitch()},
                measureParameters({OptionGroup::Signal, OptionGroup::Programme})}),
        runSweep};
}

} // namespace polewright
