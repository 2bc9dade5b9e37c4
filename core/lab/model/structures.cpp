#include "core/lab/model/structures.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/magnitude_priority.h"
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/filter/engine/engine.h"
#include "core/filter/structures/equivalents.h"
#include "core/filter/structures/rational_filter.h"
#include "core/filter/structures/warped_iir.h"
#include "core/lab/fitting/memory.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/numerics/least_squares.h"

#include <functional>

namespace polewright {
namespace {

bool hasSections(const StructurePlan& plan)
{
    return findsOwnPoles(plan.structure) || plan.structure == ModelStructure::Parallel ||
           plan.structure == ModelStructure::Undelayed;
}

TappedFilter networkOf(const StructurePlan& plan)
{
    const std::size_t order = 2 * static_cast<std::size_t>(plan.sections);
    if (plan.structure == ModelStructure::WarpedFir || plan.structure == ModelStructure::WarpedLinear)
        return {plan.sampleRateHz, 0, Backbone::Warped, {}, order + 1, plan.lambda};
    if (plan.structure == ModelStructure::Laguerre)
        return {plan.sampleRateHz, plan.firTaps, Backbone::Laguerre, {}, order, plan.lambda};
    return {plan.sampleRateHz, findsOwnPoles(plan.structure) ? 1 : plan.firTaps, Backbone::Kautz, plan.poles};
}

std::vector<double> weightsInFrequency(const TappedFilter& network, const FitProblem& problem,
                                       const Cancellation& cancellation)
{
    LeastSquares equations(network.size());
    for (std::size_t i = 0; i < problem.anglesRad.size(); ++i) {
        cancellation.throwIfRequested();
        const std::vector<Complex> taps = network.tapResponses(problem.anglesRad[i]);
        const Complex input = problem.system[i] * problem.weights[i];
        const Complex wanted = problem.target[i] * problem.weights[i];
        equations.addRow(mapped(taps, [&](Complex tap) { return (tap * input).real(); }), wanted.real());
        equations.addRow(mapped(taps, [&](Complex tap) { return (tap * input).imag(); }), wanted.imag());
    }
    return equations.solve();
}

std::vector<double> weightsInTime(const TappedFilter& network, std::span<const double> response,
                                  const Cancellation& cancellation)
{
    if (network.backbone != Backbone::Warped)
        return scalarProducts(network, response);
    LeastSquares equations(network.size());
    TapRunner runner(network);
    const std::vector<double> wanted = cutFrames(response, 0, network.ringFrames());
    for (std::size_t n = 0; n < wanted.size(); ++n) {
        cancellation.throwIfRequested();
        equations.addRow(runner.step(n == 0 ? 1 : 0), wanted[n]);
    }
    return equations.solve();
}

FittedStructure fittedFrom(const TappedFilter& network)
{
    const ParallelFilter filter = parallelFormOf(network);
    FittedStructure fitted{filter, network};
    if (!filter.sections.empty())
        fitted.ownDifferenceDb =
            errorEnergyDb(network.impulseResponse(4096), impulseResponseOf(filter, 4096));
    return fitted;
}

/// 4.5.1 of Bank's thesis, as a cascade. Each part is linear while the other stands still, so they take
/// turns.
WarpedLinearFilter fitWarpedLinear(const StructurePlan& plan, const FitProblem& problem,
                                   const Cancellation& cancellation)
{
    WarpedLinearFilter filter{networkOf(plan), {plan.sampleRateHz, std::max<std::size_t>(plan.firTaps, 1)}};
    const auto fit = [&](TappedFilter& part, const TappedFilter& other) {
        FitProblem own = problem;
        for (std::size_t i = 0; i < own.system.size() && !other.weights.empty(); ++i)
            own.system[i] *= other.responseAt(own.anglesRad[i]);
        part.weights = weightsInFrequency(part, own, cancellation);
    };
    // The plain part comes first, since only it can hold a delay.
    for (int round = 0; round < 12; ++round) {
        fit(filter.linear, filter.warped);
        fit(filter.warped, filter.linear);
    }
    return filter;
}

FittedStructure fittedFrom(const WarpedLinearFilter& filter)
{
    return {
        {filter.warped.sampleRateHz, convolve(parallelFormOf(filter.warped).fir, filter.linear.weights), {}},
        filter};
}

/// By Parseval's theorem, with the same error as in time over so many frames.
FitProblem problemOfResponse(std::span<const double> response, std::size_t frames)
{
    const std::size_t size = fastFftSize(frames);
    std::vector<Complex> bins = forwardFft(cutFrames(response, 0, frames), size);
    const std::size_t count = bins.size();
    return {evenSteps(0, pi, count), std::vector<Complex>(count, 1.0), std::move(bins),
            std::vector(count, 1.0)};
}

FittedStructure fittedFrom(const StructurePlan& plan, const ParallelFilter& filter)
{
    FittedStructure fitted{filter};
    if (findsOwnPoles(plan.structure)) {
        const WarpedIirFilter own = WarpedIirFilter::of(filter, plan.lambda);
        fitted.ownForm = own;
        fitted.ownDifferenceDb = errorEnergyDb(impulseResponseOf(filter, 4096), own.impulseResponse(4096));
    } else if (plan.structure == ModelStructure::Undelayed) {
        const std::optional<UndelayedFilter> own = undelayedFormOf(filter);
        if (!own)
            throw Error(
                "Without the delay, a section would have to start louder than any number. Use fewer FIR "
                "taps, or the delayed form.");
        fitted.ownForm = *own;
        std::vector<double> response = ParallelFilter{0, {}, own->sections}.process(
            cutFrames(std::array{1.0}, 0, own->fir.size() + 4096));
        std::ranges::transform(own->fir, response, response.begin(), std::plus{});
        fitted.ownDifferenceDb = errorEnergyDb(impulseResponseOf(filter, response.size()), response);
    }
    return fitted;
}

} // namespace

std::span<const OptionChoice> modelStructures()
{
    static constexpr std::array table{OptionChoice{"parallel", "Parallel"},
                                      OptionChoice{"undelayed", "Parallel, undelayed"},
                                      OptionChoice{"kautz", "Kautz"},
                                      OptionChoice{"laguerre", "Laguerre"},
                                      OptionChoice{"warped-fir", "Warped FIR"},
                                      OptionChoice{"warped-iir", "Warped IIR"},
                                      OptionChoice{"fir", "Plain FIR"},
                                      OptionChoice{"iir", "Plain IIR"},
                                      OptionChoice{"warped-linear", "Warped and plain FIR"},
                                      OptionChoice{"repeated-kautz", "Kautz, repeated poles"}};
    return table;
}

bool findsOwnPoles(ModelStructure structure)
{
    return structure == ModelStructure::WarpedIir || structure == ModelStructure::Iir;
}

bool takesAnyPoles(ModelStructure structure)
{
    return structure == ModelStructure::Parallel || structure == ModelStructure::Undelayed ||
           structure == ModelStructure::Kautz || structure == ModelStructure::RepeatedKautz;
}

void StructurePlan::repeatPoles()
{
    const PoleSet block = poles;
    for (int copy = 1; copy < blocks; ++copy)
        poles.insert(poles.end(), block.begin(), block.end());
}

std::size_t StructurePlan::operations() const
{
    const TappedFilter network = networkOf(*this);
    if (structure == ModelStructure::WarpedIir)
        return 10 * poles.size() + 2; // The chain is passed twice, to solve its delay-free loop.
    return (structure == ModelStructure::WarpedLinear ? firTaps : network.firTaps) + 3 * network.stages +
           (hasSections(*this) ? 4 : 8) * poles.size();
}

FittedStructure fitStructureInTime(const StructurePlan& plan, std::span<const double> response,
                                   const Cancellation& cancellation)
{
    TappedFilter network = networkOf(plan);
    requireMemoryFor(network.size() - network.firTaps);
    if (plan.structure == ModelStructure::WarpedLinear)
        return fittedFrom(fitWarpedLinear(
            plan, problemOfResponse(response, network.ringFrames() + plan.firTaps), cancellation));
    if (!hasSections(plan)) {
        network.weights = weightsInTime(network, response, cancellation);
        return fittedFrom(network);
    }
    // The taps are the response's start, (9.4). The silence after its end counts too, or the model would ring
    // on.
    const std::size_t frames =
        std::min(network.ringFrames(), 2 * response.size() + toFrames(1, plan.sampleRateHz)) + 1;
    ParallelFilter filter =
        fitInTime(cutFrames(std::array{1.0}, 0, frames),
                  cutFrames(response, static_cast<std::ptrdiff_t>(network.firTaps), frames),
                  {plan.sampleRateHz, plan.poles, 0}, cancellation);
    filter.fir = cutFrames(response, 0, network.firTaps);
    return fittedFrom(plan, filter);
}

FittedStructure fitStructureInFrequency(const StructurePlan& plan, FitProblem problem, bool isMagnitudeOnly,
                                        const Cancellation& cancellation)
{
    TappedFilter network = networkOf(plan);
    requireMemoryFor(network.size());
    const auto design = [&](std::span<const Complex> target) {
        FitProblem own = problem;
        own.target.assign(target.begin(), target.end());
        network.weights = weightsInFrequency(network, own, cancellation);
        for (std::size_t i = 0; i < own.system.size(); ++i)
            own.system[i] *= network.responseAt(own.anglesRad[i]);
        return own.system;
    };
    if (isMagnitudeOnly)
        problem.target =
            prioritizedTarget(problem.target, problem.weights, PriorityUpdate::Phase, 10, design);
    if (plan.structure == ModelStructure::WarpedLinear)
        return fittedFrom(fitWarpedLinear(plan, problem, cancellation));
    if (hasSections(plan))
        return fittedFrom(
            plan, fitInFrequency(problem, {plan.sampleRateHz, plan.poles, network.firTaps}, cancellation));
    network.weights = weightsInFrequency(network, problem, cancellation);
    return fittedFrom(network);
}

PoleSet ownPoles(const StructurePlan& plan, const FitProblem& problem, const Cancellation& cancellation)
{
    PoleSet poles = matchedPairs(warpedFitPoles(problem, 2 * plan.sections, plan.lambda, cancellation));
    std::erase_if(poles, [](PolePair pair) { return !pair.isStable(); });
    std::ranges::sort(poles, {}, &PolePair::angleRad);
    return poles;
}

double errorEnergyDb(std::span<const double> wanted, std::span<const double> actual)
{
    const std::vector<double> padded = cutFrames(wanted, 0, std::max(wanted.size(), actual.size()));
    std::vector<double> difference = padded;
    std::ranges::transform(actual, padded, difference.begin(), std::minus{});
    const double ratio = meanSquare(difference) / meanSquare(padded);
    return std::isfinite(ratio) ? std::max(powerToDb(ratio), -400.0) : 400;
}

} // namespace polewright
