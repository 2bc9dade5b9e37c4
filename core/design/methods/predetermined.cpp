// Section 7.2 of Bank's thesis: poles at even steps of a frequency scale, whatever the response.
#include "core/design/methods/pole_search.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

double positionOn(PoleScale scale, double frequencyHz)
{
    switch (scale) {
    case PoleScale::Bark: // Traunmueller (1990)
        return 26.81 * frequencyHz / (1960 + frequencyHz) - 0.53;
    case PoleScale::Erb: // Glasberg and Moore (1990)
        return 21.4 * std::log10(1 + 0.00437 * frequencyHz);
    case PoleScale::Linear:
        return frequencyHz;
    case PoleScale::Logarithmic:
        break;
    }
    return std::log2(frequencyHz);
}

} // namespace

Placement placePredeterminedPoles(const DesignGoal& goal, const DesignSettings& settings,
                                  const Cancellation& cancellation)
{
    const PoleScale scale = settings.methodSettings.scale.value_or(PoleScale::Logarithmic);
    // Finer smoothing leaves more to correct, so on the logarithmic scale the density follows it (Table 7.1).
    const Stepwise smoothing = settings.analysis.smoothing.value_or(Stepwise::constant(1));
    const bool followsSmoothing = scale == PoleScale::Logarithmic && !smoothing.edgesHz.empty();
    const Stepwise density =
        settings.methodSettings.density.value_or(followsSmoothing ? smoothing : Stepwise::constant(1));

    const auto spreadOver = [&](Band band) {
        const auto frequenciesHz =
            mapped(evenSteps(0, 1, 4096), [&](double share) { return band.atShareHz(share); });
        std::vector<double> areas;
        for (std::size_t i = 1; i < frequenciesHz.size(); ++i) {
            const double width =
                positionOn(scale, frequenciesHz[i]) - positionOn(scale, frequenciesHz[i - 1]);
            areas.push_back(width * density.at(frequenciesHz[i]));
        }
        return Placement{polesAtEqualAreas(frequenciesHz, areas, goal.grid, settings),
                         {.scale = scale, .density = density}};
    };
    return bestSpread(goal, settings, spreadOver, cancellation);
}

} // namespace polewright
