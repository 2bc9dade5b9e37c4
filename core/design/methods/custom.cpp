// Section 7.3.4 of Bank's thesis: an IIR fit on a logarithmic axis, with the poles mapped back.
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/design/methods/pole_search.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Maps 0 to pi onto itself, linearly below the corner and logarithmically above: (12) of Bank (2013).
class LogarithmicMap {
public:
    explicit LogarithmicMap(double cornerRad)
        : m_cornerRad(cornerRad), m_mappedCornerRad(pi / (1 + std::log(pi / cornerRad)))
    {
    }

    [[nodiscard]] double forward(double angleRad) const
    {
        const double ratio = angleRad / m_cornerRad;
        return m_mappedCornerRad * (ratio < 1 ? ratio : 1 + std::log(ratio));
    }

    [[nodiscard]] double back(double mappedRad) const
    {
        const double ratio = mappedRad / m_mappedCornerRad;
        return m_cornerRad * (ratio < 1 ? ratio : std::exp(ratio - 1));
    }

    [[nodiscard]] Complex poleMappedBack(Complex pole) const
    {
        const double radius = std::abs(pole);
        if (isRealRoot(pole)) {
            // A real pole keeps its -3 dB point, counted from the end of the axis that it is near.
            const double widthRad =
                std::acos(std::clamp((4 * radius - 1 - radius * radius) / (2 * radius), -1.0, 1.0));
            return pole.real() > 0 ? std::exp(-back(widthRad)) : -std::exp(back(pi - widthRad) - pi);
        }
        // (7.8): the radius is raised to the derivative of the inverse map.
        const double angleRad = back(std::abs(std::arg(pole)));
        const double derivative = std::max(angleRad, m_cornerRad) / m_mappedCornerRad;
        return std::polar(std::pow(radius, derivative), std::copysign(angleRad, pole.imag()));
    }

private:
    double m_cornerRad;
    double m_mappedCornerRad;
};

std::vector<double> cornerChoicesHz(const DesignGrid& grid, const DesignSettings& settings)
{
    const double nyquistHz = grid.sampleRateHz / 2;
    if (const auto& cornerHz = settings.methodSettings.cornerHz) {
        if (*cornerHz >= nyquistHz)
            throw Error("The corner at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or leave "
                        "it automatic.",
                        *cornerHz, nyquistHz);
        return {*cornerHz};
    }
    return mapped(std::array{1.5, 3.0, 6.0, 12.0, 24.0}, [&](double factor) {
        return roundedHz(std::min(grid.band.lowHz * factor, nyquistHz / 2));
    });
}

} // namespace

Placement placeCustomPoles(const DesignGoal& goal, const DesignSettings& settings,
                           const Cancellation& cancellation)
{
    const std::vector<double> cornersHz = cornerChoicesHz(goal.grid, settings);
    const auto place = [&](std::size_t index) {
        const double cornerHz = cornersHz[index / 2];
        const LogarithmicMap map(toAngleRad(cornerHz, goal.grid.sampleRateHz));

        // No mapped-back pole is wide enough to carry a broad tilt, so each corner is also tried with one
        // section set aside for two real poles.
        std::vector<Complex> poles;
        if (index % 2 == 1) {
            for (const double share : {0.2, 0.65})
                poles.emplace_back(
                    std::exp(-toAngleRad(goal.grid.band.atShareHz(share), goal.grid.sampleRateHz)));
        }
        // The phase must be the minimum one on the mapped axis.
        const FitProblem problem = equalizerProblem(
            mapped(goal.grid.anglesRad, [&](double angleRad) { return map.forward(angleRad); }),
            goal.correction.levelsDb, goal.grid.weights);
        const int order = fitOrderFor(settings.sections) - static_cast<int>(poles.size());
        for (const Complex pole : steiglitzMcBridePoles(problem, order, cancellation))
            poles.push_back(map.poleMappedBack(pole));
        return Placement{pairedPoles(poles), {.cornerHz = cornerHz}};
    };
    return bestPlacement(goal, settings, 2 * cornersHz.size(), place, cancellation);
}

} // namespace polewright
