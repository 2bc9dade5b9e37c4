#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/listen/listener.h"
#include "app/cli/terminal/terminal.h"
#include "audio/take/measure_options.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"

#include <array>

namespace polewright {
namespace {

PreviewSettings readPreviewSettings(const Arguments& arguments)
{
    PreviewSettings settings{.file = arguments.path("FILE"),
                             .inputDevice = arguments.text("--input"),
                             .sampleRateHz = arguments.sampleRateHz(),
                             .seconds = arguments.number("--seconds", {0.1, 1e7})};
    if (std::ranges::count(
            std::array{!settings.file.empty(), !settings.inputDevice.empty(), arguments.has("--noise")},
            true) != 1)
        throw UsageError("Give one thing to play: a sound file, --noise, or --input DEVICE.");
    if (arguments.has("--abx") && (arguments.has("--switch-every") || arguments.has("--bypass") ||
                                   arguments.values("--versus").size() > 1))
        throw UsageError("--abx compares the filter with the bypass or with one --versus, and you do the "
                         "switching. Leave the others out.");
    if (arguments.has("--output"))
        settings.outputDevice = arguments.text("--output");
    arguments.parse("--input-channel",
                    [&](std::string_view text) { settings.inputChannels = parseChannels(text); });
    return settings;
}

void printPlayed(const PreviewStatus& status, const std::vector<std::string>& names,
                 const std::optional<AbxTrials>& trials, bool asJson)
{
    if (status.limitedFrames > 0)
        printNote(
            Message("warning: The limiter held back %1 frames that would have been too loud. Lower --volume.",
                    status.limitedFrames));
    if (status.gaps > 0)
        printNote(Message("warning: The sound had %1 gaps. Close other programs; for a live input, use one "
                          "device for both directions.",
                          status.gaps));
    if (!asJson) {
        printLine(trials ? trials->score()
                         : Message("Played %1 s at %2 Hz.", formatFixed(status.playedSeconds, 1),
                                   status.sampleRateHz));
        return;
    }
    Json json{{"seconds", status.playedSeconds},
              {"sample_rate", std::lround(status.sampleRateHz)},
              {"limited_frames", status.limitedFrames},
              {"gaps", status.gaps},
              {"options", Json::array()},
              {"abx", nullptr}};
    for (std::size_t i = 0; i < names.size(); ++i)
        json["options"].push_back({{"name", names[i]}, {"loudness_match_db", status.matchesDb[i]}});
    if (trials)
        json["abx"] = {{"trials", trials->trials()},
                       {"answered", trials->answered()},
                       {"correct", trials->correct()},
                       {"chance_of_guessing", trials->chanceOfGuessing()}};
    printResult(toText(json));
}

void runPlay(const Arguments& arguments)
{
    const PreviewSettings settings = readPreviewSettings(arguments);
    std::optional<int> trials;
    arguments.parse("--abx", [&](std::string_view text) { trials = parseWholeNumberIn(text, {1, 100}); });
    const std::optional<double> switchSeconds = arguments.number("--switch-every", {0.1, 3600});
    // A microphone near the loudspeakers would howl.
    PreviewChoices choices{
        .chosen = arguments.has("--bypass") ? 0U : 1U,
        .volumeDb = arguments.number("--volume", {-100, 0}).value_or(arguments.has("--input") ? -20 : 0),
        .loops = arguments.has("--loop") || trials};
    std::vector<std::string> names{"bypass", arguments.text("EQ.json")};
    std::ranges::copy(arguments.values("--versus"), std::back_inserter(names));
    for (const std::string& file : std::span(names).subspan(1))
        choices.options.push_back(std::make_shared<const SystemFilter>(readFilterArgument(arguments, file)));
    for (const std::string& file : arguments.values("--room"))
        choices.room.push_back(std::make_shared<const Measurement>(readMeasurement(pathFromUtf8(file))));

    PreviewRemote remote;
    remote.choose(choices);
    remote.seek(arguments.number("--start", {0, 1e7}).value_or(0));
    AudioSystem audio({demoRoomSimulation(
        arguments.has("--seconds") || !settings.file.empty() ? std::nullopt : std::optional(1.0))});
    const Cancellation& cancellation = interruption();
    Listener listener(remote, names, switchSeconds, trials);
    const PreviewStatus status = playPreview(audio, settings, remote, cancellation,
                                             [&](const PreviewStatus& now) { return listener.hear(now); });
    printProgress("", 1);
    printPlayed(status, names, listener.trials(), arguments.has("--json"));
}

} // namespace

Command playCommand()
{
    using Kind = Parameter::Kind;
    return {
        "play",
        "Play a file, pink noise or a live input through equalizers, at matched loudness",
        "eq.json song.flac --versus other.json --volume -10",
        {{"EQ.json", "", "The filter file. One channel serves all of the sound's", Kind::Required},
         {"FILE", "", "The music: WAV, FLAC, Ogg, MP3 and more"},
         {"--noise", "", "In place of a file: pink noise at -20 dBFS", Kind::Switch},
         {"--input", "DEVICE", "In place of a file: a live input"},
         {"--input-channel", "N,N", "The live input's channels (default 1,2)"},
         {"--output", "DEVICE", "A number, a name or part of one from \"devices\" (default: the system's)"},
         {"--volume", "DB", "0 or below (default 0, and -20 for a live input)"},
         {"--versus", "EQ.json", "Another filter to switch to; may be given again", Kind::Repeated},
         {"--bypass", "", "Start with the bypass", Kind::Switch},
         {"--switch-every", "S", "Go to the next filter, or to the bypass, after so many seconds"},
         {"--abx", "TRIALS", "A blind test against the bypass, or against --versus"},
         {"--room", "FILE",
          "For headphones: also play through this measurement. Once for all channels, or once for each",
          Kind::Repeated},
         {"--start", "S", "Where in the file to begin"},
         {"--seconds", "S", "Stop after so long"},
         {"--loop", "", "Repeat the file", Kind::Switch},
         {"--rate", "HZ", "The device's rate (default: the file's, if the device takes it)"},
         filterChannelParameter(),
         filterRateParameter(),
         jsonSwitch()},
        runPlay};
}

} // namespace polewright
