#include "core/lab/options.h"

#include "core/base/text.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/options.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

LabOption choiceOption(const char* name, const char* label, const char* help,
                       std::string LabSettings::* value, const std::vector<LabChoice>& choices)
{
    const auto names = mapped(choices, [](const LabChoice& choice) { return std::string(choice.name); });
    return {name,
            label,
            join(names, "|"),
            help,
            [=](LabSettings& settings, std::string_view text) {
                settings.*value = names[parseChoice(text, names)];
            },
            [=](const LabSettings& settings) { return settings.*value; },
            choices};
}

LabOption switchOption(const char* name, const char* label, const char* help, bool LabSettings::* value)
{
    return {name,
            label,
            "",
            help,
            [=](LabSettings& settings, std::string_view text) { settings.*value = text == "on"; },
            [=](const LabSettings& settings) { return settings.*value ? "on" : "off"; }};
}

LabOption numberOption(const char* name, const char* label, const char* syntax, const char* help,
                       double LabSettings::* value, NumberRange range)
{
    return {
        name,
        label,
        syntax,
        help,
        [=](LabSettings& settings, std::string_view text) { settings.*value = parseNumberIn(text, range); },
        [=](const LabSettings& settings) { return formatNumber(settings.*value); }};
}

LabOption borrowed(std::string_view name)
{
    const DesignOption& own = designOption(name);
    return {own.name,
            own.label,
            own.syntax,
            own.help,
            [&own](LabSettings& settings, std::string_view text) { own.parse(settings.design, text); },
            [&own](const LabSettings& settings) { return own.format(settings.design); }};
}

LabOption poleMethodOption()
{
    std::vector<LabChoice> choices{LabChoice{"auto", "Automatic"}};
    for (const Method& method : methods())
        choices.push_back({method.name, method.title});
    choices.insert(choices.end(),
                   {LabChoice{"bu", "Brandenstein-Unbehauen"}, LabChoice{"bu-warped", "The same, warped"},
                    LabChoice{"bu-decimated", "The same, decimated"},
                    LabChoice{"bu-pruned", "The same, pruned"}});
    return choiceOption("method", "Method",
                        "How the poles are positioned. The last four are those of Brandenstein and Unbehauen",
                        &LabSettings::method, choices);
}

LabOption firTapsOption()
{
    return LabOption{"fir-taps",
                     "FIR taps",
                     "M|auto",
                     "How many taps come before the sections",
                     [](LabSettings& settings, std::string_view text) {
                         settings.firTaps = text == "auto"
                                                ? std::nullopt
                                                : std::optional(parseWholeNumberIn(text, {0, 1 << 20}));
                     },
                     [](const LabSettings& settings) {
                         return settings.firTaps ? std::to_string(*settings.firTaps) : "auto";
                     }};
}

LabOption noDelayOption()
{
    return switchOption("no-delay", "Leave the delay out",
                        "The model begins with the direct sound, and not at the time origin",
                        &LabSettings::dropsDelay);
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
    return {choiceOption("structure", "Structure",
                         "The kind of filter. Each is stored with its equivalent parallel form",
                         &LabSettings::structure,
                         {LabChoice{"parallel", "Parallel"}, LabChoice{"undelayed", "Parallel, undelayed"},
                          LabChoice{"kautz", "Kautz"}, LabChoice{"laguerre", "Laguerre"},
                          LabChoice{"warped-fir", "Warped FIR"}, LabChoice{"warped-iir", "Warped IIR"},
                          LabChoice{"fir", "Plain FIR"}, LabChoice{"iir", "Plain IIR"}}),
            poleMethodOption(),
            choiceOption(
                "fit", "Fit to",
                "What the error is taken of. Automatic: an impulse response in time, a table in frequency",
                &LabSettings::fit,
                {LabChoice{"auto", "Automatic"}, LabChoice{"time", "Time"},
                 LabChoice{"frequency", "Frequency"}, LabChoice{"magnitude", "Magnitude only"}}),
            borrowed("sections"),
            firTapsOption(),
            borrowed("band"),
            borrowed("smoothing"),
            borrowed("window"),
            borrowed("lambda"),
            borrowed("poles"),
            borrowed("rate"),
            switchOption("equalize", "As an equalizer",
                         "Designs the response's equalizer in this structure, in place of its model",
                         &LabSettings::equalizes),
            noDelayOption(),
            switchOption("normalize", "Peak at 0 dB", "Gives the model a trim that brings its peak to 0 dB",
                         &LabSettings::normalizes)};
}

