#include "core/design/options.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/signal/band_text.h"
#include "core/signal/curve.h"

#include <numeric>

namespace polewright {
namespace {

using Settings = DesignSettings;
using Text = std::string_view;

constexpr NumberRange frequencyRangeHz{1, limits::highestRateHz / 2};
constexpr NumberRange lambdaRange{-0.9999, 0.9999};
constexpr NumberRange relativeRange{0.001, 1000};

std::vector<std::string> scaleNames()
{
    return {"log", "bark", "erb", "linear"};
}

std::vector<double> ascending(std::vector<double> frequenciesHz, Text text)
{
    if (std::ranges::adjacent_find(frequenciesHz, std::greater_equal{}) != frequenciesHz.end())
        throw UsageError("The frequencies in \"%1\" do not rise. Give the lowest first.", excerpt(text));
    return frequenciesHz;
}

std::optional<Stepwise> parseStepwise(Text emptyWord, Text text, NumberRange range)
{
    if (toLowerAscii(trim(text)) == emptyWord)
        return std::nullopt;
    const auto parts = split(text, ':');
    if (parts.size() % 2 == 0)
        throw UsageError(
            "\"%1\" is incomplete. Give one value, or values with frequencies between them, such as 6:500:3.",
            excerpt(text));
    Stepwise result;
    for (std::size_t i = 0; i < parts.size(); ++i)
        (i % 2 == 0 ? result.values : result.edgesHz)
            .push_back(parseNumberIn(parts[i], i % 2 == 0 ? range : frequencyRangeHz));
    result.edgesHz = ascending(result.edgesHz, text);
    return result;
}

std::string formatStepwise(Text emptyWord, const std::optional<Stepwise>& stepwise)
{
    if (!stepwise)
        return std::string(emptyWord);
    std::vector<double> numbers{stepwise->values.front()};
    for (std::size_t i = 0; i < stepwise->edgesHz.size(); ++i)
        numbers.insert(numbers.end(), {stepwise->edgesHz[i], stepwise->values[i + 1]});
    return formatNumberList(numbers);
}

std::vector<int> parseSectionCounts(Text text)
{
    if (parseNumberList(text, {0, limits::sections}).empty())
        return {};
    return mapped(split(text, ':'),
                  [](Text part) { return parseWholeNumberIn(part, {0, limits::sections}); });
}

// clang-format off
constexpr std::array optionTable{
    DesignOption{"sections", OptionGroup::Filter, "Sections", "K",
        "How many second-order filters to use. More follow the response more closely",
        [](Settings& s, Text text) { s.sections = parseWholeNumberIn(text, {1, limits::sections}); },
        [](const Settings& s) { return std::to_string(s.sections); }},
    DesignOption{"band", OptionGroup::Filter, "Band (Hz)", "LO:HI|auto",
        "The frequencies to correct, such as 30:16000",
        [](Settings& s, Text text) { s.band = parseBand(text); },
        [](const Settings& s) { return formatBand(s.band); }},
    DesignOption{"max-boost", OptionGroup::Filter, "Boost limit (dB)", "DB|off",
        "The most that any frequency is made louder. Boosts strain amplifier and loudspeaker",
        [](Settings& s, Text text) { s.maxBoostDb = parseNumberOr("off", text, {0, 120}); },
        [](const Settings& s) { return formatNumberOr("off", s.maxBoostDb); }},
    DesignOption{"rate", OptionGroup::Filter, "Sample rate (Hz)", "HZ|auto",
        "The rate your player runs at; otherwise the measurement's, or 48000 for a table",
        [](Settings& s, Text text) {
            s.sampleRateHz = parseNumberOr("auto", text, {limits::lowestRateHz, limits::highestRateHz});
        },
        [](const Settings& s) { return formatNumberOr("auto", s.sampleRateHz); }},

    DesignOption{"smoothing", OptionGroup::Analysis, "Smoothing (1/N oct)", "N|N:HZ:M|off",
        "Ignore detail finer than 1/N octave; 6:500:3 is 1/6 below 500 Hz and 1/3 above",
        [](Settings& s, Text text) { s.analysis.smoothing = parseStepwise("off", text, {0.25, 192}); },
        [](const Settings& s) { return formatStepwise("off", s.analysis.smoothing); }},
    DesignOption{"window", OptionGroup::Analysis, "Window (ms)", "MS|off",
        "Ignore sound that comes more than this long after the first arrival",
        [](Settings& s, Text text) { s.analysis.windowMs = parseNumberOr("off", text, {0.1, 100'000}); },
        [](const Settings& s) { return formatNumberOr("off", s.analysis.windowMs); }},
    DesignOption{"window-cycles", OptionGroup::Analysis, "Window (cycles)", "N|off",
        "A window of N cycles of each frequency: long in the bass, short in the treble",
        [](Settings& s, Text text) { s.analysis.windowCycles = parseNumberOr("off", text, {1, 100}); },
        [](const Settings& s) { return formatNumberOr("off", s.analysis.windowCycles); }},
    DesignOption{"dip-limit", OptionGroup::Analysis, "Dip limit (dB)", "DB|off",
        "Count no dip as deeper than this below its octave. Narrow dips move when you do",
        [](Settings& s, Text text) { s.analysis.dipLimitDb = parseNumberOr("off", text, {0, 120}); },
        [](const Settings& s) { return formatNumberOr("off", s.analysis.dipLimitDb); }},

    DesignOption{"highpass", OptionGroup::Target, "High-pass (Hz)", "HZ|off",
        "Let the target fall by 24 dB an octave below this (fourth-order Butterworth)",
        [](Settings& s, Text text) { s.target.highpassHz = parseNumberOr("off", text, frequencyRangeHz); },
        [](const Settings& s) { return formatNumberOr("off", s.target.highpassHz); }},
    DesignOption{"lowpass", OptionGroup::Target, "Low-pass (Hz)", "HZ|off",
        "Let the target fall by 24 dB an octave above this (fourth-order Butterworth)",
        [](Settings& s, Text text) { s.target.lowpassHz = parseNumberOr("off", text, frequencyRangeHz); },
        [](const Settings& s) { return formatNumberOr("off", s.target.lowpassHz); }},

    DesignOption{"weights", OptionGroup::Fit, "Weights", "W:HZ:W|off",
        "Where accuracy matters most; 4:300:1 counts errors below 300 Hz four times",
        [](Settings& s, Text text) { s.weights = parseStepwise("off", text, relativeRange); },
        [](const Settings& s) { return formatStepwise("off", s.weights); }},
    DesignOption{"domain", OptionGroup::Fit, "Fit in", "frequency|time",
        "Fit the frequency response or the impulse response. Time is slower, and much the same",
        [](Settings& s, Text text) { s.domain = static_cast<FitDomain>(parseChoice(text, {"frequency", "time"})); },
        [](const Settings& s) { return std::string(s.domain == FitDomain::Time ? "time" : "frequency"); }},

    DesignOption{"lambda", OptionGroup::Method, "Lambda", "L|auto",
        "For system and warped: the warping. Closer to 1 gives the bass more attention",
        [](Settings& s, Text text) { s.methodSettings.lambda = parseNumberOr("auto", text, lambdaRange); },
        [](const Settings& s) { return formatNumberOr("auto", s.methodSettings.lambda); }},
    DesignOption{"scale", OptionGroup::Method, "Pole scale", "log|bark|erb|linear|auto",
        "For predetermined: the scale on which the poles are evenly spaced",
        [](Settings& s, Text text) {
            s.methodSettings.scale = text == "auto" ? std::optional<PoleScale>()
                                                    : static_cast<PoleScale>(parseChoice(text, scaleNames()));
        },
        [](const Settings& s) {
            return s.methodSettings.scale ? scaleNames()[static_cast<std::size_t>(*s.methodSettings.scale)] : "auto";
        }},
    DesignOption{"density", OptionGroup::Method, "Pole density", "D:HZ:D|auto",
        "For predetermined: 2:300:1 sets poles twice as densely below 300 Hz as above",
        [](Settings& s, Text text) { s.methodSettings.density = parseStepwise("auto", text, relativeRange); },
        [](const Settings& s) { return formatStepwise("auto", s.methodSettings.density); }},
    DesignOption{"splits", OptionGroup::Method, "Splits (Hz)", "HZ[:HZ...]|auto",
        "For multiband: where one band ends and the next begins",
        [](Settings& s, Text text) {
            s.methodSettings.splitsHz = ascending(parseNumberList(text, frequencyRangeHz), text);
        },
        [](const Settings& s) { return formatNumberList(s.methodSettings.splitsHz); }},
    DesignOption{"band-sections", OptionGroup::Method, "Sections per band", "K:K[:K...]|auto",
        "For multiband: the sections of each band, lowest first. They add up to the total",
        [](Settings& s, Text text) { s.methodSettings.bandSections = parseSectionCounts(text); },
        [](const Settings& s) {
            return formatNumberList({s.methodSettings.bandSections.begin(), s.methodSettings.bandSections.end()});
        }},
    DesignOption{"band-lambdas", OptionGroup::Method, "Lambda per band", "L:L[:L...]|auto",
        "For multiband: the warping of each band, lowest first",
        [](Settings& s, Text text) { s.methodSettings.bandLambdas = parseNumberList(text, lambdaRange); },
        [](const Settings& s) { return formatNumberList(s.methodSettings.bandLambdas); }},
    DesignOption{"corner", OptionGroup::Method, "Corner (Hz)", "HZ|auto",
        "For custom: the axis is linear below this frequency and logarithmic above",
        [](Settings& s, Text text) { s.methodSettings.cornerHz = parseNumberOr("auto", text, frequencyRangeHz); },
        [](const Settings& s) { return formatNumberOr("auto", s.methodSettings.cornerHz); }},
};
// clang-format on

void requireConsistentBands(const MethodSettings& given, int sections)
{
    std::vector<std::size_t> counts{given.splitsHz.empty() ? 0 : given.splitsHz.size() + 1,
                                    given.bandSections.size(), given.bandLambdas.size()};
    std::erase(counts, 0U);
    if (!counts.empty() && (std::ranges::min(counts) != std::ranges::max(counts) || counts.front() < 2))
        throw UsageError("The multiband settings do not agree on the number of bands. Give two or more "
                         "section counts or lambdas, and one split fewer.");
    const int total = std::accumulate(given.bandSections.begin(), given.bandSections.end(), 0);
    if (!given.bandSections.empty() && total != sections)
        throw UsageError("The sections per band add up to %1, but the design has %2. Change one of them.",
                         total, sections);
}

} // namespace

std::span<const DesignOption> designOptions()
{
    return optionTable;
}

const DesignOption& designOption(std::string_view name)
{
    return *std::ranges::find(optionTable, name, &DesignOption::name);
}

bool isTargetShapeName(std::string_view text)
{
    return text == "flat" || text == "natural" || text == "tilt" || text.starts_with("tilt:");
}

void parseTargetShape(Target& target, std::string_view text)
{
    const auto parts = split(text, ':');
    target.shape = static_cast<TargetShape>(parseChoice(parts.front(), {"flat", "tilt", "natural"}));
    if (parts.size() > 1)
        target.tiltDbPerOctave = parseNumberIn(text.substr(parts.front().size() + 1), {-6, 6});
}

std::string formatTarget(const Target& target)
{
    if (target.shape == TargetShape::Tilt)
        return "tilt:" + formatNumber(target.tiltDbPerOctave);
    if (target.shape == TargetShape::Curve)
        return target.curveName;
    return target.shape == TargetShape::Flat ? "flat" : "natural";
}

std::vector<std::pair<std::string, std::string>> formatMethodSettings(const MethodSettings& settings)
{
    const DesignSettings whole{.methodSettings = settings};
    std::vector<std::pair<std::string, std::string>> values;
    for (const DesignOption& option : optionTable) {
        if (option.group == OptionGroup::Method && option.format(whole) != "auto")
            values.emplace_back(option.name, option.format(whole));
    }
    return values;
}

std::string describe(const MethodSettings& settings)
{
    return join(mapped(formatMethodSettings(settings),
                       [](const auto& value) { return value.first + " " + value.second; }),
                ", ");
}

void requireConsistent(const DesignSettings& settings)
{
    if (settings.sampleRateHz)
        requireSampleRate(*settings.sampleRateHz);
    const Target& target = settings.target;
    if (target.highpassHz && target.lowpassHz && *target.highpassHz >= *target.lowpassHz) {
        throw UsageError("The target's high-pass (%1 Hz) is not below its low-pass (%2 Hz), so nothing would "
                         "pass. Swap them.",
                         *target.highpassHz, *target.lowpassHz);
    }
    requireConsistentBands(settings.methodSettings, settings.sections);
}

} // namespace polewright
