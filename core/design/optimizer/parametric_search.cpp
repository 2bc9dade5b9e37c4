// The best few filters are one of very many local minima. Errors are local in frequency, so chains that are
// good in different parts of the band are spliced, as in a genetic search.
#include "core/design/optimizer/parametric_search.h"

#include "core/base/parallel_for.h"
#include "core/design/optimizer/device_values.h"
#include "core/design/optimizer/search.h"
#include "core/signal/curve.h"

#include <functional>
#include <random>

namespace polewright {
namespace {

/// Makes one chain. Its seed decides all its chances, so that the result never depends on the threads.
class Breeder {
public:
    Breeder(const Refinement& refinement, std::size_t stages, std::size_t seed)
        : m_refinement(refinement), m_stages(stages), m_chance(static_cast<std::uint32_t>(7919 * seed + 1))
    {
        m_chance.discard(2);
    }

    /// Grown too far, and then rid of its weakest stages.
    StageChain grownFrom(StageChain start, std::size_t spare, bool isGreedy)
    {
        const std::size_t most = std::max(m_stages + spare, start.stages.size());
        const int rounds = affordable(15, static_cast<int>(most));
        start =
            m_refinement.refined(isGreedy ? grown(start, most, m_refinement) : filled(start, most), rounds);
        return m_refinement.refined(pruned(std::move(start), m_stages, m_refinement), rounds);
    }

    /// @param parents The best first.
    StageChain childOf(std::span<const StageChain> parents)
    {
        const std::size_t drawn = below(parents.size());
        const std::size_t first = std::min(drawn, below(parents.size()));
        const std::size_t second = (first + 1 + below(parents.size() - 1)) % parents.size();
        StageChain child = below(3) == 0 ? withGap(parents[first]) : spliced(parents[first], parents[second]);
        child = filled(m_refinement.refined(std::move(child), 6), m_stages + below(3));
        child = pruned(std::move(child), m_stages, m_refinement);
        return child.loss < 1.3 * parents.back().loss ? m_refinement.refined(std::move(child), 12) : child;
    }

private:
    std::size_t below(std::size_t count) { return m_chance() % count; }
    double placeIn(const StageChain& chain) { return chain.stages[below(chain.stages.size())].values[0]; }

    StageChain filled(StageChain chain, std::size_t stages)
    {
        while (chain.stages.size() < stages) {
            std::vector<Stage> promising = m_refinement.promisingStages(chain, 3);
            while (promising.size() > std::min<std::size_t>(stages - chain.stages.size(), 2))
                promising.erase(promising.begin() + static_cast<std::ptrdiff_t>(below(promising.size())));
            std::ranges::copy(promising, std::back_inserter(chain.stages));
            chain = m_refinement.refined(std::move(chain), 5);
        }
        return chain;
    }

    /// Without a few neighbours.
    StageChain withGap(StageChain chain)
    {
        const double centre = placeIn(chain);
        std::ranges::stable_sort(chain.stages, std::greater{}, [centre](const Stage& stage) {
            return stage.isFixed ? INFINITY : std::abs(stage.values[0] - centre);
        });
        for (std::size_t left = 1 + below(3);
             left > 0 && !chain.stages.empty() && !chain.stages.back().isFixed; --left)
            chain.stages.pop_back();
        return chain;
    }

    /// With a stretch of the band taken from the other.
    StageChain spliced(StageChain chain, const StageChain& other)
    {
        const double one = placeIn(chain) + 0.15;
        const double another = below(2) == 0 ? placeIn(other) - 0.15 : INFINITY;
        const auto isInside = [=](const Stage& stage) {
            return !stage.isFixed && (stage.values[0] < one) != (stage.values[0] < another);
        };
        std::erase_if(chain.stages, isInside);
        for (const Stage& stage : other.stages) {
            if (isInside(stage) && m_refinement.bounds().hasRoomFor(stage, chain))
                chain.stages.push_back(stage);
        }
        return chain;
    }

