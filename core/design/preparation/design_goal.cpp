#include "core/design/preparation/design_goal.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"

#include <functional>
#include <utility>

namespace polewright {
namespace {

/// Enough to keep the fit from boosting what it is not judged on, and too little to cost accuracy in the
/// band.
constexpr double outsideWeight = 0.1;

} // namespace

std::vector<double> DesignGrid::within(Band part, std::span<const double> curve) const
{
    const auto first = std::ranges::lower_bound(frequenciesHz, part.lowHz) - frequenciesHz.begin();
    const auto end = std::ranges::upper_bound(frequenciesHz, part.highHz) - frequenciesHz.begin();
    return {curve.begin() + first, curve.begin() + end};
}

DesignGrid designGridFor(Band band, double sampleRateHz, const DesignSettings& settings)
{
    // 100 points an octave as in the thesis; more where sections crowd the band or no smoothing widens the
    // peaks.
    const double resolution =
        settings.analysis.smoothing ? std::ranges::max(settings.analysis.smoothing->values) : 100;
    const int sections =
        std::max(settings.sections, static_cast<int>(settings.methodSettings.polesHz.size()));
    const double wantedPerOctave =
        std::max(4 * resolution, (sections > usualMostSections ? 6 : 4) * sections / band.octaves());
    DesignGrid grid{.sampleRateHz = sampleRateHz, .band = band};
    grid.pointsPerOctave = 100 * static_cast<int>(std::ceil(std::min(wantedPerOctave, 1200.0) / 100));

    const double nyquistHz = sampleRateHz / 2;
    const double denseFromHz = std::min(10.0, band.lowHz / 2);
    const double lastStep = std::exp2(0.1 / grid.pointsPerOctave);
    grid.frequenciesHz = logGridHz({denseFromHz / 16, denseFromHz / 1.05}, 10);
    const auto denseHz = logGridHz({denseFromHz, nyquistHz / lastStep}, grid.pointsPerOctave);
    grid.frequenciesHz.insert(grid.frequenciesHz.end(), denseHz.begin(), denseHz.end());
    grid.frequenciesHz.push_back(nyquistHz);

    for (const double frequencyHz : grid.frequenciesHz) {
        grid.anglesRad.push_back(toAngleRad(frequencyHz, sampleRateHz));
        // What the user asked to leave alone counts like the band.
        const bool counts =
            band.contains(frequencyHz) || frequencyHz > settings.correctBelowHz.value_or(nyquistHz);
        const double weight = settings.weights ? settings.weights->at(frequencyHz) : 1;
        grid.weights.push_back(counts ? weight : weight * outsideWeight);
    }
    return grid;
}

FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights)
{
    std::vector<Complex> system = minimumPhaseResponse(anglesRad, mapped(correctionDb, std::negate{}));
    std::vector<Complex> target(system.size(), 1.0);
    return {std::move(anglesRad), std::move(system), std::move(target), std::move(weights)};
}

} // namespace polewright
