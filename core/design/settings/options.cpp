#include "core/design/settings/options.h"

#include "core/base/limits.h"
#include "core/base/message.h"
#include "core/base/option_fields.h"
#include "core/base/text.h"
#include "core/design/settings/filter_text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_text.h"
#include "core/signal/stepwise_text.h"
#include "core/signal/time/gate_options.h"

#include <array>
#include <utility>

namespace polewright {
namespace {

constexpr NumberRange frequencyRangeHz{1, limits::highestRateHz / 2};
constexpr NumberRange lambdaRange{-0.9999, 0.9999};
constexpr NumberRange relativeRange{0.001, 1000};
constexpr std::array<std::string_view, 4> scaleNames{"log", "bark", "erb", "linear"};

/// With all the digits that a project needs to give the same design again.
auto exactNumber(const char* syntax, NumberRange range, auto... path)
{
    return field::of(
        syntax, [=](std::string_view text) { return parseNumberIn(text, range); },
        [](double value) { return formatNumber(value, 15); }, path...);
}

/// @param syntax Ends with the word for none.
auto stepwise(const char* syntax, NumberRange range, auto... path)
{
    const std::string_view word = split(syntax, '|').back();
    return field::of(
        syntax, [=](std::string_view text) { return parseStepwise(word, text, range); },
        [=](const std::optional<Stepwise>& value) { return formatStepwise(word, value); }, path...);
}

auto rangeWithin(NumberRange widest, auto... path)
{
    const auto parse = [=](std::string_view text) {
        const std::vector<double> ends = parseNumberList(text, widest);
        if (ends.size() != 2 || ends[0] > ends[1])
            throw UsageError("\"%1\" is no range. Give the lowest and the highest value, such as 1:10.",
                             excerpt(text));
        return NumberRange{ends[0], ends[1]};
    };
    return field::of(
        "LO:HI", parse, [](NumberRange range) { return formatNumberList({range.lowest, range.highest}); },
        path...);
}

void parsePoles(DesignSettings& settings, std::string_view text)
{
    const std::vector<double> polesHz = parseFrequenciesHz(text);
    if (polesHz.size() > limits::sections)
        throw UsageError("%1 poles are more than the limit of %2 sections.", polesHz.size(),
                         limits::sections);
    if (std::exchange(settings.methodSettings.polesHz, polesHz) != polesHz)
        settings.handEdits = {};
}

std::vector<int> parseSectionCounts(std::string_view text)
{
    if (parseNumberList(text, {0, limits::sections}).empty())
        return {};
    return mapped(split(text, ':'),
                  [](std::string_view part) { return parseWholeNumberIn(part, {0, limits::sections}); });
}

std::string formatSectionCounts(const std::vector<int>& counts)
{
    return formatNumberList({counts.begin(), counts.end()});
}

/// @param names Between spaces.
auto methodIn(const char* names)
{
    return [names](const DesignSettings& settings) {
        return std::ranges::count(split(names, ' '), settings.method) > 0;
    };
}

DesignOption gateOption(std::string_view name)
{
    return optionOfPart(optionNamed(gateOptions(), name), &DesignSettings::analysis, &AnalysisSettings::gate);
}

} // namespace

std::span<const DesignOption> designOptions()
{
    using Settings = DesignSettings;
    using Group = OptionGroup;
    constexpr auto own = &Settings::methodSettings;
    // clang-format off
    static const std::array table{
        DesignOption{"sections", "Sections",
            "How many second-order filters to use. More follow the response more closely",
            field::wholeNumber("K", {1, limits::sections}, &Settings::sections)},
        DesignOption{"tolerance", "Tolerance (dB)",
            "Use the fewest sections that bring the mean error down to this; the number of sections is then the most to try",
            field::numberOr("DB|off", {0.001, 20}, &Settings::toleranceDb)},
        DesignOption{"band", "Band (Hz)", "The frequencies to correct, such as 30:16000",
            field::of("LO:HI|auto", parseBand, formatBand, &Settings::band)},
        DesignOption{"correct-below", "Only below (Hz)",
            "Leave everything above this frequency as it is, and match the bass to it",
            field::numberOr("HZ|off", frequencyRangeHz, &Settings::correctBelowHz)},
        DesignOption{"rate", "Sample rate (Hz)",
            "The rate your player runs at; otherwise the measurement's, or 48000 for a frequency response",
            field::numberOr("HZ|auto", {limits::lowestRateHz, limits::highestRateHz}, &Settings::sampleRateHz)},
        DesignOption{"align", "Trims and delays",
            "Make the loudspeakers arrive together and equally loud; auto does if they share a timing reference",
            field::choice<Alignment>("auto|on|off", &Settings::alignment)},

        DesignOption{"max-boost", "Boost limit (dB)",
            "The most that any frequency is made louder. Boosts strain amplifier and loudspeaker",
            field::numberOr("DB|off", {0, 120}, &Settings::maxBoostDb), Group::Limit},
        DesignOption{"max-cut", "Cut limit (dB)", "The most that any frequency is made quieter",
            field::numberOr("DB|off", {0, 120}, &Settings::maxCutDb), Group::Limit},
        DesignOption{"max-boost-q", "Boost Q limit",
            "How narrow a boost may be. A higher Q is narrower, and rings longer",
            field::numberOr("Q|off", {0.5, 100}, &Settings::maxBoostQ), Group::Limit},
        DesignOption{"max-cancellation", "Cancelling limit (dB)",
            "For parametric filters: the most that boosts and cuts may undo each other at any frequency",
            field::numberOr("DB|off", {0.5, 120}, &Settings::maxCancellationDb), Group::Limit},
        DesignOption{"cuts-only", "Cuts only",
            "Never make any frequency louder. The target comes down, so that dips are still evened out",
            field::onOff(true, &Settings::cutsOnly), Group::Limit},
        DesignOption{"no-preamp", "My player has no preamp",
            "The player cannot turn the volume down ahead of the filters, so nothing may be boosted",
            field::onOff(false, &Settings::hasPreamp), Group::Limit},

        DesignOption{"smoothing", "Smoothing (1/N oct)",
            "Ignore detail finer than 1/N octave; 6:500:3 is 1/6 below 500 Hz and 1/3 above",
            stepwise("N|N:HZ:M|off", {0.25, 192}, &Settings::analysis, &AnalysisSettings::smoothing),
            Group::Analysis},
        gateOption("window"), gateOption("window-lead"), gateOption("window-shape"), gateOption("window-cycles"),
        DesignOption{"dip-limit", "Dip limit (dB)",
            "Count no dip as deeper than this below its octave. Narrow dips move when you do",
            field::numberOr("DB|off", {0, 120}, &Settings::analysis, &AnalysisSettings::dipLimitDb),
            Group::Analysis},

        DesignOption{"highpass", "High-pass (Hz)",
            "Let the target fall by 24 dB an octave below this (fourth-order Butterworth)",
            field::numberOr("HZ|off", frequencyRangeHz, &Settings::target, &Target::highpassHz)},
        DesignOption{"lowpass", "Low-pass (Hz)",
            "Let the target fall by 24 dB an octave above this (fourth-order Butterworth)",
            field::numberOr("HZ|off", frequencyRangeHz, &Settings::target, &Target::lowpassHz)},
        DesignOption{"target-level", "Level (dB)",
            "Raise or lower the target. Lower turns boosts into cuts, and costs loudness",
            field::numberOr("DB|auto", {-40, 40}, &Settings::targetLevelDb)},

        DesignOption{"gate", "Direct sound (ms)",
            "A gate for the direct sound. Below the transition, where it cannot resolve, the room is equalized",
            field::numberOr("MS|off", {0.5, 100}, &Settings::gateMs)},
        DesignOption{"transition", "Transition (Hz)",
            "With the direct sound: below this frequency the room is equalized",
            field::numberOr("HZ|auto", {20, 10'000}, &Settings::transitionHz)}
            .when([](const Settings& s) { return s.gateMs.has_value(); }, "--gate"),
        DesignOption{"weights", "Weights",
            "Where accuracy matters most; 4:300:1 counts errors below 300 Hz four times",
            stepwise("W:HZ:W|off", relativeRange, &Settings::weights)},
        DesignOption{"domain", "Fit in",
            "Fit the frequency response or the impulse response. Time is slower, and much the same",
            field::choice<FitDomain>("frequency|time", &Settings::domain)},

        DesignOption{"phase", "Phase",
            "Mixed also evens out the timing, with some latency; the priority kinds reach lower with it",
            field::choice<PhaseMode>("minimum|magnitude-only|mixed|priority-phase|priority-magnitude|best",
                                     &Settings::phase), Group::Phase},
        DesignOption{"latency", "Latency (ms)",
            "For mixed phase: how long the sound is held back. Longer corrects lower frequencies",
            field::numberOr("MS|auto", {0.1, 500}, &Settings::latencyMs), Group::Phase}
            .when(&Settings::equalizesMeasuredPhase, "--phase mixed"),
        DesignOption{"max-pre-ringing", "Pre-ringing limit (dB)",
            "For mixed phase: the most that may come ahead of a sound, relative to its peak",
            exactNumber("DB", {-120, -10}, &Settings::maxPreRingingDb), Group::Phase}
            .when(&Settings::equalizesMeasuredPhase, "--phase mixed"),

        DesignOption{"lambda", "Lambda",
            "For system and warped: the warping. Closer to 1 gives the bass more attention",
            field::numberOr("L|auto", lambdaRange, own, &MethodSettings::lambda), Group::Method}
            .when(methodIn("system warped")),
        DesignOption{"scale", "Pole scale",
            "For predetermined: the scale on which the poles are evenly spaced",
            field::choiceOrAuto<PoleScale>("log|bark|erb|linear|auto", scaleNames, own, &MethodSettings::scale),
            Group::Method}.when(methodIn("predetermined")),
        DesignOption{"density", "Pole density",
            "For predetermined: 2:300:1 sets poles twice as densely below 300 Hz as above",
            stepwise("D:HZ:D|auto", relativeRange, own, &MethodSettings::density), Group::Method}
            .when(methodIn("predetermined")),
        DesignOption{"splits", "Splits (Hz)", "For multiband: where one band ends and the next begins",
            field::of("HZ[:HZ...]|auto", parseFrequenciesHz, formatNumberList, own, &MethodSettings::splitsHz),
            Group::Method}.when(methodIn("multiband")),
        DesignOption{"band-sections", "Sections per band",
            "For multiband: the sections of each band, lowest first. They add up to the total",
            field::of("K:K[:K...]|auto", parseSectionCounts, formatSectionCounts, own, &MethodSettings::bandSections),
            Group::Method}.when(methodIn("multiband")),
        DesignOption{"band-lambdas", "Lambda per band",
            "For multiband: the warping of each band, lowest first",
            field::numbers("L:L[:L...]|auto", lambdaRange, own, &MethodSettings::bandLambdas), Group::Method}
            .when(methodIn("multiband")),
        DesignOption{"corner", "Corner (Hz)",
            "For custom: the axis is linear below this frequency and logarithmic above",
            field::numberOr("HZ|auto", frequencyRangeHz, own, &MethodSettings::cornerHz), Group::Method}
            .when(methodIn("custom")),
        DesignOption{"poles", "Poles (Hz)",
            "For manual: the frequency of each section, lowest first, such as 45:90:400:3000",
            {"HZ[:HZ...]|auto", parsePoles, [](const Settings& s) { return formatNumberList(s.methodSettings.polesHz); }, {}},
            Group::Method}.when(methodIn("manual"), "--method manual"),
        DesignOption{"pole-radii", "Pole radii",
            "For manual: one radius for each pole. Closer to 1 is narrower",
            field::numbers("R[:R...]|auto", {0.001, 0.999999}, own, &MethodSettings::poleRadii), Group::Method}
            .when(methodIn("manual")),
        DesignOption{"pole-q", "Pole Q",
            "For manual, in place of radii: one Q for each pole. Higher is narrower",
            field::numbers("Q[:Q...]|auto", PolePlace::anyQ, own, &MethodSettings::poleQs), Group::Method}
            .when(methodIn("manual")),
        DesignOption{"filters", "Filters",
            "For manual, in place of poles: parametric filters by kind, Hz, dB and Q, such as peak:63:-6:4,low-shelf:100:3:0.7",
            field::of("KIND:HZ:DB:Q[,...]|auto", parseFilters, formatFilters, own, &MethodSettings::filters), Group::Method}
            .when(methodIn("manual"), "--method manual"),

        DesignOption{"frequency-range", "Frequencies (Hz)",
            "For parametric filters: the lowest and the highest frequency that your device can set",
            rangeWithin(frequencyRangeHz, &Settings::device, &ParametricDevice::frequencyHz), Group::Device},
        DesignOption{"gain-range", "Gains (dB)",
            "For parametric filters: the deepest cut and the highest boost of one filter, such as -12:12",
            rangeWithin({-60, 60}, &Settings::device, &ParametricDevice::gainDb), Group::Device},
        DesignOption{"q-range", "Q values",
            "For parametric filters: the lowest and the highest Q that your device can set",
            rangeWithin({0.01, 100}, &Settings::device, &ParametricDevice::q), Group::Device},
        DesignOption{"frequency-step", "Frequency step (Hz)",
            "For parametric filters: frequencies are multiples of this",
            exactNumber("HZ", {0.001, 100}, &Settings::device, &ParametricDevice::frequencyStepHz),
            Group::Device},
        DesignOption{"gain-step", "Gain step (dB)", "For parametric filters: gains are multiples of this",
            exactNumber("DB", {0.001, 6}, &Settings::device, &ParametricDevice::gainStepDb), Group::Device},
        DesignOption{"q-step", "Q step", "For parametric filters: Q values are multiples of this",
            exactNumber("Q", {0.0001, 1}, &Settings::device, &ParametricDevice::qStep), Group::Device},
        DesignOption{"no-shelves", "No shelving filters", "For parametric filters: use peaking filters only",
            field::onOff(false, &Settings::device, &ParametricDevice::hasShelves), Group::Device},
        DesignOption{"most-shelves", "Shelves of each kind", "For parametric filters: how many low shelves your device has, and as many high ones",
            field::wholeNumberOrAuto("N|auto", {1, limits::sections}, &Settings::device, &ParametricDevice::mostShelves), Group::Device},
        DesignOption{"frequency-digits", "Digits of a frequency", "For parametric filters: with 3, the steps are 10 Hz from 1 kHz on, and 100 Hz from 10 kHz on",
            field::wholeNumberOrAuto("N|auto", {2, 9}, &Settings::device, &ParametricDevice::frequencyDigits), Group::Device},
    };
    // clang-format on
    return table;
}

const DesignOption& designOption(std::string_view name)
{
    return optionNamed(designOptions(), name);
}

bool isOwnOption(const DesignOption& option, std::string_view method)
{
    return option.group == OptionGroup::Device
               ? method == "parametric"
               : option.group == OptionGroup::Method && option.applies({.method = std::string(method)});
}

std::vector<std::pair<std::string, std::string>> formatMethodSettings(const MethodSettings& settings)
{
    const DesignSettings whole{.methodSettings = settings};
    std::vector<std::pair<std::string, std::string>> values;
    for (const DesignOption& option : designOptions()) {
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
