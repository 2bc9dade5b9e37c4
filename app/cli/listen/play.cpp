#include "app/cli/arguments/filter_arguments.h"
#include "app/cli/listen/listener.h"
#include "app/cli/terminal/terminal.h"
#include "audio/take/measure_options.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/text_file.h"
#include "core/signal/curve.h"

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
    for (std::size_t i = 0; i < names.size(); ++i) {
        const OptionStatus& option = status.options[i];
        json["options"].push_back({{"name", names[i]},
                                   {"loudness_match_db", option.canPlay() ? Json(option.matchDb) : Json()},
                                   {"cannot_play", option.canPlay() ? Json() : Json(option.failure)}});
    }
    if (trials)
        json["abx"] = {{"trials", trials->trials()},
                       {"answered", trials->answered()},
                       {"correct", trials->correct()},
                       {"chance_of_guessing", trials->chanceOfGuessing()}};
    printResult(toText(json));
}

/// Of a file that could not be read as a filter.
bool mayHaveProtection(const std::filesystem::path& path)
{
    try {
        const std::string text = readTextFile(path);
        return contains(text, "\"inputs\"") || contains(text, "\"protection\"");
    } catch (const Error&) {
        return true;
    }
}

/// Adds the filters. A faulty --versus is left out, unless the others might go around its protection.
/// @return The options' names.
std::vector<std::string> readOptionsInto(PreviewChoices& choices, const Arguments& arguments)
{
    std::vector<std::string> names{"bypass"};
    const auto add = [&](const std::string& file) {
        choices.options.push_back(std::make_shared<const SystemFilter>(readFilterArgument(arguments, file)));
        names.push_back(file);
    };
    add(arguments.text("EQ.json"));
    for (const std::string& file : arguments.values("--versus")) {
        try {
            add(file);
        } catch (const Error& error) {
            if (arguments.has("--abx") || (!choices.hasProtection() && mayHaveProtection(pathFromUtf8(file))))
                throw;
            printNote(Message("warning: %1 cannot be played. %2", file, error.what()));
        }
    }
    return names;
}

/// The device channels of the outputs that a flag gives by name, or else by number.
std::set<int> readOutputChannels(const Arguments& arguments, const std::string& flag,
                                 const std::map<int, std::string>& outputs)
{
    std::set<int> channels;
    for (const std::string& given : arguments.values(flag)) {
        std::set<int> named;
        std::set<int> numbered;
        for (const auto& [channel, name] : outputs) {
            if (toLowerAscii(name) == toLowerAscii(given))
                named.insert(channel);
            if (std::to_string(channel) == given)
                numbered.insert(channel);
        }
        if (named.empty() && numbered.empty())
            throw UsageError(
                "%1: There is no output \"%2\". Choose one of %3.", flag, excerpt(given),
                join(mapped(outputs, [](const auto& each) { return excerpt(each.second); }), ", "));
        channels.merge(named.empty() ? numbered : named);
    }
    return channels;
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
    const std::vector<std::string> names = readOptionsInto(choices, arguments);
    choices.soloed = readOutputChannels(arguments, "--solo", outputNamesOf(choices));
    choices.muted = readOutputChannels(arguments, "--mute", outputNamesOf(choices));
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
         {"--bypass", "", "Start with the bypass: the equalizers off, the crossovers on", Kind::Switch},
         {"--solo", "OUTPUT", "Hear only this output, by name or channel; may be given again",
          Kind::Repeated},
         {"--mute", "OUTPUT", "Silence this output; may be given again", Kind::Repeated},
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
         includeParameter(),
         jsonSwitch()},
        runPlay};
}

} // namespace polewright
