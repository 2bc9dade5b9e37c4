#include "core/lab/options.h"

#include "core/base/option_fields.h"
#include "core/base/text.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/options.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

OptionField<LabSettings> namedChoice(std::string LabSettings::* value,
                                     const std::vector<OptionChoice>& choices)
{
    const auto names = mapped(choices, [](const OptionChoice& choice) { return std::string(choice.name); });
    OptionField<LabSettings> named = field::oneOf(join(names, "|"), names, value);
    named.format = [value](const LabSettings& settings) { return settings.*value; };
    named.choices = choices;
    return named;
}

LabOption borrowed(std::string_view name)
{
    const DesignOption& own = designOption(name);
    return {own.name,
            own.label,
            own.help,
            {own.syntax,
             [&own](LabSettings& settings, std::string_view text) { own.parse(settings.design, text); },
             [&own](const LabSettings& settings) { return own.format(settings.design); },
             {}}};
}

LabOption polesOption()
{
    return borrowed("poles").when([](const LabSettings& settings) { return settings.method == "manual"; });
}

LabOption poleMethodOption()
{
    std::vector<OptionChoice> choices{OptionChoice{"auto", "Automatic"}};
    for (const Method& method : methods())
        choices.push_back({method.name, method.title});
    choices.insert(choices.end(), {OptionChoice{"bu", "Brandenstein-Unbehauen"},
                                   OptionChoice{"bu-warped", "The same, warped"},
                                   OptionChoice{"bu-decimated", "The same, decimated"},
                                   OptionChoice{"bu-pruned", "The same, pruned"}});
    return LabOption{"method", "Method",
                     "How the poles are positioned. The last four are those of Brandenstein and Unbehauen",
                     namedChoice(&LabSettings::method, choices)};
}

LabOption firTapsOption()
{
    return LabOption{"fir-taps", "FIR taps", "How many taps come before the sections",
                     field::wholeNumberOrAuto("M|auto", {0, 1 << 20}, &LabSettings::firTaps)};
}

LabOption noDelayOption()
{
    return LabOption{"no-delay", "Leave the delay out",
                     "The model begins with the direct sound, and not at the time origin",
                     field::onOff(true, &LabSettings::dropsDelay)};
}

DesignSettings plainDesign(int sections)
{
    DesignSettings design = presetSettings("exact");
    design.analysis.smoothing.reset();
    design.sections = sections;
    return design;
}

std::vector<LabOption> modelOptions()
{
    return {
        LabOption{"structure", "Structure",
                  "The kind of filter. Each is stored with its equivalent parallel form",
                  namedChoice(
                      &LabSettings::structure,
                      {OptionChoice{"parallel", "Parallel"}, OptionChoice{"undelayed", "Parallel, undelayed"},
                       OptionChoice{"kautz", "Kautz"}, OptionChoice{"laguerre", "Laguerre"},
                       OptionChoice{"warped-fir", "Warped FIR"}, OptionChoice{"warped-iir", "Warped IIR"},
                       OptionChoice{"fir", "Plain FIR"}, OptionChoice{"iir", "Plain IIR"}})},
        poleMethodOption().when([](const LabSettings& settings) {
            return std::ranges::count(split("parallel undelayed kautz", ' '), settings.structure) > 0;
        }),
        LabOption{
            "fit", "Fit to",
            "What the error is taken of. Automatic: an impulse response in time, a table in frequency",
            namedChoice(&LabSettings::fit, {OptionChoice{"auto", "Automatic"}, OptionChoice{"time", "Time"},
                                            OptionChoice{"frequency", "Frequency"},
                                            OptionChoice{"magnitude", "Magnitude only"}})}
            .when([](const LabSettings& settings) { return !settings.equalizes; }),
        borrowed("sections"),
        firTapsOption().when([](const LabSettings& settings) {
            return !settings.structure.starts_with("warped") && settings.structure != "iir";
        }),
        borrowed("band"),
        borrowed("smoothing"),
        borrowed("window"),
        borrowed("lambda"),
        polesOption(),
        borrowed("rate"),
        LabOption{"equalize", "As an equalizer",
                  "Designs the response's equalizer in this structure, in place of its model",
                  field::onOff(true, &LabSettings::equalizes)},
        noDelayOption(),
        LabOption{"normalize", "Peak at 0 dB", "Gives the model a trim that brings its peak to 0 dB",
                  field::onOff(true, &LabSettings::normalizes)}};
}

std::vector<double> parseSliderGainsDb(std::string_view text)
{
    std::string list(text);
    if (!contains(list, ":")) // Between colons, a comma is a decimal mark.
        std::ranges::replace(list, ',', ':');
    return parseNumberList(list, {-24, 24});
}

std::vector<LabOption> graphicOptions()
{
    return {LabOption{"bands", "Bands", "Automatic goes by the number of gains",
                      namedChoice(&LabSettings::bands,
                                  {OptionChoice{"auto", "Automatic"}, OptionChoice{"octave", "Octaves"},
                                   OptionChoice{"third", "Third octaves"}})},
            LabOption{"gains", "Gains (dB)",
                      "One for each slider, from the lowest: 10 from 31.5 Hz on, or 31 from 20 Hz on",
                      field::of("DB:DB...", parseSliderGainsDb, formatNumberList, &LabSettings::gainsDb)},
            borrowed("rate")};
}

