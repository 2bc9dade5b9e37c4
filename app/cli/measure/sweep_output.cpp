#include "app/cli/measure/sweep_output.h"

#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/take_json.h"
#include "core/io/reports/sweep_report.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

Message sourceOf(const TakeInfo& take, std::size_t loudspeaker)
{
    return take.outputChannel > 0 ? Message("output %1 at input %2", take.outputChannel, take.inputChannel)
                                  : Message("sweep %1 at input %2", loudspeaker, take.inputChannel);
}

} // namespace

Json sweepResultJson(const SweepResult& result, const std::filesystem::path& path, std::size_t channel)
{
    const Measurement& measurement = result.measurement;
    const ImpulseResponse& response = *measurement.impulseResponse();
    Json json{{"file", toUtf8(path)},
              {"channel", channel},
              {"verdict", measurement.take.warnings.empty() ? "good" : "doubtful"},
              {"simulated", measurement.isSimulated},
              {"sample_rate", std::lround(response.sampleRateHz)},
              {"frames", response.samples.size()},
              {"peak_frame", peakFrame(response.samples)},
              {"peak_delay_ms", 1000 * result.peakDelaySeconds},
              {"reference_delay_ms",
               result.referenceDelaySeconds ? Json(1000 * *result.referenceDelaySeconds) : Json()},
              {"drift_ppm", numberOrNull(result.driftPpm)},
              {"sweeps_averaged", result.sweepsAveraged},
              {"recording_peak_dbfs", result.recordingPeakDbfs},
              {"peak_to_noise_db", result.peakToNoiseDb}};
    json.update(takeJson(measurement.take));
    json.update(qualityJson(measurement.take.quality));
    return json;
}

std::string reportTake(const SweepResult& result, const Message& place, const Arguments& arguments)
{
    const Measurement& measurement = result.measurement;
    for (const std::string& warning : measurement.take.warnings)
        printNote(Message("warning: %1: %2", place, warning));
    return Message(measurement.isSimulated ? "Wrote %1, which is simulated.\n  %2\n" : "Wrote %1.\n  %2\n",
                   place, verdictText(result))
               .text() +
           (arguments.has("--details") ? qualityTable(measurement.take.quality) : "");
}

Parameters sweepOutputParameters(Parameter::Kind kind)
{
    return {{"--out", "IR.wav", "The impulse response to write. Several become its channels", kind},
            {"--split", "", "Write a file for each response instead: IR-1.wav and so on",
             Parameter::Kind::Switch},
            {"--details", "", "Also print the noise and the distortion by band", Parameter::Kind::Switch},
            jsonSwitch()};
}

std::vector<std::filesystem::path> saveOneFileEach(std::span<const SweepResult> results,
                                                   const Arguments& arguments)
{
    std::vector<std::filesystem::path> paths;
    paths.reserve(results.size());
    for (std::size_t i = 0; i < results.size(); ++i)
        paths.push_back(arguments.outputPath("--out", i + 1));
    for (std::size_t i = 0; i < results.size(); ++i)
        writeImpulseResponses(paths[i], std::span(&results[i].measurement, 1));
    return paths;
}

void saveSweepResults(std::span<const SweepResult> results, const Arguments& arguments)
{
    const bool isSplit = arguments.has("--split");
    const auto paths =
        isSplit ? saveOneFileEach(results, arguments) : std::vector(results.size(), arguments.outputPath());
    if (!isSplit)
        writeImpulseResponses(paths.front(), mapped(results, std::mem_fn(&SweepResult::measurement)));

    Json responses = Json::array();
    std::string text;
    std::size_t loudspeaker = 0;
    for (std::size_t i = 0; i < results.size(); ++i) {
        const Measurement& measurement = results[i].measurement;
        loudspeaker += measurement.take.inputChannel == results.front().measurement.take.inputChannel ? 1 : 0;
        const Message file = isSplit || results.size() == 1 ? Message("%1", paths[i])
                                                            : Message("%1, channel %2", paths[i], i + 1);
        const Message place =
            results.size() == 1 ? file : Message("%1 (%2)", file, sourceOf(measurement.take, loudspeaker));
        responses.push_back(sweepResultJson(results[i], paths[i], isSplit ? 1 : i + 1));
        text += reportTake(results[i], place, arguments);
    }
    Json whole = responses.front();
    whole.erase("bands");
    whole.erase("distortion");
    whole["responses"] = responses;
    printResult(arguments.has("--json") ? toText(whole) : text);
}

} // namespace polewright
