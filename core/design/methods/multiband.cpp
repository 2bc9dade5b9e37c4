// Section 7.3.3 of Bank's thesis: one warped IIR fit for each band, with the poles united.
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/design/methods/pole_search.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

std::vector<Band> bandsBetween(Band whole, std::span<const double> splitsHz)
{
    std::vector<Band> bands;
    double lowHz = whole.lowHz;
    for (const double splitHz : splitsHz) {
        if (splitHz <= whole.lowHz || splitHz >= whole.highHz) {
            throw Error(
                "The split at %1 Hz lies outside the band, %2 to %3 Hz. Move it, or leave it automatic.",
                splitHz, whole.lowHz, whole.highHz);
        }
        bands.push_back({lowHz, splitHz});
        lowHz = splitHz;
    }
    bands.push_back({lowHz, whole.highHz});
    return bands;
}

/// Sections for each band by its width in octaves, with the share of the lower ones moved up or down by the
/// bias.
std::vector<int> shareSections(int sections, std::span<const Band> bands, double bias)
{
    const Band whole{bands.front().lowHz, bands.back().highHz};
    int given = 0;
    return mapped(bands, [&](Band band) {
        const double share = Band{whole.lowHz, band.highHz}.octaves() / whole.octaves();
        const int upToHere =
            static_cast<int>(std::lround(sections * (share + 4 * bias * share * (1 - share))));
        return upToHere - std::exchange(given, upToHere);
    });
}

/// The correction faded to a constant beyond the splits, so that the fit spends no poles there.
FitProblem problemOfBand(const DesignGoal& goal, Band band)
{
    constexpr double fadeOctaves = 1.0 / 3;
    constexpr double weightBeyond = 0.2;
    std::vector<double> correctionDb = goal.correction.levelsDb;
    std::vector<double> weights = goal.grid.weights;
    const auto fadeBeyond = [&](double splitHz, double direction) {
        const double splitDb = interpolateLog(goal.grid.frequenciesHz, goal.correction.levelsDb, splitHz);
        for (std::size_t i = 0; i < correctionDb.size(); ++i) {
            const double octavesBeyond = direction * std::log2(goal.grid.frequenciesHz[i] / splitHz);
            const double fade = raisedCosine(octavesBeyond / fadeOctaves + 0.5);
            correctionDb[i] = std::lerp(correctionDb[i], splitDb, fade);
            weights[i] *= std::lerp(1.0, weightBeyond, fade);
        }
    };
    if (band.lowHz > goal.grid.band.lowHz)
        fadeBeyond(band.lowHz, -1);
    if (band.highHz < goal.grid.band.highHz)
        fadeBeyond(band.highHz, 1);
    return equalizerProblem(goal.grid.anglesRad, correctionDb, std::move(weights));
}

/// The user's splits, or a few even ones for as many bands as the other settings speak of.
std::vector<std::vector<double>> splitChoicesHz(const DesignGrid& grid, const DesignSettings& settings)
{
    const MethodSettings& given = settings.methodSettings;
    if (!given.splitsHz.empty())
        return {given.splitsHz};
    const auto bands = std::max({std::size_t{2}, given.bandSections.size(), given.bandLambdas.size()});
    return mapped(std::array{0.0, -0.2, 0.2}, [&](double shift) {
        std::vector<double> splitsHz;
        for (std::size_t i = 1; i < bands; ++i)
            splitsHz.push_back(roundedHz(
                grid.band.atShareHz((static_cast<double>(i) + shift) / static_cast<double>(bands))));
        return splitsHz;
    });
}

std::vector<MethodSettings> multibandCandidates(const DesignGrid& grid, const DesignSettings& settings)
{
    std::vector<MethodSettings> candidates;
    const MethodSettings& given = settings.methodSettings;
    for (const auto& splitsHz : splitChoicesHz(grid, settings)) {
        const std::vector<Band> bands = bandsBetween(grid.band, splitsHz);
        for (const double bias : {0.0, -0.1, 0.1, -0.2}) {
            MethodSettings candidate{
                .splitsHz = splitsHz, .bandSections = given.bandSections, .bandLambdas = given.bandLambdas};
            if (candidate.bandSections.empty())
                candidate.bandSections = shareSections(settings.sections, bands, bias);
            if (candidate.bandLambdas.empty())
                candidate.bandLambdas = mapped(bands, [&](Band band) {
                    return roundedLambdaFor(band.atShareHz(0.5), grid.sampleRateHz);
                });
            if (std::ranges::find(candidates, candidate) == candidates.end())
                candidates.push_back(candidate);
        }
    }
    return candidates;
}

} // namespace

Placement placeMultibandPoles(const DesignGoal& goal, const DesignSettings& settings,
                              const Cancellation& cancellation)
{
    const std::vector<MethodSettings> candidates = multibandCandidates(goal.grid, settings);
    const auto place = [&](std::size_t index) {
        const MethodSettings& candidate = candidates[index];
        const std::vector<Band> bands = bandsBetween(goal.grid.band, candidate.splitsHz);
        std::vector<Complex> united;
        for (std::size_t i = 0; i < bands.size(); ++i) {
            const auto poles =
                warpedFitPoles(problemOfBand(goal, bands[i]), fitOrderFor(candidate.bandSections[i]),
                               candidate.bandLambdas[i], cancellation);
            united.insert(united.end(), poles.begin(), poles.end());
        }
        return Placement{pairedPoles(united), candidate};
    };
    return bestPlacement(goal, settings, candidates.size(), place, cancellation);
}

} // namespace polewright
