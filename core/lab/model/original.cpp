#include "core/lab/model/original.h"

#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"

#include <utility>

namespace polewright {
namespace {

ModelFit fitFor(const Measurement& measurement, const LabSettings& settings)
{
    const auto* spectrum = std::get_if<Spectrum>(&measurement.data);
    if (settings.model.fit != ModelFit::Auto)
        return settings.model.fit;
    if (settings.design.phase == PhaseMode::MagnitudeOnly || (spectrum != nullptr && !spectrum->hasPhase))
        return ModelFit::Magnitude;
    return spectrum != nullptr ? ModelFit::Frequency : ModelFit::Time;
}

/// The frames before the sound sets in: those that lie 40 dB below the peak, less a few.
std::size_t silentFrames(std::span<const double> response)
{
    const double threshold = peakValue(response) / 100;
    const auto first =
        std::ranges::find_if(response, [&](double sample) { return std::abs(sample) >= threshold; });
    return std::max<std::ptrdiff_t>(first - response.begin() - 4, 0);
}

} // namespace

Original originalOf(Measurement measurement, const LabSettings& settings)
{
    const ImpulseResponse* own = measurement.impulseResponse();
    const double rateHz = settings.design.sampleRateHz.value_or(own != nullptr ? own->sampleRateHz : 48'000);
    if (own != nullptr)
        measurement.data =
            measurement.gate ? gatedResponse(measurement) : windowed(*own, settings.design.analysis.gate);
    Original original{{},
                      causalResponse(measurement, rateHz).samples,
                      rateHz,
                      0,
                      labBand(settings.design, std::array{&std::as_const(measurement)}, rateHz),
                      fitFor(measurement, settings)};
    if (peakValue(original.response) == 0)
        throw Error("%1 is silent, so there is nothing to model. Give another file.", measurement.name);
    // Silence that the taps cannot hold would waste the poles. It becomes the channel's delay.
    const std::size_t silenceFrames = silentFrames(original.response);
    if (settings.dropsDelay || silenceFrames > static_cast<std::size_t>(settings.firTaps.value_or(32))) {
        original.delayFrames = silenceFrames;
        original.response.erase(original.response.begin(),
                                original.response.begin() + static_cast<std::ptrdiff_t>(silenceFrames));
    }
    if (auto* spectrum = std::get_if<Spectrum>(&measurement.data))
        *spectrum = spectrum->hasPhase
                        ? delayed(*spectrum, -static_cast<double>(original.delayFrames) / rateHz)
                        : *spectrum;
    else
        measurement = {measurement.name, ImpulseResponse{original.response, rateHz}};
    original.measurement = std::move(measurement);
    return original;
}

FitProblem modelProblem(const Original& original, const StructurePlan& plan, const DesignSettings& settings)
{
    const FitGrid grid =
        fitGridFor({plan.sampleRateHz, plan.poles, plan.firTaps}, original.band, original.response.size());
    std::vector<Complex> target = responseOnGrid(original.measurement, grid.frequenciesHz, plan.sampleRateHz);
    const bool isMagnitude = original.fit == ModelFit::Magnitude;
    if (const std::optional<Stepwise>& smoothing = settings.analysis.smoothing)
        target = smooth({grid.frequenciesHz, target, true}, *smoothing, grid.frequenciesHz,
                        isMagnitude ? SmoothingKind::Power : SmoothingKind::PlainComplex)
                     .values;
    FitProblem problem{grid.anglesRad, std::vector<Complex>(target.size(), 1.0), target, grid.weights};
    if (isMagnitude)
        problem.target = minimumPhaseResponse(grid.anglesRad, levelsDbOf(target));
    // Relative to the octave around it, so that a quiet region is followed as closely in dB as a loud one.
    const std::vector<double> powers =
        smooth({grid.frequenciesHz, target, true}, Stepwise::constant(1), grid.frequenciesHz).powers();
    const double floor = 1e-5 * std::ranges::max(powers);
    for (std::size_t i = 0; i < powers.size(); ++i)
        problem.weights[i] /= std::sqrt(powers[i] + floor);
    return problem;
}

std::size_t usualTapsFor(const Original& original)
{
    return original.fit == ModelFit::Magnitude ? 1
                                               : std::min<std::size_t>(peakFrame(original.response) + 1, 512);
}

} // namespace polewright
