#include "audio/take/measure_options.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_text.h"

#include <array>

namespace polewright {
namespace {

using Group = MeasureOptionGroup;

constexpr NumberRange channelRange{1, limits::channels};
constexpr Band subwooferBand{10, 300};
constexpr Band tweeterBand{1500, 21'000};

std::string formatChannels(const std::vector<int>& channels)
{
    return join(mapped(channels, [](int channel) { return std::to_string(channel); }), ",");
}

std::optional<int> parseChannelOrOff(std::string_view text)
{
    return parseNumberOr("off", text, channelRange) ? std::optional(parseWholeNumberIn(text, channelRange))
                                                    : std::nullopt;
}

std::string formatChannelOrOff(std::optional<int> channel)
{
    return channel ? std::to_string(*channel) : "off";
}

std::optional<Band> parseSweepBand(std::string_view text)
{
    const std::string word = toLowerAscii(trim(text));
    if (word == "subwoofer" || word == "tweeter")
        return word == "subwoofer" ? subwooferBand : tweeterBand;
    return word == "full" ? std::nullopt : parseBand(text);
}

std::string formatSweepBand(const std::optional<Band>& band)
{
    if (band == subwooferBand || band == tweeterBand)
        return band == subwooferBand ? "subwoofer" : "tweeter";
    return band ? formatBand(band) : "full";
}

// clang-format off
constexpr std::array measureOptionTable{
    MeasureOption{"output-channel", Group::Signal, "Output channels", "N[,N...]",
        "The loudspeakers to measure, in turn. In stereo, 1 is left and 2 is right",
        [](MeasureSettings& s, std::string_view text) { s.programme.channels = parseChannels(text); },
        [](const MeasureSettings& s) { return formatChannels(s.programme.channels); }},
    MeasureOption{"band", Group::Signal, "Band (Hz)", "LO:HI|full|subwoofer|tweeter",
        "Nothing is played outside it. Full is 10:22000, subwoofer 10:300, tweeter 1500:21000",
        [](MeasureSettings& s, std::string_view text) { s.programme.sweep.band = parseSweepBand(text); },
        [](const MeasureSettings& s) { return formatSweepBand(s.programme.sweep.band); }},
    MeasureOption{"level", Group::Signal, "Level (dBFS)", "DBFS",
        "The highest peak that is played. Aim for the loudness of ordinary music",
        [](MeasureSettings& s, std::string_view text) {
            s.programme.sweep.levelDbfs = parseNumberIn(text, {SweepSettings::quietestDbfs, 0});
        },
        [](const MeasureSettings& s) { return formatNumber(s.programme.sweep.levelDbfs); }},
    MeasureOption{"rate", Group::Signal, "Sample rate (Hz)", "HZ|auto",
        "Otherwise 48000, or what a device offers instead",
        [](MeasureSettings& s, std::string_view text) {
            s.sampleRateHz = parseNumberOr("auto", text, {limits::lowestRateHz, limits::highestRateHz});
        },
        [](const MeasureSettings& s) { return formatNumberOr("auto", s.sampleRateHz); }},

    MeasureOption{"length", Group::Programme, "Sweep length (s)", "SECONDS",
        "A longer sweep overcomes more noise",
        [](MeasureSettings& s, std::string_view text) {
            s.programme.sweep.durationSeconds =
                parseNumberIn(text, {SweepSettings::shortestSeconds, SweepSettings::longestSeconds});
        },
        [](const MeasureSettings& s) { return formatNumber(s.programme.sweep.durationSeconds); }},
    MeasureOption{"repeats", Group::Programme, "Sweeps to average", "N",
        "Each doubling lowers the noise by 3 dB, and a spoilt sweep is left out",
        [](MeasureSettings& s, std::string_view text) { s.programme.repeats = parseWholeNumberIn(text, {1, 16}); },
        [](const MeasureSettings& s) { return std::to_string(s.programme.repeats); }},
    MeasureOption{"reference", Group::Programme, "Timing reference", "N|off",
        "The output that marks time for all, so that delays compare: a loudspeaker with treble, or a loopback",
        [](MeasureSettings& s, std::string_view text) { s.programme.referenceChannel = parseChannelOrOff(text); },
        [](const MeasureSettings& s) { return formatChannelOrOff(s.programme.referenceChannel); }},
    MeasureOption{"wake", Group::Programme, "Wake-up (s)", "SECONDS",
        "Quiet noise first, for a receiver that swallows the start of a sound",
        [](MeasureSettings& s, std::string_view text) { s.programme.wakeSeconds = parseNumberIn(text, {0, 30}); },
        [](const MeasureSettings& s) { return formatNumber(s.programme.wakeSeconds); }},
    MeasureOption{"decay", Group::Programme, "Decay (s)", "SECONDS",
        "The silence after each sweep. A hall or a church needs more than a living room",
        [](MeasureSettings& s, std::string_view text) { s.programme.decaySeconds = parseNumberIn(text, {1.5, 20}); },
        [](const MeasureSettings& s) { return formatNumber(s.programme.decaySeconds); }},

    MeasureOption{"input-channel", Group::Recording, "Input channels", "N[,N...]",
        "The microphones, which all record at once. In the demo room, the seats",
        [](MeasureSettings& s, std::string_view text) { s.inputChannels = parseChannels(text); },
        [](const MeasureSettings& s) { return formatChannels(s.inputChannels); }},
    MeasureOption{"loopback", Group::Recording, "Loopback input", "N|off",
        "The input that a cable joins to the timing reference, or else to the loudspeaker's own output",
        [](MeasureSettings& s, std::string_view text) { s.loopbackChannel = parseChannelOrOff(text); },
        [](const MeasureSettings& s) { return formatChannelOrOff(s.loopbackChannel); }},
    MeasureOption{"streams", Group::Recording, "Streams", "auto|separate",
        "Separate opens the output and the input apart, for a device that fails to do both at once",
        [](MeasureSettings& s, std::string_view text) {
            s.hasSeparateStreams = parseChoice(text, {"auto", "separate"}) == 1;
        },
        [](const MeasureSettings& s) { return std::string(s.hasSeparateStreams ? "separate" : "auto"); }},
    MeasureOption{"countdown", Group::Recording, "Countdown (s)", "SECONDS",
        "Time to leave the room before each take",
        [](MeasureSettings& s, std::string_view text) { s.countdownSeconds = parseNumberIn(text, {0, 600}); },
        [](const MeasureSettings& s) { return formatNumber(s.countdownSeconds); }},
};
// clang-format on

} // namespace

std::span<const MeasureOption> measureOptions()
{
    return measureOptionTable;
}

const MeasureOption& measureOption(std::string_view name)
{
    return *std::ranges::find(measureOptionTable, name, &MeasureOption::name);
}

std::vector<int> parseChannels(std::string_view text)
{
    std::vector<int> channels;
    for (const std::string_view part : split(text, ',')) {
        const int channel = parseWholeNumberIn(part, channelRange);
        if (std::ranges::count(channels, channel) > 0)
            throw UsageError("Channel %1 is given twice. Give each once, such as 1,2.", channel);
        channels.push_back(channel);
    }
    return channels;
}

} // namespace polewright
