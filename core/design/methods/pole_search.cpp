#include "core/design/methods/pole_search.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/warping.h"

#include <limits>
#include <numeric>

namespace polewright {
namespace {

PolePair widenedToGrid(PolePair pair, const PreparedResponse& prepared)
{
    const std::vector<double>& gridRad = prepared.anglesRad;
    auto poles = pair.poles();
    bool isChanged = false;
    for (Complex& pole : poles) {
        const auto above = std::lower_bound(gridRad.begin(), gridRad.end() - 1, std::abs(std::arg(pole)));
        const double stepRad =
            above == gridRad.begin()
                ? 2 * *above
                : std::max(*above - *(above - 1), *above * std::numbers::ln2 / prepared.pointsPerOctave);
        const double largestRadius = std::exp(-stepRad / 2); // A bandwidth of one step, by (7.1).
        if (std::abs(pole) > largestRadius) {
            pole *= largestRadius / std::abs(pole);
            isChanged = true;
        }
    }
    if (!isChanged)
        return pair;
    return poles[0].imag() != 0 ? PolePair::conjugates(poles[0])
                                : PolePair::reals(poles[0].real(), poles[1].real());
}

PolePair poleInWidestGap(const PoleSet& poles, const PreparedResponse& prepared)
{
    const double lowRad = toAngleRad(prepared.band.lowHz, prepared.sampleRateHz);
    const double highRad = toAngleRad(prepared.band.highHz, prepared.sampleRateHz);
    auto edgesRad =
        mapped(poles, [&](PolePair pair) { return std::clamp(pair.angleRad(), lowRad, highRad); });
    edgesRad.insert(edgesRad.end(), {lowRad, highRad});
    std::ranges::sort(edgesRad);
    std::size_t widest = 0;
    for (std::size_t i = 1; i + 1 < edgesRad.size(); ++i) {
        if (edgesRad[i + 1] / edgesRad[i] > edgesRad[widest + 1] / edgesRad[widest])
            widest = i;
    }
    const std::array anglesRad{edgesRad[widest], std::sqrt(edgesRad[widest] * edgesRad[widest + 1]),
                               edgesRad[widest + 1]};
    return polesAtAngles(anglesRad)[1];
}

/// How far the equalizer on these poles stays from the wanted correction, weighted as the fit is.
double shortfallDb(const PoleSet& poles, const PreparedResponse& prepared, const Cancellation& cancellation)
{
    const ParallelFilter filter =
        fitInFrequency(prepared.problem, {prepared.sampleRateHz, poles}, cancellation);
    const std::vector<double> gainsDb = filter.levelsDb(prepared.frequenciesHz);
    double sumDb = 0;
    for (std::size_t i = 0; i < gainsDb.size(); ++i)
        sumDb += prepared.weights[i] * std::abs(gainsDb[i] - prepared.correctionDb[i]);
    return std::isfinite(sumDb) ? sumDb : std::numeric_limits<double>::max();
}

} // namespace

int fitOrderFor(int sections)
{
    return 2 * std::min(sections, 128);
}

PoleSet completed(PoleSet poles, const PreparedResponse& prepared)
{
    const auto sections = static_cast<std::size_t>(prepared.settings.sections);
    const auto widen = [&](PolePair pair) { return widenedToGrid(pair, prepared); };
    poles = mapped(poles, widen);
    std::erase_if(poles, [](PolePair pair) { return !pair.isStable(); });
    while (poles.size() < sections)
        poles.push_back(widen(poleInWidestGap(poles, prepared)));
    poles.resize(sections);
    std::ranges::stable_sort(poles, {}, &PolePair::angleRad);
    return poles;
}

PoleSet polesAtEqualAreas(std::span<const double> frequenciesHz, std::span<const double> areas,
                          const PreparedResponse& prepared)
{
    std::vector<double> distribution(frequenciesHz.size());
    std::partial_sum(areas.begin(), areas.end(), distribution.begin() + 1);
    const auto anglesRad =
        mapped(evenSteps(0, distribution.back(), prepared.settings.sections), [&](double area) {
            return toAngleRad(interpolateLinear(distribution, frequenciesHz, area), prepared.sampleRateHz);
        });
    return completed(polesAtAngles(anglesRad), prepared);
}

Placement bestPlacement(const PreparedResponse& prepared, std::size_t candidates,
                        const std::function<Placement(std::size_t)>& makeCandidate,
                        const Cancellation& cancellation)
{
    std::vector<Placement> placements(candidates);
    std::vector<double> shortfallsDb(candidates);
    parallelFor(candidates, [&](std::size_t i) {
        placements[i] = makeCandidate(i);
        placements[i].poles = completed(std::move(placements[i].poles), prepared);
        if (candidates > 1)
            shortfallsDb[i] = shortfallDb(placements[i].poles, prepared, cancellation);
    });
    return placements[std::ranges::min_element(shortfallsDb) - shortfallsDb.begin()];
}

Placement bestWarpedPlacement(const PreparedResponse& prepared, const FitProblem& problem,
                              const Cancellation& cancellation)
{
    std::vector<double> lambdas = mapped(evenSteps(0.25, 0.85, 8), [&](double share) {
        return roundedLambdaFor(prepared.band.atShareHz(share), prepared.sampleRateHz);
    });
    if (const auto& lambda = prepared.settings.methodSettings.lambda)
        lambdas = {*lambda};

    const auto withLambda = [&](std::size_t i) {
        const auto poles =
            warpedFitPoles(problem, fitOrderFor(prepared.settings.sections), lambdas[i], cancellation);
        return Placement{pairedPoles(poles), {.lambda = lambdas[i]}};
    };
    return bestPlacement(prepared, lambdas.size(), withLambda, cancellation);
}

double roundedLambdaFor(double frequencyHz, double sampleRateHz)
{
    return std::min(std::round(lambdaCentredOn(toAngleRad(frequencyHz, sampleRateHz)) * 1e4), 9999.0) / 1e4;
}

double roundedHz(double frequencyHz)
{
    return asPrinted(frequencyHz, 3);
}

} // namespace polewright
