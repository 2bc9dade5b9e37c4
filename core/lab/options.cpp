#include "core/lab/options.h"

#include "core/base/option_fields.h"
#include "core/base/text.h"
#include "core/design/methods/methods.h"
#include "core/design/settings/options.h"
#include "core/lab/model/structures.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

using Choices = std::vector<OptionChoice>;

/// The design's reasons for an option to be idle are not the lab's.
LabOption borrowed(std::string_view name)
{
    const LabOption own = optionOfPart(designOption(name), &LabSettings::design);
    return {own.name, own.label, own.help, own};
}

LabOption polesOption()
{
    return borrowed("poles").when(
        [](const LabSettings& settings) { return isMethod(settings.method, "manual"); });
}

LabOption poleMethodOption()
{
    Choices choices{OptionChoice{"auto", "Automatic"}};
    std::vector<std::optional<PoleMethod>> values{std::nullopt};
    for (const Method& method : methods()) {
        choices.push_back({method.name, method.title});
        values.emplace_back(&method);
    }
    choices.insert(choices.end(), {OptionChoice{"bu", "Brandenstein-Unbehauen"},
                                   OptionChoice{"bu-warped", "The same, warped"},
                                   OptionChoice{"bu-decimated", "The same, decimated"},
                                   OptionChoice{"bu-pruned", "The same, pruned"}});
    values.insert(values.end(),
                  {BuVariant::Plain, BuVariant::Warped, BuVariant::Decimated, BuVariant::Pruned});
    LabOption option =
        LabOption{"method", "Method",
                  "How the poles are positioned. The last four are those of Brandenstein and Unbehauen",
                  field::oneOf(field::wordsOf(choices), values, &LabSettings::method)};
    option.choices = choices;
    return option;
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

std::vector<double> parseSliderGainsDb(std::string_view text)
{
    std::string list(text);
    if (!contains(list, ":")) // Between colons, a comma is a decimal mark.
        std::ranges::replace(list, ',', ':');
    return parseNumberList(list, {-24, 24});
}

// clang-format off
std::vector<LabOption> modelOptions()
{
    constexpr auto own = &LabSettings::model;
    const Choices fits{OptionChoice{"auto", "Automatic"}, OptionChoice{"time", "Time"},
                       OptionChoice{"frequency", "Frequency"}, OptionChoice{"magnitude", "Magnitude only"}};
    return {
        LabOption{"structure", "Structure", "The kind of filter. Each is stored with its equivalent parallel form",
            field::titled<ModelStructure>(modelStructures(), own, &ModelSettings::structure)},
        LabOption{"blocks", "Blocks", "For Kautz with repeated poles: how often each pole comes. The sections count all of them",
            field::wholeNumber("N", {1, 64}, own, &ModelSettings::blocks)}
            .when([](const LabSettings& s) { return s.model.structure == ModelStructure::RepeatedKautz; }, "--structure repeated-kautz"),
        LabOption{"order", "Order of distortion",
            "Above 1, a polynomial Hammerstein model with harmonics up to this one, from a sweep and its recording",
            field::wholeNumber("N", {1, highestPolynomialOrder}, own, &ModelSettings::order)},
        poleMethodOption().when([](const LabSettings& s) { return takesAnyPoles(s.model.structure); }),
        LabOption{"fit", "Fit to",
            "What the error is taken of. Automatic: an impulse response in time, a frequency response in frequency",
            field::titled<ModelFit>(fits, own, &ModelSettings::fit)}.when([](const LabSettings& s) { return !s.model.equalizes; }),
        borrowed("sections"),
        firTapsOption().when([](const LabSettings& s) {
            return !findsOwnPoles(s.model.structure) && s.model.structure != ModelStructure::WarpedFir;
        }),
        borrowed("band"), borrowed("smoothing"), borrowed("window"), borrowed("lambda"), polesOption(), borrowed("rate"),
        LabOption{"equalize", "As an equalizer",
            "Designs the response's equalizer in this structure, in place of its model",
            field::onOff(true, own, &ModelSettings::equalizes)},
        noDelayOption(),
        LabOption{"normalize", "Peak at 0 dB", "Gives the model a trim that brings its peak to 0 dB",
            field::onOff(true, own, &ModelSettings::normalizes)}};
}

std::vector<LabOption> graphicOptions()
{
    const Choices bands{OptionChoice{"auto", "Automatic"}, OptionChoice{"octave", "Octaves"},
                        OptionChoice{"third", "Third octaves"}};
    return {
        LabOption{"bands", "Bands", "Automatic goes by the number of gains",
            field::titled<SliderBands>(bands, &LabSettings::graphic, &GraphicSettings::bands)},
        LabOption{"gains", "Gains (dB)", "One for each slider, from the lowest: 10 from 31.5 Hz on, or 31 from 20 Hz on",
            field::of("DB:DB...", parseSliderGainsDb, formatNumberList, &LabSettings::graphic, &GraphicSettings::gainsDb)},
        borrowed("rate")};
}

std::vector<LabOption> conversionOptions()
{
    const Choices forms{OptionChoice{"direct", "Direct form"}, OptionChoice{"sos", "Cascade"},
                        OptionChoice{"zpk", "Poles and zeros"}, OptionChoice{"parallel", "Parallel, undelayed"}};
    const Choices ways{OptionChoice{"least-squares", "Least squares"}, OptionChoice{"fractions", "Partial fractions"}};
    return {
        LabOption{"from", "The file holds", "The form in which the filter is given",
            field::titled<CoefficientForm>(forms, &LabSettings::conversion, &ConversionSettings::form)},
        LabOption{"by", "Convert by", "Least squares also takes repeated poles",
            field::titled<ConversionMethod>(ways, &LabSettings::conversion, &ConversionSettings::method)},
        borrowed("rate")};
}

std::vector<LabOption> mimoOptions()
{
    constexpr auto own = &LabSettings::mimo;
    const auto evensSeats = [](const LabSettings& s) { return s.mimo.job == MimoJob::Subwoofers; };
    const auto inverts = [](const LabSettings& s) { return s.mimo.inverts(); };
    const Choices jobs{OptionChoice{"subwoofers", "Subwoofers over seats"}, OptionChoice{"crosstalk", "Cancel crosstalk"},
                       OptionChoice{"equalize", "Equalize every source"}, OptionChoice{"model", "Model on common poles"},
                       OptionChoice{"admittance", "Passive admittance"}};
    return {
        LabOption{"job", "Job", "What the filters are for", field::titled<MimoJob>(jobs, own, &MimoSettings::job)},
        LabOption{"output-channels", "Output channels",
            "Where each source plays, such as 3,4. Otherwise on the output that it was measured on",
            field::of("N[,N...]|auto",
                      [](std::string_view text) { return text == "auto" ? std::vector<int>() : parseChannels(text); },
                      [](const std::vector<int>& channels) { return channels.empty() ? "auto" : formatChannels(channels); },
                      own, &MimoSettings::outputChannels)}
            .when([](const LabSettings& s) { return !s.mimo.models(); }, "--job subwoofers, crosstalk or equalize"),
        poleMethodOption(),
        LabOption{"design", "Design", "For crosstalk and equalizing: which of the three designs is kept",
            field::titled<InverseDesign>(inverseDesigns(), own, &MimoSettings::inverse)}.when(inverts),
        borrowed("sections"),
        firTapsOption().when([](const LabSettings& s) { return s.mimo.inverts() || s.mimo.job == MimoJob::Model; }),
        borrowed("band"), borrowed("smoothing").when(evensSeats),
        LabOption{"max-loss", "Most loss (dB)", "For subwoofers: how much output the evenness may cost, preamp included",
            field::number("DB", {0.5, 30}, own, &MimoSettings::maxLossDb)}.when(evensSeats),
        borrowed("max-boost").when(inverts),
        LabOption{"regularization", "Regularization (dB)",
            "For crosstalk and equalizing: higher boosts less, and is less exact",
            field::number("DB", {-120, 0}, own, &MimoSettings::regularizationDb)}.when(inverts),
        LabOption{"delay", "Modelling delay (ms)",
            "For crosstalk and equalizing: how far the filters may look ahead. It needs as many FIR taps",
            field::numberOr("MS|auto", {0, 500}, own, &MimoSettings::delayMs)}.when(inverts),
        polesOption(), borrowed("rate")};
}

std::vector<LabOption> identificationOptions()
{
    return {
        LabOption{"structure", "Structure", "Which of the seven is kept. All of them run",
            field::titled<AdaptiveStructure>(adaptiveStructures(), &LabSettings::identification, &IdentificationSettings::structure)},
        borrowed("sections"), firTapsOption(), borrowed("band"),
        LabOption{"step", "Step size", "Larger adapts faster, and jitters more",
            field::number("MU", {1e-5, 1.9}, &LabSettings::identification, &IdentificationSettings::step)},
        noDelayOption()};
}
// clang-format on

} // namespace

