#include "core/design/fit/steiglitz_mcbride.h"

#include "core/design/fit/lattice.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/warping.h"
#include "core/signal/numerics/roots.h"

#include <limits>
#include <numeric>
#include <optional>

namespace polewright {
namespace {

constexpr int steiglitzMcBrideRounds = 20;
constexpr int plainRounds = 5;

/// Poles gather where the points do. The two halves are not mirror images, or no guess could become real.
std::vector<Complex> poleGuesses(std::span<const double> anglesRad, std::size_t count)
{
    std::vector<Complex> guesses;
    for (std::size_t k = 0; k < count; ++k) {
        const double share = (static_cast<double>(k) + 0.5) / static_cast<double>(count);
        const double angleRad =
            anglesRad[static_cast<std::size_t>(share * static_cast<double>(anglesRad.size()))];
        const double radius = std::exp(-std::min(angleRad, 1.0) * (0.1 + 0.01 * share));
        guesses.push_back(std::polar(radius, k % 2 == 0 ? angleRad : -angleRad));
    }
    return guesses;
}

} // namespace

std::vector<Complex> steiglitzMcBridePoles(const FitProblem& problem, int order,
                                           const Cancellation& cancellation)
{
    const std::size_t points = problem.anglesRad.size();
    const auto delays = mapped(problem.anglesRad, [](double angleRad) { return std::polar(1.0, -angleRad); });
    std::vector<double> prefilter(points, 1.0); // 1 / |A| of the round before.
    std::vector<Complex> input(points);
    std::vector<Complex> output(points);
    std::vector<double> errors(points);
    std::optional<EquationErrorLattice> best;
    double leastError = std::numeric_limits<double>::infinity();

    for (int round = 0; round < steiglitzMcBrideRounds; ++round) {
        cancellation.throwIfRequested();
        for (std::size_t i = 0; i < points; ++i) {
            input[i] = problem.system[i] * (problem.weights[i] * prefilter[i]);
            output[i] = problem.target[i] * (problem.weights[i] * prefilter[i]);
        }
        EquationErrorLattice fit(delays, input, output, order);
        const std::vector<double>& denominator = fit.denominatorMagnitudes();
        const double smallest = std::ranges::min(denominator);
        for (std::size_t i = 0; i < points; ++i)
            errors[i] = fit.errorMagnitudes()[i] / (prefilter[i] * denominator[i]);
        const double error = std::reduce(errors.begin(), errors.end()) / static_cast<double>(points);
        if (!std::isfinite(error))
            break;

        // Once the poles have settled, large errors count less, which moves the fit from the least squared
        // error toward the least absolute error, the one that it is judged by.
        for (std::size_t i = 0; i < points; ++i) {
            prefilter[i] = std::max(smallest / denominator[i], 1e-100);
            if (round >= plainRounds && error > 0)
                prefilter[i] /= std::sqrt(errors[i] / error + 0.5);
        }
        if (error < leastError) {
            leastError = error;
            best = std::move(fit);
        }
    }
    if (!best)
        return {};

    const auto roots = findRoots([&](Complex z) { return best->newtonStep(z); },
                                 poleGuesses(problem.anglesRad, best->order()));
    return mapped(roots, [](Complex root) { return std::norm(root) > 1 ? root / std::norm(root) : root; });
}

std::vector<Complex> warpedFitPoles(FitProblem problem, int order, double lambda,
                                    const Cancellation& cancellation)
{
    for (double& angleRad : problem.anglesRad)
        angleRad = warpedAngleRad(angleRad, lambda);
    return mapped(steiglitzMcBridePoles(problem, order, cancellation),
                  [lambda](Complex pole) { return dewarpedPole(pole, lambda); });
}

} // namespace polewright
