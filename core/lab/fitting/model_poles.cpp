#include "core/lab/fitting/model_poles.h"

#include "core/base/parallel_for.h"
#include "core/design/methods/methods.h"
#include "core/design/methods/pole_search.h"
#include "core/filter/level_difference.h"
#include "core/lab/fitting/responses.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <functional>

namespace polewright {
namespace {

constexpr double barkCentreHz = 2000; ///< Its lambda is close to the one that follows the Bark scale.

/// The methods place poles for equalizers, and the equalizer of a response's inverse is that response's
/// model.
PreparedResponse preparedInverse(const Responses& responses, const PoleRequest& request)
{
    const std::size_t size =
        fastFftSize(2 * std::ranges::max_element(responses, {}, std::ranges::size)->size() +
                    toFrames(1, request.sampleRateHz));
    std::vector<double> powers(size / 2);
    for (const std::vector<double>& response : responses)
        std::ranges::transform(powers, spectrumOf({response, request.sampleRateHz}, size).powers(),
                               powers.begin(), std::plus{});
    std::vector<double> binsHz = binFrequenciesHz(size, request.sampleRateHz);
    binsHz.erase(binsHz.begin());
    // Two poles an octave follow about a quarter of an octave: Table 7.1 of Bank's thesis.
    const double resolution = isMethod(request.method, "system")
                                  ? 48
                                  : std::max(2 * request.settings.sections / request.band.octaves(), 3.0);
    const std::vector<double> gridHz = logGridHz({binsHz.front(), binsHz.back()}, 200);
    powers = smooth(spectrumFromPowers(binsHz, powers),
                    request.settings.analysis.smoothing.value_or(Stepwise::constant(resolution)), gridHz)
                 .powers();
    const double peak = std::max(std::ranges::max(powers), 1e-200);
    const Measurement inverse{{}, spectrumFromPowers(gridHz, mapped(powers, [peak](double power) {
                                                         return peak / (power + 1e-6 * peak);
                                                     }))};

    DesignSettings settings = presetSettings("exact");
    settings.method = std::get<const Method*>(request.method)->name;
    settings.methodSettings = request.settings.methodSettings;
    settings.sections = request.settings.sections;
    settings.sampleRateHz = request.sampleRateHz;
    settings.band = request.band.within({gridHz.front(), gridHz.back()});
    settings.analysis.smoothing = Stepwise::constant(24);
    return prepare({&inverse, 1}, settings);
}

/// The thesis finds Steiglitz-McBride and Brandenstein-Unbehauen alike (7.1), and the second takes several
/// responses. Each lambda also starts the poles elsewhere.
PoleSet systemPoles(const Responses& tails, const PoleRequest& request, const JobControl& control)
{
    std::vector<double> lambdas{0, 0.3, 0.6, 0.8};
    if (const std::optional<double>& lambda = request.settings.methodSettings.lambda)
        lambdas = {*lambda};
    std::vector<PoleSet> candidates(lambdas.size());
    parallelFor(lambdas.size(), [&](std::size_t i) {
        candidates[i] =
            brandensteinUnbehauenPoles(tails, request.settings.sections, lambdas[i],
                                       i + 1 == lambdas.size() ? control : JobControl{control.cancellation});
    });
    const auto energies =
        mapped(candidates, [&](const PoleSet& poles) { return residualEnergy(tails, poles); });
    return candidates[std::ranges::min_element(energies) - energies.begin()];
}

} // namespace

double lambdaFor(const DesignSettings& settings, double centreHz, double sampleRateHz)
{
    return settings.methodSettings.lambda.value_or(roundedLambdaFor(centreHz, sampleRateHz));
}

Band labBand(const DesignSettings& settings, std::span<const Measurement* const> measurements,
             double sampleRateHz)
{
    Band band = settings.band.value_or(audibleBand(sampleRateHz)).within({1, 0.499 * sampleRateHz});
    for (const Measurement* measurement : measurements) {
        if (measurement->impulseResponse() == nullptr || measurement->take.band)
            band = band.within(commonRange({measurement, 1}));
    }
    if (!(band.octaves() > 0.1))
        throw Error(
            "The band lies outside what was measured, or above the Nyquist frequency. Choose another band.");
    return band;
}

PoleSet equalizerPoles(const PreparedResponse& prepared, PoleMethod method, const JobControl& control)
{
    if (std::holds_alternative<BuVariant>(method)) {
        const Measurement correction{
            {},
            spectrumFromPowers(prepared.grid.frequenciesHz, mapped(prepared.correction.levelsDb, dbToPower))};
        return commonPoles({causalResponse(correction, prepared.grid.sampleRateHz).samples},
                           {method, *prepared.settings, prepared.grid.sampleRateHz, prepared.grid.band, 1},
                           control);
    }
    const Placement placement =
        std::get<const Method*>(method)->place(prepared, *prepared.settings, control.cancellation);
    return placement.filter ? mapped(placement.filter->sections, std::mem_fn(&Section::poles))
                            : placement.poles;
}

PoleSet commonPoles(const Responses& responses, const PoleRequest& request, const JobControl& control)
{
    const int sections = request.settings.sections;
    const double rateHz = request.sampleRateHz;
    const Responses tails = mapped(responses, [&](const std::vector<double>& response) {
        return cutFrames(response, static_cast<std::ptrdiff_t>(request.firTaps),
                         std::max(response.size(), request.firTaps + 1) - request.firTaps);
    });
    if (request.method == PoleMethod(BuVariant::Plain))
        return brandensteinUnbehauenPoles(tails, sections, 0, control);
    if (request.method == PoleMethod(BuVariant::Warped))
        return brandensteinUnbehauenPoles(tails, sections, lambdaFor(request.settings, barkCentreHz, rateHz),
                                          control);
    if (request.method == PoleMethod(BuVariant::Decimated))
        return decimatedPoles(tails, sections,
                              std::max(static_cast<int>(0.47 * rateHz / request.band.highHz), 2), control);
    if (request.method == PoleMethod(BuVariant::Pruned)) {
        const PoleSet more = brandensteinUnbehauenPoles(tails, sections + (sections + 1) / 2,
                                                        request.settings.methodSettings.lambda.value_or(0),
                                                        control.between(0, 0.8));
        return prunedPoles(tails, more, sections,
                           {toAngleRad(request.band.lowHz, rateHz), toAngleRad(request.band.highHz, rateHz)},
                           control.between(0.8, 1));
    }
    if (isMethod(request.method, "system") && request.isForTime)
        return systemPoles(tails, request, control);
    return equalizerPoles(preparedInverse(request.isForTime ? tails : responses, request), request.method,
                          control);
}

} // namespace polewright