    const Refinement& m_refinement;
    std::size_t m_stages;
    std::minstd_rand m_chance;
};

/// Refining knows nothing of the boosts' width, so a chain is charged for what that limit will take from it.
StageChain charged(StageChain chain, const DesignGoal& goal)
{
    if (goal.limits.boostQ) {
        const auto levelsDb = stageLevelsDb(chain.stages, 0, squaredTangentsOf(goal.grid));
        chain.loss += 0.1 * std::max(std::ranges::max(goal.limits.breachesDb(levelsDb)), 0.0);
    }
    return chain;
}

/// @return The best first.
std::vector<StageChain> evolved(std::vector<StageChain> chains, int generations, const DesignGoal& goal,
                                const Refinement& refinement)
{
    chains = mapped(chains, [&](const StageChain& chain) { return charged(chain, goal); });
    std::ranges::stable_sort(chains, {}, &StageChain::loss);
    std::vector<StageChain> children(4);
    for (int generation = 1; generation <= generations; ++generation) {
        parallelFor(children.size(), [&](std::size_t i) {
            children[i] =
                charged(Breeder(refinement, chains.front().stages.size(), std::size_t{100} * generation + i)
                            .childOf(chains),
                        goal);
        });
        for (const StageChain& child : children) {
            // One that has found the same minimum again must not push out a different one.
            const auto twin = std::ranges::find_if(chains, [&](const StageChain& own) {
                return std::abs(own.loss - child.loss) < 0.005 * child.loss;
            });
            if (StageChain& rival = twin != chains.end() ? *twin : chains.back(); child.loss < rival.loss)
                rival = child;
            std::ranges::stable_sort(chains, {}, &StageChain::loss);
        }
    }
    return chains;
}

/// To end a deep cut within half an octave takes several filters. In infrasound nobody hears it end, so the
/// cut at the band's lower edge may go on there.
LevelProblem withOpenInfrasound(LevelProblem problem, const DesignGoal& goal)
{
    const double edgeDb = goal.grid.within(goal.grid.band, goal.correction.levelsDb).front();
    const double below = logTangentOf(std::min(goal.grid.band.lowHz, 20.0), goal.grid.sampleRateHz);
    for (std::size_t i = 0; edgeDb < 0 && problem.logTangents[i] < below; ++i) {
        if (problem.wantedDb[i] > edgeDb + 1) {
            problem.floorDb[i] = std::max(goal.limits.floorDb, edgeDb - 1);
            problem.weights[i] /= 10;
        }
    }
    return problem;
}

class ParametricSearch {
public:
    ParametricSearch(const DesignGoal& goal, DesignSettings settings,
                     std::span<const ParametricFilter> locked, const Cancellation& cancellation)
        : m_goal(goal), m_settings(std::move(settings)), m_cancellation(cancellation)
    {
        // Filters narrower than the smoothing would only stand in a row to make one with steeper sides.
        if (const auto& smoothing = m_settings.analysis.smoothing; smoothing && m_settings.maxCancellationDb)
            m_bounds.logQ.highest = m_bounds.logQ.clamp(std::log(2 * std::ranges::max(smoothing->values)));
        for (const ParametricFilter& own : locked)
            m_locked.stages.push_back(fixedStageOf(own, goal.grid.sampleRateHz));
    }

    [[nodiscard]] std::vector<ParametricFilter> best() const
    {
        std::vector<StageChain> finalists = bred();
        std::vector<std::vector<ParametricFilter>> results(finalists.size());
        parallelFor(results.size(), [&](std::size_t i) {
            const StageChain chain = m_fine.refined(m_rough.refined(finalists[i], 20, 0.5), 10, 0.15);
            LevelProblem problem = m_fullProblem;
            const StageChain within = pressedIntoLimits(chain, m_goal, problem, m_bounds, m_cancellation);
            results[i] = rounded(within, Refinement(problem, m_bounds, m_cancellation));
        });
        // Refining and rounding anew could end above a start that was right as it stood.
        for (const std::vector<ParametricFilter>& start : m_settings.parametricStarts) {
            if (StageChain chain = chainWith(start, true); chain.stages.size() > m_locked.stages.size() &&
                                                           std::ssize(chain.stages) <= m_settings.sections)
                results.push_back(rounded(chain, m_fine));
        }
        return std::ranges::min(results, {}, [this](const std::vector<ParametricFilter>& own) {
            return m_fine.refined(chainWith(own, true), 0).loss;
        });
    }

