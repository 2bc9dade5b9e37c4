#include "core/design/drivers/driver_design.h"

#include "core/base/parallel_for.h"
#include "core/design/optimizer/level_problem.h"
#include "core/design/sum/joint_path.h"
#include "core/signal/curve.h"

#include <numeric>

namespace polewright {
namespace {

/// The sounds of the phases stand in for the cancellation.
Regularization driversRegularization(double roundingDb)
{
    return {{.cancellation = 0, .loss = 0, .stiffness = 2, .floorStiffness = 0.05, .roundingDb = roundingDb},
            2e-5,
            2e-5};
}

/// Where the sum is furthest from its target, by the area over a quarter of an octave, from the worst down.
std::vector<double> worstFrequenciesHz(const SummedSound& sound, std::span<const double> deviationsDb)
{
    constexpr std::ptrdiff_t half = 3;
    std::vector<double> areas;
    for (std::ptrdiff_t i = 0; i < std::ssize(deviationsDb); ++i) {
        const auto first = deviationsDb.begin() + std::max<std::ptrdiff_t>(i - half, 0);
        const auto end = deviationsDb.begin() + std::min(i + half + 1, std::ssize(deviationsDb));
        areas.push_back(std::inner_product(first, end, first, 0.0));
    }
    std::vector<double> frequenciesHz;
    while (std::ranges::max(areas) > 0) {
        const std::ptrdiff_t worst = std::ranges::max_element(areas) - areas.begin();
        frequenciesHz.push_back(
            sound.band.atShareHz((static_cast<double>(worst) + 0.5) / static_cast<double>(areas.size())));
        std::fill(areas.begin() + std::max<std::ptrdiff_t>(worst - 2 * half, 0),
                  areas.begin() + std::min(worst + 2 * half + 1, std::ssize(areas)), 0);
    }
    return frequenciesHz;
}

/// Refining finds the nearest minimum. This moves a driver's idlest section to where it is needed.
Drives withSectionAt(double frequencyHz, const DriverProblem& problem, JointRefinement& refinement,
                     Drives drives, const Regularization& regularization)
{
    const std::size_t k = problem.driveAt(frequencyHz);
    std::vector<DriveSection>& sections = drives[k].sections;
    if (sections.empty() || sections.front().kind == SectionKind::FixedPoles)
        return drives;
    const double q = problem.joint().drives[k].q.clamp(6);
    sections[refinement.idlestSection(drives, k, regularization)] = {
        sections.front().kind, {logTangentOf(frequencyHz, problem.joint().sampleRateHz), std::log(q)}};
    return drives;
}

/// @return With how unevenly the loudspeaker radiates in its cost.
JointState roughlyRefined(DriverProblem& problem, int rounds, const Cancellation& cancellation)
{
    const double unevenDb = problem.aimOffAxis(problem.start());
    JointState state = JointRefinement(problem.joint(), problem.start(), cancellation)
                           .refined(problem.start(), driversRegularization(0.3), rounds);
    state.cost += unevenDb;
    return state;
}

Drives finelyRefined(DriverProblem& problem, const Cancellation& cancellation)
{
    const Regularization fine = driversRegularization(0.06);
    const Drives rough = roughlyRefined(problem, 12, cancellation).drives;
    problem.aimOffAxis(rough);
    JointRefinement refinement(problem.joint(), problem.start(), cancellation);
    JointState state = refinement.refined(rough, fine, 15);
    for (std::size_t attempt = 0, skipped = 0; attempt < 4; ++attempt) {
        const std::vector<double> worstHz = worstFrequenciesHz(
            problem.joint().sounds.front(), refinement.outcomeOf(state.drives).sounds.front().deviationsDb);
        const JointState tried = refinement.refined(
            withSectionAt(worstHz[skipped % worstHz.size()], problem, refinement, state.drives, fine), fine,
            12);
        skipped = tried < state ? 0 : skipped + 1;
        state = std::min(state, tried);
    }
    return pressedIntoLimits(problem.joint(), problem.start(), state.drives, fine, cancellation);
}

/// Each crossover in turn takes the frequency at which a short search does best, for all its loudspeakers.
void chooseCrossovers(const DriverProblem::Given& given, std::span<const Multiway> loudspeakers,
                      Tuning& tuning, std::span<const NumberRange> rangesHz, const Cancellation& cancellation)
{
    std::vector<std::vector<double>> candidates(rangesHz.size());
    for (std::size_t k = 0; k < rangesHz.size(); ++k) {
        Crossover crossover = given.system.crossovers[k];
        crossover.frequencyHz = rangesHz[k];
        if (joinsDrivers(given.system, crossover)) {
            candidates[k] = candidatesHz(given.system, crossover);
            tuning.crossoversHz[k] = candidates[k][candidates[k].size() / 2];
        }
    }
    for (std::size_t k = 0; k < rangesHz.size(); ++k) {
        if (candidates[k].size() < 2)
            continue;
        std::vector<double> costs(candidates[k].size());
        parallelFor(costs.size(), [&](std::size_t i) {
            Tuning tried = tuning;
            tried.crossoversHz[k] = candidates[k][i];
            for (const Multiway& loudspeaker : loudspeakers) {
                DriverProblem problem(given, loudspeaker, tried, cancellation);
                costs[i] += roughlyRefined(problem, 10, cancellation).cost;
            }
        });
        tuning.crossoversHz[k] = candidates[k][std::ranges::min_element(costs) - costs.begin()];
    }
}

} // namespace

Tuning designedDrivers(const DriverProblem::Given& given, Tuning start, std::span<const NumberRange> rangesHz,
                       const Cancellation& cancellation)
{
    const std::vector<Multiway> loudspeakers = multiwaysOf(given.system);
    chooseCrossovers(given, loudspeakers, start, rangesHz, cancellation);
    Tuning tuning = start;
    tuning.hasExactDelays = true;
    parallelFor(loudspeakers.size(), [&](std::size_t i) {
        DriverProblem problem(given, loudspeakers[i], start, cancellation);
        problem.takeInto(tuning, finelyRefined(problem, cancellation), cancellation);
    });
    return tuning;
}

} // namespace polewright
