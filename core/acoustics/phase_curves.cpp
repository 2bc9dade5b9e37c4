#include "core/acoustics/phase_curves.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/usable_band.h"
#include "core/signal/time/arrival.h"

#include <functional>

namespace polewright {
namespace {

constexpr double degreesPerRad = 180 / pi;
constexpr int phasePointsPerOctave = 300;

std::vector<double> minimumPhaseDeg(const Spectrum& spectrum, double sampleRateHz)
{
    const auto anglesRad = toAnglesRad(spectrum.frequenciesHz, sampleRateHz);
    return mapped(minimumPhaseRad(anglesRad, spectrum.levelsDb()),
                  [](double phaseRad) { return phaseRad * degreesPerRad; });
}

std::vector<double> groupDelaysMs(std::span<const double> frequenciesHz, std::span<const double> phasesDeg)
{
    std::vector<double> delaysMs(phasesDeg.size());
    for (std::size_t i = 0; i < delaysMs.size(); ++i) {
        const std::size_t below = std::max<std::size_t>(i, 1) - 1;
        const std::size_t above = std::min(i + 1, delaysMs.size() - 1);
        delaysMs[i] =
            (phasesDeg[below] - phasesDeg[above]) / 0.36 / (frequenciesHz[above] - frequenciesHz[below]);
    }
    return delaysMs;
}

/// @param spectrum With time zero at the arrival.
PhaseCurves curvesOnGrid(const Spectrum& spectrum, const std::optional<Stepwise>& smoothing,
                         const std::vector<double>& gridHz, double sampleRateHz)
{
    const Spectrum smoothed = smoothing ? smooth(spectrum, *smoothing, gridHz, SmoothingKind::PlainComplex)
                                        : smooth(spectrum, Stepwise::constant(phasePointsPerOctave), gridHz);
    PhaseCurves curves{gridHz, minimumPhaseDeg(smoothed, sampleRateHz)};
    curves.measuredDeg = mapped(
        smoothing ? smoothed.unwrappedPhasesRad()
                  : interpolateAscending(spectrum.frequenciesHz, spectrum.unwrappedPhasesRad(), gridHz),
        [](double phaseRad) { return phaseRad * degreesPerRad; });
    curves.excessDeg.resize(gridHz.size());
    std::ranges::transform(curves.measuredDeg, curves.minimumDeg, curves.excessDeg.begin(), std::minus{});
    curves.groupDelayMs = groupDelaysMs(gridHz, curves.measuredDeg);
    return curves;
}

/// The median excess group delay in the top two octaves that the loudspeaker plays.
double leftoverDelaySeconds(const PhaseCurves& curves, Band played)
{
    const std::vector<double> delaysMs = groupDelaysMs(curves.frequenciesHz, curves.excessDeg);
    const auto atHz = mapped(evenSteps(0, 1, 64), [&](double share) {
        return Band{played.highHz / 4, played.highHz}.atShareHz(share);
    });
    return median(interpolateAscending(curves.frequenciesHz, delaysMs, atHz)) / 1000;
}

} // namespace

PhaseCurves phaseCurvesOf(const Measurement& position, const AnalysisSettings& settings)
{
    const Band range = commonRange({&position, 1}).within({5, 1e6});
    const std::vector<double> gridHz = logGridHz(range, phasePointsPerOctave);
    if (gridHz.size() < phasePointsPerOctave)
        throw Error("%1 covers less than an octave, which is too little to tell its phase.", position.name);
    const ImpulseResponse* own = position.impulseResponse();
    const double rateHz = own != nullptr ? own->sampleRateHz : std::max(48'000.0, 2 * range.highHz);
    if (const Spectrum* spectrum = std::get_if<Spectrum>(&position.data);
        spectrum != nullptr && !spectrum->hasPhase) {
        const Stepwise resolution = settings.smoothing.value_or(Stepwise::constant(phasePointsPerOctave));
        return {gridHz, minimumPhaseDeg(smooth(*spectrum, resolution, gridHz), rateHz)};
    }

    const Measurement timed = asImpulseResponse(position, rateHz);
    double delaySeconds = arrivalSeconds(timed);
    Spectrum spectrum = delayed(windowedSpectrum({&timed, 1}, own != nullptr ? settings : AnalysisSettings()),
                                -delaySeconds - timed.take.timeZeroSeconds);
    const Band played = usableBand(spectrum, range.within({0, 0.35 * rateHz}));
    const double leftoverSeconds =
        leftoverDelaySeconds(curvesOnGrid(spectrum, Stepwise::constant(6), gridHz, rateHz), played);
    delaySeconds += leftoverSeconds;
    PhaseCurves curves =
        curvesOnGrid(delayed(std::move(spectrum), -leftoverSeconds), settings.smoothing, gridHz, rateHz);
    curves.delayMs = 1000 * delaySeconds;

    // Noise below the loudspeaker's range adds whole turns at random.
    const double turnsDeg =
        360 * std::round((interpolateLinear(gridHz, curves.excessDeg, played.lowHz) + 90) / 360);
    for (std::vector<double>* phasesDeg : {&curves.measuredDeg, &curves.excessDeg}) {
        for (double& phaseDeg : *phasesDeg)
            phaseDeg -= turnsDeg;
    }
    return curves;
}

} // namespace polewright