    [[nodiscard]] FiltersWithGain roughWithGain()
    {
        const auto [lowestDb, highestDb] = std::ranges::minmax(m_goal.correction.levelsDb);
        m_bounds.gainDb = {std::min(lowestDb, 0.0), std::max(highestDb, 0.0)};
        const StageChain chain = bred().front();
        return {mapped(chain.stages, [this](const Stage& stage) { return m_device.nearestFilter(stage); }),
                chain.gainDb};
    }

private:
    /// The locked filters, and of these as many as the device could hold, within its ranges.
    [[nodiscard]] StageChain chainWith(std::span<const ParametricFilter> filters, bool areFixed) const
    {
        StageChain chain = m_locked;
        for (const ParametricFilter& filter : filters) {
            Stage stage = fixedStageOf(filter, m_goal.grid.sampleRateHz);
            stage.isFixed = false;
            if (m_bounds.hasRoomFor(stage, chain))
                chain.stages.push_back(stage);
        }
        m_bounds.clamp(chain, m_fullProblem);
        for (Stage& stage : chain.stages)
            stage.isFixed = stage.isFixed || areFixed;
        return chain;
    }

    [[nodiscard]] std::vector<StageChain> bred() const
    {
        const int sections = m_settings.sections;
        const auto& starts = m_settings.parametricStarts;
        const auto fresh = static_cast<std::size_t>(std::max(affordable(8, sections), 2));
        std::vector<StageChain> chains(fresh + starts.size());
        parallelFor(chains.size(), [&](std::size_t i) {
            Breeder breeder(m_rough, sections, i);
            chains[i] = i < fresh ? breeder.grownFrom(m_locked, i % 3 * 3, i < 2 || sections > 32)
                                  : breeder.grownFrom(chainWith(starts[i - fresh], false), 0, true);
        });
        chains = evolved(std::move(chains), affordable(14, sections) - 1, m_goal, m_rough);
        chains.resize(2);
        return chains;
    }

    [[nodiscard]] std::vector<ParametricFilter> rounded(const StageChain& chain,
                                                        const Refinement& refinement) const
    {
        // The locked ones are the first that are fixed, wherever the search has left them.
        StageChain ordered = chain;
        std::ranges::stable_sort(ordered.stages, std::greater{}, &Stage::isFixed);
        return m_device.rounded(ordered, refinement, m_cancellation, m_locked.stages.size());
    }

    const DesignGoal& m_goal;
    DesignSettings m_settings;
    const Cancellation& m_cancellation;
    StageChain m_locked;
    DeviceValues m_device{m_goal, m_settings.limits()};
    StageBounds m_bounds = m_device.bounds();
    LevelProblem m_roughProblem = withOpenInfrasound(thinnedLevelProblem(m_goal, m_settings), m_goal);
    LevelProblem m_fullProblem = withOpenInfrasound(fullLevelProblem(m_goal, m_settings), m_goal);
    Refinement m_rough{m_roughProblem, m_bounds, m_cancellation};
    Refinement m_fine{m_fullProblem, m_bounds, m_cancellation};
};

} // namespace

std::vector<ParametricFilter> searchedFilters(const DesignGoal& goal, const DesignSettings& settings,
                                              std::span<const ParametricFilter> locked,
                                              const Cancellation& cancellation)
{
    DesignSettings own = settings;
    if (own.outsideBand == OutsideBand::Held)
        own.outsideBand = OutsideBand::NoLouder;
    // Many filters crowd each other and add up their rounding, so they must beat the result of fewer.
    DesignSettings fewer = own;
    for (fewer.sections = 20; 2 * fewer.sections < own.sections;)
        fewer.sections *= 2;
    if (fewer.sections < own.sections && own.sections <= usualMostSections &&
        std::ssize(locked) < fewer.sections)
        own.parametricStarts.push_back(searchedFilters(goal, fewer, locked, cancellation));
    std::vector<ParametricFilter> filters = ParametricSearch(goal, own, locked, cancellation).best();
    const ParametricFilter first = filters.front();
    std::erase_if(filters, [](const ParametricFilter& filter) { return filter.gainDb == 0; });
    if (filters.empty() && locked.empty())
        filters.push_back(first);
    return filters;
}

FiltersWithGain roughFiltersWithGain(const DesignGoal& goal, const DesignSettings& settings,
                                     const Cancellation& cancellation)
{
    return ParametricSearch(goal, settings, {}, cancellation).roughWithGain();
}

} // namespace polewright
