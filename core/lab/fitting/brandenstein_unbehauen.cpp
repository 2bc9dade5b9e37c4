#include "core/lab/fitting/brandenstein_unbehauen.h"

#include "core/base/parallel_for.h"
#include "core/filter/structures/rational_filter.h"
#include "core/filter/structures/tapped_filter.h"
#include "core/lab/fitting/memory.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/warping.h"
#include "core/signal/numerics/least_squares.h"
#include "core/signal/numerics/roots.h"
#include "core/signal/time/resampler.h"

#include <functional>
#include <tuple>

namespace polewright {
namespace {

/// A response that runs backward through the all-pass of a pole set leaves the error of the fit on those
/// poles.
/// @param onStep Sees the Kautz taps and what has passed.
double passBackward(const Responses& responses, const PoleSet& poles,
                    const std::function<void(std::span<const double>, double)>& onStep = {})
{
    double energy = 0;
    for (const std::vector<double>& response : responses) {
        TapRunner runner({.poles = poles});
        for (std::size_t n = response.size(); n-- > 0;) {
            const std::span<const double> taps = runner.step(response[n]);
            energy += runner.passed() * runner.passed();
            if (onStep)
                onStep(taps, runner.passed());
        }
    }
    return energy;
}

/// A fit on the warped axis equals a plain one to the response behind a low-pass, with that pole given.
std::vector<double> weightedAsWarped(std::vector<double> response, double lambda)
{
    response.resize(response.size() +
                    static_cast<std::size_t>(12 * std::abs(lambda) / (1 - std::abs(lambda))));
    response = ParallelFilter{0, {}, {{1, 0, {-lambda, 0}}}}.process(response);
    TapRunner allPass({.backbone = Backbone::Warped, .stages = 1, .lambda = lambda});
    for (std::size_t n = response.size(); n-- > 0;) {
        allPass.step(response[n]);
        response[n] = allPass.passed();
    }
    return response;
}

/// The zeros in z^-1 of the all-pass plus the weighted Kautz taps. That sum is the next all-pass's numerator
/// over the old denominator, in a basis in which nothing has to be multiplied out.
PoleSet relocated(const PoleSet& poles, std::span<const double> weights)
{
    std::vector<Section> stages;
    std::vector<Complex> guesses;
    for (const PolePair& pair : poles) {
        const auto [plus, minus] = tapNumerators(Backbone::Kautz, pair);
        const std::span own = weights.subspan(2 * stages.size(), 2);
        stages.push_back({own[0] * plus[0] + own[1] * minus[0], own[0] * plus[1] + own[1] * minus[1], pair});
        for (const Complex pole : pair.poles()) // Off the symmetry, or no pair could part into real poles.
            guesses.push_back(pole +
                              std::polar(0.05 * (1 - std::abs(pole)), static_cast<double>(guesses.size())));
    }
    // Stage by stage from the last: the polynomial so far and its derivative, both over the denominators so
    // far.
    const auto newtonStep = [&](Complex q) {
        Complex value = 1;
        Complex slope;
        Complex denominatorSlope;
        for (std::size_t k = stages.size(); k-- > 0;) {
            const auto& [b0, b1, pair] = stages[k];
            const Complex mirrored = pair.a2 + q * (pair.a1 + q);
            const Complex inverse = 1.0 / pair.denominatorAt(q);
            slope = (b1 + (b0 + b1 * q) * denominatorSlope + (pair.a1 + 2.0 * q) * value + mirrored * slope) *
                    inverse;
            value = (b0 + b1 * q + mirrored * value) * inverse;
            denominatorSlope += (pair.a1 + 2 * pair.a2 * q) * inverse;
        }
        return value / slope;
    };
    return matchedPairs(
        mapped(findRoots(newtonStep, guesses), [](Complex root) { return mirroredInside(root, 1 - 1e-6); }));
}

/// Up to where a millionth of the energy is left.
std::vector<double> withoutQuietEnd(std::vector<double> response)
{
    double left = 1e-6 * meanSquare(response) * static_cast<double>(response.size());
    std::size_t frames = response.size();
    for (; frames > 4096 && left > 0; --frames)
        left -= response[frames - 1] * response[frames - 1];
    response.resize(frames);
    return response;
}

} // namespace

double residualEnergy(const Responses& responses, const PoleSet& poles)
{
    return passBackward(responses, poles);
}

PoleSet brandensteinUnbehauenPoles(const Responses& responses, int sections, double lambda,
                                   const JobControl& control)
{
    const std::size_t order = 2 * static_cast<std::size_t>(sections);
    requireMemoryFor(order);
    double work = 0;
    const Responses weighted = mapped(responses, [&](const std::vector<double>& response) {
        std::vector<double> kept = withoutQuietEnd(response);
        work += static_cast<double>(kept.size() * order * order);
        return lambda != 0 ? weightedAsWarped(std::move(kept), lambda) : kept;
    });
    const int rounds = static_cast<int>(std::clamp(2e10 / (work + 1), 8.0, 40.0));
    const double stepRad = pi / sections;
    PoleSet poles = polesAtAngles(mapped(evenSteps(stepRad / 2, pi - stepRad / 2, sections),
                                         [&](double angleRad) { return warpedAngleRad(angleRad, -lambda); }));
    // The iteration does not converge steadily, so the best round is kept.
    PoleSet best = poles;
    double leastEnergy = INFINITY;
    for (int round = 0; round <= rounds; ++round) {
        control.onProgress(static_cast<double>(round) / (rounds + 1));
        LeastSquares equations(order);
        const double energy = passBackward(weighted, poles, [&](std::span<const double> taps, double passed) {
            control.cancellation.throwIfRequested();
            equations.addRow(taps, -passed);
        });
        if (energy < leastEnergy) {
            leastEnergy = energy;
            best = poles;
        }
        poles = relocated(poles, equations.solve());
        if (poles.size() != best.size() || !std::ranges::all_of(poles, &PolePair::isStable))
            break;
    }
    std::ranges::sort(best, {}, &PolePair::angleRad);
    return best;
}

PoleSet decimatedPoles(const Responses& responses, int sections, int factor, const JobControl& control)
{
    const Responses slow = mapped(responses, [factor](const std::vector<double>& response) {
        return resampled({response, 48'000.0 * factor}, 48'000).samples;
    });
    return mapped(brandensteinUnbehauenPoles(slow, sections, 0, control), [factor](PolePair pair) {
        const auto [first, second] = pair.poles();
        if (first.imag() != 0)
            return PolePair::conjugates(std::pow(first, 1.0 / factor));
        return PolePair::reals(std::pow(std::abs(first), 1.0 / factor),
                               std::pow(std::abs(second), 1.0 / factor));
    });
}

PoleSet prunedPoles(const Responses& responses, PoleSet poles, int sections, NumberRange bandRad,
                    const JobControl& control)
{
    const Responses kept = mapped(responses, withoutQuietEnd);
    for (int batches = 4; std::ssize(poles) > sections; --batches) {
        std::vector<std::tuple<bool, double, std::size_t>> worths(poles.size());
        parallelFor(poles.size(), [&](std::size_t k) {
            control.cancellation.throwIfRequested();
            PoleSet others = poles;
            others.erase(others.begin() + static_cast<std::ptrdiff_t>(k));
            worths[k] = {bandRad.clamp(poles[k].angleRad()) == poles[k].angleRad(),
                         residualEnergy(kept, others), k};
        });
        std::ranges::sort(worths, std::greater{});
        worths.resize(worths.size() - (worths.size() - sections + batches - 1) / batches);
        poles = mapped(worths, [&](const auto& worth) { return poles[std::get<2>(worth)]; });
        control.onProgress(1.0 / batches);
    }
    std::ranges::sort(poles, {}, &PolePair::angleRad);
    return poles;
}

} // namespace polewright
