#include "core/base/parallel_for.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/methods/methods.h"
#include "core/design/optimizer/device_values.h"
#include "core/design/optimizer/search.h"
#include "core/signal/curve.h"

namespace polewright {

// Peaking and shelving filters, added one at a time and refined together, within what a device can set.
Placement placeParametricFilters(const DesignGoal& goal, const DesignSettings& settings,
                                 const Cancellation& cancellation)
{
    if (settings.equalizesMeasuredPhase())
        throw UsageError("Parametric filters are minimum-phase. Choose another method, or minimum phase.");
    const int sections = settings.sections;
    const DeviceValues device(goal, settings.device);
    const StageBounds bounds = device.bounds();
    const LevelProblem problem = thinnedLevelProblem(goal, settings);
    const Refinement refinement(problem, bounds, cancellation);

    // The second chain grows too far, and then sheds its weakest filters.
    std::vector<StageChain> chains(sections > 64 ? 1 : 2);
    parallelFor(chains.size(), [&](std::size_t i) {
        const StageChain large =
            refinement.refined(grown({}, sections + 3 * i, refinement), affordable(15, sections));
        chains[i] = pruned(large, sections, refinement);
    });
    const LevelProblem fullProblem = fullLevelProblem(goal, settings);
    const StageChain best = bestRearranged(chains, affordable(12, sections) - 1, refinement,
                                           Refinement(fullProblem, bounds, cancellation));

    const std::vector<ParametricFilter> filters = device.rounded(
        pressedIntoLimits(best, goal, settings, bounds, cancellation), refinement, cancellation);
    const auto cascade = mapped(
        filters, [&](const ParametricFilter& filter) { return biquadOf(filter, goal.grid.sampleRateHz); });
    return {.filter = parallelFormOf(cascade, goal.grid.anglesRad, goal.grid.sampleRateHz, cancellation),
            .parametric = filters};
}

} // namespace polewright
