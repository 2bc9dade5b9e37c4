#include "app/cli/measure_arguments.h"

#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/design/options.h"
#include "core/io/json.h"
#include "core/io/measurement_file.h"
#include "core/signal/curve.h"

namespace polewright {

Parameter calibrationParameter()
{
    return {"--calibration", "FILE", "The microphone's calibration file, whose curve is taken out"};
}

std::optional<Calibration> readCalibrationArgument(const Arguments& arguments)
{
    if (!arguments.has("--calibration"))
        return std::nullopt;
    return readCalibration(arguments.path("--calibration"));
}

Parameters sweepParameters()
{
    return {{"--band", "LO:HI", "The sweep's range in Hz (default 10:22000, or to just under Nyquist)"},
            {"--length", "SECONDS", "The sweep's length (default 5). Longer overcomes more noise"},
            {"--level", "DBFS", "The level of the sweep's peaks (default -20)"}};
}

SweepSettings readSweepSettings(const Arguments& arguments)
{
    SweepSettings sweep;
    arguments.parse("--band", [&](std::string_view text) { sweep.band = parseBand(text); });
    sweep.durationSeconds =
        arguments.number("--length", {SweepSettings::shortestSeconds, SweepSettings::longestSeconds})
            .value_or(sweep.durationSeconds);
    sweep.levelDbfs = arguments.number("--level", {SweepSettings::quietestDbfs, 0}).value_or(sweep.levelDbfs);
    return sweep;
}

void saveDeconvolution(const Deconvolution& result, bool isSimulated, const std::filesystem::path& path,
                       const Arguments& arguments)
{
    const ImpulseResponse& response = result.response;
    writeImpulseResponse(path, response, isSimulated);
    printWarnings(result.warnings);
    if (arguments.has("--json")) {
        printResult(toText({{"file", toUtf8(path)},
                            {"simulated", isSimulated},
                            {"sample_rate", std::lround(response.sampleRateHz)},
                            {"frames", response.samples.size()},
                            {"peak_frame", peakFrame(response.samples)},
                            {"peak_delay_ms", 1000 * result.peakDelaySeconds},
                            {"recording_peak_dbfs", result.recordingPeakDbfs},
                            {"peak_to_noise_db", result.peakToNoiseDb},
                            {"warnings", mapped(result.warnings, std::mem_fn(&Message::text))}}));
        return;
    }
    const Message line(
        "Wrote %1: %2 s at %3 Hz. The recording peaks at %4 dBFS; the response stands %5 dB above the noise.",
        path, formatFixed(response.durationSeconds(), 2), response.sampleRateHz,
        formatFixed(result.recordingPeakDbfs, 1), formatFixed(result.peakToNoiseDb, 0));
    printLine(isSimulated ? Message("%1 It is simulated.", line) : line);
}

} // namespace polewright