std::vector<LabOption> conversionOptions()
{
    return {LabOption{"from", "The file holds", "The form in which the filter is given",
                      namedChoice(&LabSettings::from,
                                  {OptionChoice{"direct", "Direct form"}, OptionChoice{"sos", "Cascade"},
                                   OptionChoice{"zpk", "Poles and zeros"},
                                   OptionChoice{"parallel", "Parallel, undelayed"}})},
            LabOption{"by", "Convert by", "Least squares also takes repeated poles",
                      namedChoice(&LabSettings::by, {OptionChoice{"least-squares", "Least squares"},
                                                     OptionChoice{"fractions", "Partial fractions"}})},
            borrowed("rate")};
}

std::vector<LabOption> mimoOptions()
{
    const auto evensSeats = [](const LabSettings& settings) { return settings.job == "subwoofers"; };
    const auto inverts = [](const LabSettings& settings) {
        return settings.job == "crosstalk" || settings.job == "equalize";
    };
    return {LabOption{"job", "Job", "What the filters are for",
                      namedChoice(&LabSettings::job, {OptionChoice{"subwoofers", "Subwoofers over seats"},
                                                      OptionChoice{"crosstalk", "Cancel crosstalk"},
                                                      OptionChoice{"equalize", "Equalize every source"},
                                                      OptionChoice{"model", "Model on common poles"},
                                                      OptionChoice{"admittance", "Passive admittance"}})},
            poleMethodOption(),
            LabOption{"design", "Design", "For crosstalk and equalizing: which of the three designs is kept",
                      namedChoice(&LabSettings::matrixDesign,
                                  {OptionChoice{"direct", "Direct"}, OptionChoice{"two-step", "Two steps"},
                                   OptionChoice{"fir", "FIR inverse"}})}
                .when(inverts),
            borrowed("sections"),
            firTapsOption().when([](const LabSettings& settings) {
                return settings.job != "subwoofers" && settings.job != "admittance";
            }),
            borrowed("band"),
            borrowed("smoothing").when(evensSeats),
            LabOption{"max-loss", "Most loss (dB)",
                      "For subwoofers: how much output the evenness may cost, preamp included",
                      field::number("DB", {0.5, 30}, &LabSettings::maxLossDb)}
                .when(evensSeats),
            LabOption{"regularization", "Regularization (dB)",
                      "For crosstalk and equalizing: higher boosts less, and is less exact",
                      field::number("DB", {-120, 0}, &LabSettings::regularizationDb)}
                .when(inverts),
            LabOption{
                "delay", "Modelling delay (ms)",
                "For crosstalk and equalizing: how far the filters may look ahead. It needs as many FIR taps",
                field::numberOr("MS|auto", {0, 500}, &LabSettings::delayMs)}
                .when(inverts),
            polesOption(),
            borrowed("rate")};
}

std::vector<LabOption> identificationOptions()
{
    return {LabOption{"structure", "Structure", "Which of the seven is kept. All of them run",
                      namedChoice(&LabSettings::structure,
                                  {adaptiveStructures().begin(), adaptiveStructures().end()})},
            borrowed("sections"),
            firTapsOption(),
            borrowed("band"),
            LabOption{"step", "Step size", "Larger adapts faster, and jitters more",
                      field::number("MU", {1e-5, 1.9}, &LabSettings::step)},
            noDelayOption()};
}

} // namespace

std::span<const LabTool> labTools()
{
    static const std::array table{
        LabTool{"model", "Model",
                "Fits a filter that imitates a response: an instrument's body, a cabinet or a room.",
                runModel,
                [](LabSettings& settings) {
                    settings.structure = "parallel";
                    settings.design = settings.equalizes ? presetSettings("room") : plainDesign(20);
                },
                modelOptions()},
        LabTool{"graphic", "Graphic equalizer",
                "Designs an equalizer whose response really passes through its sliders.", runGraphic,
                [](LabSettings& /*settings*/) {}, graphicOptions()},
        LabTool{"convert", "Convert", "Converts any IIR filter to the delayed parallel form.", runConversion,
                [](LabSettings& settings) { settings.design.sampleRateHz = 48'000; }, conversionOptions()},
        LabTool{"mimo", "Several at once",
                "Designs filters for several loudspeakers together, from a measurement of each at each spot.",
                runMimo,
                [](LabSettings& settings) {
                    settings.design =
                        settings.job == "subwoofers" ? presetSettings("subwoofer") : plainDesign(20);
                    settings.design.sections = settings.job == "subwoofers" ? 10 : 20;
                },
                mimoOptions()},
        LabTool{"identify", "Measure with music",
                "Finds the path from any sound to its recording, with adaptive filters.", runIdentification,
                [](LabSettings& settings) {
                    settings.structure = adaptiveStructures().front().name;
                    settings.design = plainDesign(40);
                },
                identificationOptions()}};
    return table;
}

const LabTool& labToolNamed(std::string_view name)
{
    const auto found = std::ranges::find(labTools(), name, &LabTool::name);
    if (found == labTools().end())
        throw UsageError("There is no tool \"%1\". Choose one of: %2.", excerpt(name), namesOf(labTools()));
    return *found;
}

LabSettings LabTool::settingsFrom(const LabOptionTexts& texts) const
{
    LabSettings settings;
    for (int pass = 0; pass < 2; ++pass) {
        setDefaults(settings);
        for (const LabOption& option : options) {
            if (texts.contains(option.name))
                option.parse(settings, texts.at(option.name));
        }
    }
    return settings;
}

} // namespace polewright
