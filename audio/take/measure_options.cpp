#include "audio/take/measure_options.h"

#include "core/base/limits.h"
#include "core/base/option_fields.h"
#include "core/base/text.h"
#include "core/signal/frequency/band_text.h"

#include <array>

namespace polewright {
namespace {

constexpr NumberRange channelRange{1, limits::channels};
constexpr Band subwooferBand{10, 300};
constexpr Band tweeterBand{1500, 21'000};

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

} // namespace

std::span<const MeasureOption> measureOptions()
{
    using Settings = MeasureSettings;
    using Group = OptionGroup;
    constexpr auto programme = &Settings::programme;
    constexpr auto sweep = &ProgrammeSettings::sweep;
    // clang-format off
    static const std::array table{
        MeasureOption{"output-channel", "Output channels",
            "The loudspeakers to measure, in turn. In stereo, 1 is left and 2 is right",
            field::of("N[,N...]", parseChannels, formatChannels, programme, &ProgrammeSettings::channels),
            Group::Signal},
        MeasureOption{"band", "Band (Hz)",
            "Nothing is played outside it. Full is 10:22000, subwoofer 10:300, tweeter 1500:21000",
            field::of("LO:HI|full|subwoofer|tweeter", parseSweepBand, formatSweepBand,
                      programme, sweep, &SweepSettings::band), Group::Signal},
        MeasureOption{"level", "Level (dBFS)",
            "The highest peak that is played. Aim for the loudness of ordinary music",
            field::number("DBFS", {SweepSettings::quietestDbfs, 0}, programme, sweep, &SweepSettings::levelDbfs),
            Group::Signal},
        MeasureOption{"rate", "Sample rate (Hz)", "Otherwise 48000, or what a device offers instead",
            field::numberOr("HZ|auto", {limits::lowestRateHz, limits::highestRateHz}, &Settings::sampleRateHz),
            Group::Signal},

        MeasureOption{"length", "Sweep length (s)", "A longer sweep overcomes more noise",
            field::number("SECONDS", {SweepSettings::shortestSeconds, SweepSettings::longestSeconds},
                          programme, sweep, &SweepSettings::durationSeconds), Group::Programme},
        MeasureOption{"repeats", "Sweeps to average",
            "Each doubling lowers the noise by 3 dB, and a spoilt sweep is left out",
            field::wholeNumber("N", {1, 16}, programme, &ProgrammeSettings::repeats), Group::Programme},
        MeasureOption{"reference", "Timing reference",
            "The output that marks time for all, so that delays compare: a loudspeaker with treble, or a loopback",
            field::of("N|off", parseChannelOrOff, formatChannelOrOff, programme, &ProgrammeSettings::referenceChannel),
            Group::Programme},
        MeasureOption{"wake", "Wake-up (s)",
            "Quiet noise first, for a receiver that swallows the start of a sound",
            field::number("SECONDS", {0, 30}, programme, &ProgrammeSettings::wakeSeconds), Group::Programme},
        MeasureOption{"decay", "Decay (s)",
            "The silence after each sweep. A hall or a church needs more than a living room",
            field::number("SECONDS", {1.5, 20}, programme, &ProgrammeSettings::decaySeconds), Group::Programme},

        MeasureOption{"input-channel", "Input channels",
            "The microphones, which all record at once. In the demo room, the seats",
            field::of("N[,N...]", parseChannels, formatChannels, &Settings::inputChannels), Group::Recording},
        MeasureOption{"loopback", "Loopback input",
            "The input that a cable joins to the timing reference, or else to the loudspeaker's own output",
            field::of("N|off", parseChannelOrOff, formatChannelOrOff, &Settings::loopbackChannel),
            Group::Recording},
        MeasureOption{"streams", "Streams",
            "Separate opens the output and the input apart, for a device that fails to do both at once",
            field::choice<bool>("auto|separate", &Settings::hasSeparateStreams), Group::Recording},
        MeasureOption{"countdown", "Countdown (s)", "Time to leave the room before each take",
            field::number("SECONDS", {0, 600}, &Settings::countdownSeconds), Group::Recording},
    };
    // clang-format on
    return table;
}

const MeasureOption& measureOption(std::string_view name)
{
    return optionNamed(measureOptions(), name);
}

} // namespace polewright
