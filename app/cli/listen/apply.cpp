#include "core/io/sound/apply.h"

#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/terminal/terminal.h"
#include "core/base/text.h"
#include "core/io/design_json.h"
#include "core/io/filter_file.h"

#include <utility>

namespace polewright {
namespace {

void runApply(const Arguments& arguments)
{
    const double gainDb = arguments.number("--gain", {-100, 40}).value_or(0);
    const SystemFilter filters = readFilterArgument(arguments, arguments.text("EQ.json"));
    const std::filesystem::path output = arguments.outputPath("OUT");
    int shownPercent = -1;
    const ApplyResult result = applyToFile(filters, arguments.path("IN"), output,
                                           {.gainDb = gainDb,
                                            .dithers = !arguments.has("--no-dither"),
                                            .keepsTail = arguments.has("--tail"),
                                            .branches = readHammersteinBranches(arguments.path("EQ.json"))},
                                           interruption(), [&](double share) {
                                               const auto percent = static_cast<int>(100 * share);
                                               if (std::exchange(shownPercent, percent) != percent)
                                                   printProgress("Filtering", share);
                                           });
    printProgress("", 1);
    printWarnings(result.warnings);
    if (arguments.has("--json")) {
        printResult(toText({{"file", toUtf8(output)},
                            {"frames", result.frames},
                            {"channels", result.channels},
                            {"sample_rate", std::lround(result.sampleRateHz)},
                            {"sample_format", result.sampleFormat},
                            {"dithered", result.isDithered},
                            {"preamp_db", result.preampDb},
                            {"refit_error_db", result.refitErrorDb ? Json(*result.refitErrorDb) : Json()},
                            {"peak_dbfs", result.peakDbfs},
                            {"clipped_samples", result.clippedSamples},
                            {"warnings", textsOf(result.warnings)}}));
        return;
    }
    if (result.refitErrorDb)
        printNote(Message("The filter was refitted to the file's %1 Hz, within %2 dB.", result.sampleRateHz,
                          formatFixed(*result.refitErrorDb, 3)));
    printLine(Message(result.isDithered
                          ? "Wrote %1: %2 s, %3 with dither. The preamp is %4 dB, and the peak %5 dBFS."
                          : "Wrote %1: %2 s, %3. The preamp is %4 dB, and the peak %5 dBFS.",
                      output, formatFixed(static_cast<double>(result.frames) / result.sampleRateHz, 1),
                      result.sampleFormat, formatFixed(result.preampDb, 2), formatFixed(result.peakDbfs, 2)));
}

} // namespace

Command applyCommand()
{
    using Kind = Parameter::Kind;
    return {"apply",
            "Filter a sound file of any length",
            "eq.json song.flac equalized.flac",
            {{"EQ.json", "", "The filter file. One channel serves all of the sound's", Kind::Required},
             {"IN", "", "The sound file: WAV, FLAC, AIFF, Ogg, MP3 and more", Kind::Required},
             {"OUT", "", "The file to write, of the kind that its name ends in", Kind::Required},
             {"--gain", "DB", "Added to the filter's own preamp (default 0)"},
             {"--tail", "", "Lengthen the file by the filter's delay and ringing", Kind::Switch},
             {"--no-dither", "", "Round integer samples without dither", Kind::Switch},
             filterChannelParameter(),
             filterRateParameter(),
             includeParameter(),
             jsonSwitch()},
            runApply};
}

} // namespace polewright