std::vector<LabOption> graphicOptions()
{
    return {choiceOption("bands", "Bands", "Automatic goes by the number of gains", &LabSettings::bands,
                         {LabChoice{"auto", "Automatic"}, LabChoice{"octave", "Octaves"},
                          LabChoice{"third", "Third octaves"}}),
            LabOption{"gains", "Gains (dB)", "DB:DB...",
                      "One for each slider, from the lowest: 10 from 31.5 Hz on, or 31 from 20 Hz on",
                      [](LabSettings& settings, std::string_view text) {
                          std::string list(text);
                          if (!contains(list, ":")) // Between colons, a comma is a decimal mark.
                              std::ranges::replace(list, ',', ':');
                          settings.gainsDb = parseNumberList(list, {-24, 24});
                      },
                      [](const LabSettings& settings) { return formatNumberList(settings.gainsDb); }},
            borrowed("rate")};
}

std::vector<LabOption> conversionOptions()
{
    return {choiceOption("from", "The file holds", "The form in which the filter is given",
                         &LabSettings::from,
                         {LabChoice{"direct", "Direct form"}, LabChoice{"sos", "Cascade"},
                          LabChoice{"zpk", "Poles and zeros"}, LabChoice{"parallel", "Parallel, undelayed"}}),
            choiceOption(
                "by", "Convert by", "Least squares also takes repeated poles", &LabSettings::by,
                {LabChoice{"least-squares", "Least squares"}, LabChoice{"fractions", "Partial fractions"}}),
            borrowed("rate")};
}

std::vector<LabOption> mimoOptions()
{
    return {choiceOption(
                "job", "Job", "What the filters are for", &LabSettings::job,
                {LabChoice{"subwoofers", "Subwoofers over seats"}, LabChoice{"crosstalk", "Cancel crosstalk"},
                 LabChoice{"equalize", "Equalize every source"}, LabChoice{"model", "Model on common poles"},
                 LabChoice{"admittance", "Passive admittance"}}),
            poleMethodOption(),
            choiceOption("design", "Design",
                         "For crosstalk and equalizing: which of the three designs is kept",
                         &LabSettings::matrixDesign,
                         {LabChoice{"direct", "Direct"}, LabChoice{"two-step", "Two steps"},
                          LabChoice{"fir", "FIR inverse"}}),
            borrowed("sections"),
            firTapsOption(),
            borrowed("band"),
            borrowed("smoothing"),
            numberOption("max-loss", "Most loss (dB)", "DB",
                         "For subwoofers: how much output the evenness may cost, preamp included",
                         &LabSettings::maxLossDb, {0.5, 30}),
            numberOption("regularization", "Regularization (dB)", "DB",
                         "For crosstalk and equalizing: higher boosts less, and is less exact",
                         &LabSettings::regularizationDb, {-120, 0}),
            LabOption{
                "delay", "Modelling delay (ms)", "MS|auto",
                "For crosstalk and equalizing: how far the filters may look ahead. It needs as many FIR taps",
                [](LabSettings& settings, std::string_view text) {
                    settings.delayMs = parseNumberOr("auto", text, {0, 500});
                },
                [](const LabSettings& settings) { return formatNumberOr("auto", settings.delayMs); }},
            borrowed("poles"),
            borrowed("rate")};
}

std::vector<LabOption> identificationOptions()
{
    return {choiceOption("structure", "Structure", "Which of the seven is kept. All of them run",
                         &LabSettings::structure, {adaptiveStructures().begin(), adaptiveStructures().end()}),
            borrowed("sections"),
            firTapsOption(),
            borrowed("band"),
            numberOption("step", "Step size", "MU", "Larger adapts faster, and jitters more",
                         &LabSettings::step, {1e-5, 1.9}),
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
