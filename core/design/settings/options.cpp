#include "core/design/settings/options.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_text.h"
#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_text.h"
#include "core/signal/stepwise_text.h"

#include <utility>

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

std::vector<std::string> phaseNames()
{
    return {"minimum", "magnitude-only", "mixed", "priority-phase", "priority-magnitude"};
}

std::vector<std::string> alignmentNames()
{
    return {"auto", "on", "off"};
}

bool parseSwitch(Text text)
{
    return parseChoice(text, {"off", "on"}) == 1;
}

std::string formatSwitch(bool isOn)
{
    return isOn ? "on" : "off";
}

NumberRange parseRange(Text text, NumberRange within)
{
    const std::vector<double> ends = parseNumberList(text, within);
    if (ends.size() != 2 || ends[0] > ends[1])
        throw UsageError(
            "\"%1\" is no range. Give the lowest and the highest value, with a colon between them.",
            excerpt(text));
    return {ends[0], ends[1]};
}

std::string formatRange(NumberRange range)
{
    return formatNumberList({range.lowest, range.highest});
}

std::vector<double> parsePolesHz(Text text)
{
    const std::vector<double> polesHz = parseFrequenciesHz(text);
    if (polesHz.size() > limits::sections)
        throw UsageError("%1 poles are more than the limit of %2 sections.", polesHz.size(),
                         limits::sections);
    return polesHz;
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
    DesignOption{"tolerance", OptionGroup::Filter, "Tolerance (dB)", "DB|off",
        "Use the fewest sections that bring the mean error down to this; the number of sections is then the most to try",
        [](Settings& s, Text text) { s.toleranceDb = parseNumberOr("off", text, {0.001, 20}); },
        [](const Settings& s) { return formatNumberOr("off", s.toleranceDb); }},
    DesignOption{"band", OptionGroup::Filter, "Band (Hz)", "LO:HI|auto",
        "The frequencies to correct, such as 30:16000",
        [](Settings& s, Text text) { s.band = parseBand(text); },
        [](const Settings& s) { return formatBand(s.band); }},
    DesignOption{"correct-below", OptionGroup::Filter, "Only below (Hz)", "HZ|off",
        "Leave everything above this frequency as it is, and match the bass to it",
        [](Settings& s, Text text) { s.correctBelowHz = parseNumberOr("off", text, frequencyRangeHz); },
        [](const Settings& s) { return formatNumberOr("off", s.correctBelowHz); }},
    DesignOption{"rate", OptionGroup::Filter, "Sample rate (Hz)", "HZ|auto",
        "The rate your player runs at; otherwise the measurement's, or 48000 for a table",
        [](Settings& s, Text text) {
            s.sampleRateHz = parseNumberOr("auto", text, {limits::lowestRateHz, limits::highestRateHz});
        },
        [](const Settings& s) { return formatNumberOr("auto", s.sampleRateHz); }},
    DesignOption{"align", OptionGroup::Filter, "Trims and delays", "auto|on|off",
        "Make the loudspeakers arrive together and equally loud; auto does if they share a timing reference",
        [](Settings& s, Text text) { s.alignment = static_cast<Alignment>(parseChoice(text, alignmentNames())); },
        [](const Settings& s) { return alignmentNames()[static_cast<std::size_t>(s.alignment)]; }},

    DesignOption{"max-boost", OptionGroup::Limit, "Boost limit (dB)", "DB|off",
        "The most that any frequency is made louder. Boosts strain amplifier and loudspeaker",
        [](Settings& s, Text text) { s.maxBoostDb = parseNumberOr("off", text, {0, 120}); },
        [](const Settings& s) { return formatNumberOr("off", s.maxBoostDb); }},
    DesignOption{"max-cut", OptionGroup::Limit, "Cut limit (dB)", "DB|off",
        "The most that any frequency is made quieter",
        [](Settings& s, Text text) { s.maxCutDb = parseNumberOr("off", text, {0, 120}); },
        [](const Settings& s) { return formatNumberOr("off", s.maxCutDb); }},
    DesignOption{"max-boost-q", OptionGroup::Limit, "Boost Q limit", "Q|off",
        "How narrow a boost may be. A higher Q is narrower, and rings longer",
        [](Settings& s, Text text) { s.maxBoostQ = parseNumberOr("off", text, {0.5, 100}); },
        [](const Settings& s) { return formatNumberOr("off", s.maxBoostQ); }},
    DesignOption{"cuts-only", OptionGroup::Limit, "Cuts only", "",
        "Never make any frequency louder. The target comes down, so that dips are still evened out",
        [](Settings& s, Text text) { s.cutsOnly = parseSwitch(text); },
        [](const Settings& s) { return formatSwitch(s.cutsOnly); }},
    DesignOption{"no-preamp", OptionGroup::Limit, "My player has no preamp", "",
        "The player cannot turn the volume down ahead of the filters, so nothing may be boosted",
        [](Settings& s, Text text) { s.hasPreamp = !parseSwitch(text); },
        [](const Settings& s) { return formatSwitch(!s.hasPreamp); }},

    DesignOption{"smoothing", OptionGroup::Analysis, "Smoothing (1/N oct)", "N|N:HZ:M|off",
        "Ignore detail finer than 1/N octave; 6:500:3 is 1/6 below 500 Hz and 1/3 above",
        [](Settings& s, Text text) { s.analysis.smoothing = parseStepwise("off", text, {0.25, 192}); },
        [](const Settings& s) { return formatStepwise("off", s.analysis.smoothing); }},
    DesignOption{"window", OptionGroup::Analysis, "Window (ms)", "MS|off",
        "Ignore sound that comes more than this long after the first arrival",
        [](Settings& s, Text text) { s.analysis.windowMs = parseNumberOr("off", text, {0.1, 100'000}); },
        [](const Settings& s) { return formatNumberOr("off", s.analysis.windowMs); }},
    DesignOption{"window-lead", OptionGroup::Analysis, "Window lead (ms)", "MS",
        "With a window: ignore sound that comes more than this long before the first arrival",
        [](Settings& s, Text text) { s.analysis.windowLeadMs = parseNumberIn(text, {0.05, 1000}); },
        [](const Settings& s) { return formatNumber(s.analysis.windowLeadMs, 15); }},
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
    DesignOption{"target-level", OptionGroup::Target, "Level (dB)", "DB|auto",
        "Raise or lower the target. Lower turns boosts into cuts, and costs loudness",
        [](Settings& s, Text text) { s.targetLevelDb = parseNumberOr("auto", text, {-40, 40}); },
        [](const Settings& s) { return formatNumberOr("auto", s.targetLevelDb); }},

    DesignOption{"gate", OptionGroup::Fit, "Direct sound (ms)", "MS|off",
        "Equalize the direct sound of this length, and the room only below the transition",
        [](Settings& s, Text text) { s.gateMs = parseNumberOr("off", text, {0.5, 100}); },
        [](const Settings& s) { return formatNumberOr("off", s.gateMs); }},
    DesignOption{"transition", OptionGroup::Fit, "Transition (Hz)", "HZ|auto",
        "With the direct sound: below this frequency the room is equalized",
        [](Settings& s, Text text) { s.transitionHz = parseNumberOr("auto", text, {20, 10'000}); },
        [](const Settings& s) { return formatNumberOr("auto", s.transitionHz); }},
    DesignOption{"weights", OptionGroup::Fit, "Weights", "W:HZ:W|off",
        "Where accuracy matters most; 4:300:1 counts errors below 300 Hz four times",
        [](Settings& s, Text text) { s.weights = parseStepwise("off", text, relativeRange); },
        [](const Settings& s) { return formatStepwise("off", s.weights); }},
    DesignOption{"domain", OptionGroup::Fit, "Fit in", "frequency|time",
        "Fit the frequency response or the impulse response. Time is slower, and much the same",
        [](Settings& s, Text text) { s.domain = static_cast<FitDomain>(parseChoice(text, {"frequency", "time"})); },
        [](const Settings& s) { return std::string(s.domain == FitDomain::Time ? "time" : "frequency"); }},

    DesignOption{"phase", OptionGroup::Phase, "Phase", "minimum|magnitude-only|mixed|priority-phase|priority-magnitude",
        "Mixed also evens out the timing, with some latency; the priority kinds reach lower with it",
        [](Settings& s, Text text) { s.phase = static_cast<PhaseMode>(parseChoice(text, phaseNames())); },
        [](const Settings& s) { return phaseNames()[static_cast<std::size_t>(s.phase)]; }},
    DesignOption{"latency", OptionGroup::Phase, "Latency (ms)", "MS|auto",
        "For mixed phase: how long the sound is held back. Longer corrects lower frequencies",
        [](Settings& s, Text text) { s.latencyMs = parseNumberOr("auto", text, {0.1, 500}); },
        [](const Settings& s) { return formatNumberOr("auto", s.latencyMs); }},
    DesignOption{"max-pre-ringing", OptionGroup::Phase, "Pre-ringing limit (dB)", "DB",
        "For mixed phase: the most that may come ahead of a sound, relative to its peak",
        [](Settings& s, Text text) { s.maxPreRingingDb = parseNumberIn(text, {-120, -10}); },
        [](const Settings& s) { return formatNumber(s.maxPreRingingDb, 15); }},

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
            s.methodSettings.splitsHz = parseFrequenciesHz(text);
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
    DesignOption{"poles", OptionGroup::Method, "Poles (Hz)", "HZ[:HZ...]|auto",
        "For manual: the frequency of each section, lowest first, such as 45:90:400:3000",
        [](Settings& s, Text text) {
            if (const auto polesHz = parsePolesHz(text); std::exchange(s.methodSettings.polesHz, polesHz) != polesHz)
                s.editedPoles = {};
        },
        [](const Settings& s) { return formatNumberList(s.methodSettings.polesHz); }},
    DesignOption{"pole-radii", OptionGroup::Method, "Pole radii", "R[:R...]|auto",
        "For manual: one radius for each pole. Closer to 1 is narrower",
        [](Settings& s, Text text) { s.methodSettings.poleRadii = parseNumberList(text, {0.001, 0.999999}); },
        [](const Settings& s) { return formatNumberList(s.methodSettings.poleRadii); }},
    DesignOption{"pole-q", OptionGroup::Method, "Pole Q", "Q[:Q...]|auto",
        "For manual, in place of radii: one Q for each pole. Higher is narrower",
        [](Settings& s, Text text) { s.methodSettings.poleQs = parseNumberList(text, PolePlace::anyQ); },
        [](const Settings& s) { return formatNumberList(s.methodSettings.poleQs); }},

    DesignOption{"frequency-range", OptionGroup::Device, "Frequencies (Hz)", "LO:HI",
        "For parametric: the lowest and the highest frequency that your device can set",
        [](Settings& s, Text text) { s.device.frequencyHz = parseRange(text, frequencyRangeHz); },
        [](const Settings& s) { return formatRange(s.device.frequencyHz); }},
    DesignOption{"gain-range", OptionGroup::Device, "Gains (dB)", "LO:HI",
        "For parametric: the deepest cut and the highest boost of one filter, such as -12:12",
        [](Settings& s, Text text) { s.device.gainDb = parseRange(text, {-60, 60}); },
        [](const Settings& s) { return formatRange(s.device.gainDb); }},
    DesignOption{"q-range", OptionGroup::Device, "Q values", "LO:HI",
        "For parametric: the lowest and the highest Q that your device can set",
        [](Settings& s, Text text) { s.device.q = parseRange(text, {0.01, 100}); },
        [](const Settings& s) { return formatRange(s.device.q); }},
    DesignOption{"frequency-step", OptionGroup::Device, "Frequency step (Hz)", "HZ",
        "For parametric: frequencies are multiples of this",
        [](Settings& s, Text text) { s.device.frequencyStepHz = parseNumberIn(text, {0.001, 100}); },
        [](const Settings& s) { return formatNumber(s.device.frequencyStepHz, 15); }},
    DesignOption{"gain-step", OptionGroup::Device, "Gain step (dB)", "DB",
        "For parametric: gains are multiples of this",
        [](Settings& s, Text text) { s.device.gainStepDb = parseNumberIn(text, {0.001, 6}); },
        [](const Settings& s) { return formatNumber(s.device.gainStepDb, 15); }},
    DesignOption{"q-step", OptionGroup::Device, "Q step", "Q",
        "For parametric: Q values are multiples of this",
        [](Settings& s, Text text) { s.device.qStep = parseNumberIn(text, {0.0001, 1}); },
        [](const Settings& s) { return formatNumber(s.device.qStep, 15); }},
    DesignOption{"no-shelves", OptionGroup::Device, "No shelving filters", "",
        "For parametric: use peaking filters only",
        [](Settings& s, Text text) { s.device.hasShelves = !parseSwitch(text); },
        [](const Settings& s) { return formatSwitch(!s.device.hasShelves); }},
};
// clang-format on

} // namespace

std::span<const DesignOption> designOptions()
{
    return optionTable;
}

const DesignOption& designOption(std::string_view name)
{
    return *std::ranges::find(optionTable, name, &DesignOption::name);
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

} // namespace polewright
