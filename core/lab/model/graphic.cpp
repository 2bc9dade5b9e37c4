// 10.1.4 of Bank's thesis: a graphic equalizer as a parallel filter that is fitted to the sliders' curve.
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/preparation/preparation.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

#include <utility>

namespace polewright {
namespace {

/// Level at each slider, so that it never overshoots between two.
double sliderCurveDb(std::span<const double> slidersHz, std::span<const double> gainsDb, double frequencyHz)
{
    const std::size_t above =
        std::lower_bound(slidersHz.begin() + 1, slidersHz.end() - 1, frequencyHz) - slidersHz.begin();
    const double share = Band{slidersHz[above - 1], frequencyHz}.octaves() /
                         Band{slidersHz[above - 1], slidersHz[above]}.octaves();
    return std::lerp(gainsDb[above - 1], gainsDb[above], raisedCosine(share));
}

/// A pole at each slider and one between each two.
PoleSet sliderPoles(std::span<const double> slidersHz, double sampleRateHz)
{
    std::vector<double> anglesRad;
    double belowHz = slidersHz[0] * slidersHz[0] / slidersHz[1];
    anglesRad.push_back(toAngleRad(belowHz, sampleRateHz));
    for (const double sliderHz : slidersHz) {
        anglesRad.push_back(toAngleRad(std::sqrt(std::exchange(belowHz, sliderHz) * sliderHz), sampleRateHz));
        anglesRad.push_back(toAngleRad(sliderHz, sampleRateHz));
    }
    anglesRad.push_back(
        std::min(anglesRad.back() * anglesRad[2] / anglesRad[1], (anglesRad.back() + pi) / 2));
    return widePolesAtAngles(anglesRad);
}

} // namespace

std::vector<double> sliderFrequenciesHz(const GraphicSettings& settings)
{
    if (settings.bands == SliderBands::Octave ||
        (settings.bands == SliderBands::Auto && settings.gainsDb.size() <= 10))
        return {31.5, 63, 125, 250, 500, 1000, 2000, 4000, 8000, 16'000};
    return {20,   25,   31.5, 40,   50,   63,     80,     100,    125,   160,  200,
            250,  315,  400,  500,  630,  800,    1000,   1250,   1600,  2000, 2500,
            3150, 4000, 5000, 6300, 8000, 10'000, 12'500, 16'000, 20'000};
}

LabResult runGraphic(const LabInput& /*input*/, const LabSettings& settings, const JobControl& control)
{
    const double rateHz = settings.design.sampleRateHz.value_or(48'000);
    std::vector<double> slidersHz = sliderFrequenciesHz(settings.graphic);
    std::vector<double> gainsDb = settings.graphic.gainsDb;
    if (!gainsDb.empty() && gainsDb.size() != slidersHz.size())
        throw UsageError("There are %1 gains for %2 sliders. Give 10 for octaves, or 31 for third octaves.",
                         gainsDb.size(), slidersHz.size());
    const bool losesSliders =
        std::erase_if(slidersHz, [&](double sliderHz) { return sliderHz > 0.47 * rateHz; }) > 0;
    gainsDb.resize(slidersHz.size());

    std::vector<double> gridHz = logGridHz({1, 0.499 * rateHz}, 36);
    gridHz.push_back(rateHz / 2);
    const auto curveOf = [&](std::span<const double> levelsDb) {
        return mapped(gridHz,
                      [&](double frequencyHz) { return sliderCurveDb(slidersHz, levelsDb, frequencyHz); });
    };
    const FilterStructure structure{rateHz, sliderPoles(slidersHz, rateHz)};
    const auto anglesRad = toAnglesRad(gridHz, rateHz);
    // Each round asks for as much more as the last fell short at each slider.
    std::vector<double> askedDb = gainsDb;
    ParallelFilter filter;
    double worstDb = INFINITY;
    for (int round = 0; round < 6 && worstDb > 0.05; ++round) {
        filter =
            fitInFrequency(equalizerProblem(anglesRad, curveOf(askedDb), std::vector(gridHz.size(), 1.0)),
                           structure, control.cancellation);
        const std::vector<double> reachedDb = filter.levelsDb(slidersHz);
        worstDb = 0;
        for (std::size_t k = 0; k < askedDb.size(); ++k) {
            askedDb[k] += gainsDb[k] - reachedDb[k];
            worstDb = std::max(worstDb, std::abs(gainsDb[k] - reachedDb[k]));
        }
    }
    LabResult result{{labChannelOf(Message("Graphic equalizer").text(), filter)}};
    result.figures = GraphicFigures{worstDb, filter.sections.size()};
    result.plots = {{Message("Level").text(),
                     gridHz,
                     {{Message("Sliders").text(), curveOf(gainsDb), true},
                      {Message("Graphic equalizer").text(), filter.levelsDb(gridHz)}},
                     Band{20, std::min(20'000.0, rateHz / 2)},
                     {},
                     std::max(15.0, 3 + std::abs(std::ranges::max(gainsDb, {},
                                                                  [](double db) { return std::abs(db); })))}};
    if (losesSliders)
        result.warnings.emplace_back("At %1 Hz, the sliders above %2 Hz do nothing.", rateHz,
                                     slidersHz.back());
    return result;
}

} // namespace polewright