std::span<const LabTool> labTools()
{
    static const std::array table{
        LabTool{LabToolKind::Model, "model", "Model",
                "Fits a filter that imitates a response: an instrument's body, a cabinet or a room.",
                runModel,
                [](LabSettings& settings) {
                    settings.design = settings.model.equalizes ? presetSettings("room") : plainDesign(20);
                },
                modelOptions()},
        LabTool{LabToolKind::Graphic, "graphic", "Graphic equalizer",
                "Designs an equalizer whose response really passes through its sliders.", runGraphic,
                [](LabSettings& /*settings*/) {}, graphicOptions()},
        LabTool{LabToolKind::Convert, "convert", "Convert",
                "Converts any IIR filter to the delayed parallel form.", runConversion,
                [](LabSettings& settings) { settings.design.sampleRateHz = 48'000; }, conversionOptions()},
        LabTool{LabToolKind::Mimo, "mimo", "Several at once",
                "Designs filters for several loudspeakers together, from a measurement of each at each spot.",
                runMimo,
                [](LabSettings& settings) {
                    settings.design = settings.mimo.job == MimoJob::Subwoofers ? presetSettings("subwoofer")
                                                                               : plainDesign(20);
                    settings.design.sections = settings.mimo.job == MimoJob::Subwoofers ? 10 : 20;
                    if (settings.mimo.inverts()) // Against crosstalk, a source plays two inputs at once.
                        settings.design.maxBoostDb = settings.mimo.job == MimoJob::Crosstalk ? 12 : 6;
                },
                mimoOptions()},
        LabTool{LabToolKind::Identify, "identify", "Measure with music",
                "Finds the path from any sound to its recording, with adaptive filters.", runIdentification,
                [](LabSettings& settings) { settings.design = plainDesign(40); }, identificationOptions()}};
    return table;
}

const LabTool& labTool(LabToolKind kind)
{
    return *std::ranges::find(labTools(), kind, &LabTool::kind);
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
