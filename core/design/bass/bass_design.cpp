#include "core/design/bass/bass_design.h"

#include "core/base/parallel_for.h"
#include "core/design/bass/bass_doubts.h"
#include "core/design/system/alignment.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

bool handsOverToSubwoofer(const System& system, const Crossover& crossover)
{
    return std::ranges::any_of(crossover.low,
                               [&](OutputId id) { return system.output(id).role == Role::Subwoofer; });
}

/// The subwoofers start from equal arrivals, so that a design without a seat owes nothing to that seat. Each
/// of their crossovers takes the frequency at which a short search does best.
Tuning startingTuning(const System& system, std::span<const DesignedOutput> outputs, const SeatSounds& sounds,
                      const Tuning& matched, Tuning start, const Cancellation& cancellation)
{
    for (const std::size_t place : system.subwoofers())
        start.adjustments[place] = matched.adjustments[place];
    for (std::size_t k = 0; k < system.crossovers.size(); ++k) {
        const std::vector<double> triedHz = candidatesHz(system, system.crossovers[k]);
        if (triedHz.size() < 2 || !handsOverToSubwoofer(system, system.crossovers[k]))
            continue;
        System plain = system;
        plain.bass.hasSupport = false;
        std::vector<double> costs(triedHz.size());
        parallelFor(costs.size(), [&](std::size_t i) {
            Tuning tried = start;
            tried.crossoversHz[k] = triedHz[i];
            const BassProblem problem(plain, outputs, sounds, tried, BassProblem::Freedom::All);
            costs[i] = roughJointCost(problem.joint(), problem.start(), cancellation);
        });
        start.crossoversHz[k] = triedHz[std::ranges::min_element(costs) - costs.begin()];
    }
    return start;
}

Tuning untouchedTuning(const System& system, Tuning tuning)
{
    for (Equalizer& equalizer : tuning.equalizers)
        equalizer.filter = {equalizer.filter.sampleRateHz, {1}, {}};
    const std::vector<std::size_t> subwoofers = system.subwoofers();
    double meanDb = 0;
    for (const std::size_t place : subwoofers)
        meanDb += tuning.adjustments[place].gainDb / static_cast<double>(subwoofers.size());
    for (const std::size_t place : subwoofers)
        tuning.adjustments[place].gainDb = meanDb;
    for (Adjustment& adjustment : tuning.adjustments)
        adjustment = {adjustment.gainDb};
    return tuning;
}

} // namespace

bool designsBassJointly(const System& system, const DesignSettings& project)
{
    return system.bass.isJoint && alignsSums(system, project) &&
           (!system.subwoofers().empty() || system.bass.hasSupport);
}

JointFigures bassFiguresOf(const System& system, std::span<const DesignedOutput> outputs,
                           const SeatSounds& sounds, const Tuning& tuning)
{
    const BassProblem problem(system, outputs, sounds, tuning, BassProblem::Freedom::None);
    return jointFigures(problem.joint(), problem.start());
}

BassDesigns::BassDesigns(const System& system, std::span<const DesignedOutput> outputs,
                         const SeatSounds& sounds, const Tuning& matched, Tuning separate,
                         const JobControl& control)
    : m_problem(system, outputs, sounds,
                startingTuning(system, outputs, sounds, matched, separate, control.cancellation),
                BassProblem::Freedom::All),
      m_designs(designJointly(m_problem.joint(), m_problem.start(), control)),
      m_separate(std::move(separate)),
      m_figures{.tradeOff = mapped(m_designs, std::mem_fn(&JointDesign::figures)),
                .resolutionHz = bassResolutionHz(system)}
{
    Tuning untouched = untouchedTuning(system, matched);
    untouched.crossoversHz = m_separate.crossoversHz;
    m_figures.untouched = bassFiguresOf(system, outputs, sounds, untouched);
    m_figures.separate = bassFiguresOf(system, outputs, sounds, m_separate);
}

std::pair<Tuning, BassFigures> BassDesigns::chosen(const System& system,
                                                   std::span<const DesignedOutput> outputs,
                                                   const SeatSounds& sounds,
                                                   const Cancellation& cancellation) const
{
    const std::optional<double>& spentDb = system.bass.spentDb;
    const JointDesign& design =
        !spentDb ? bestOf(m_designs) : *std::ranges::min_element(m_designs, {}, [&](const JointDesign& own) {
            return std::abs(own.figures.lossDb - *spentDb);
        });
    Tuning tuning;
    BassFigures all = m_figures;
    const auto overDb = [&](const JointFigures& own) {
        return std::max(own.lossDb - system.bass.maxLossDb, 0.0);
    };
    // Rounding to a device's steps may add to the loss.
    JointProblem aimed = m_problem.joint();
    for (int attempt = 0; attempt < 4 && (attempt == 0 || overDb(all.figures) > 0); ++attempt) {
        aimed.maxLossDb -= attempt == 0 ? 0 : overDb(all.figures) + 0.1;
        tuning = m_problem.tuningFor(finishedDrives(aimed, m_problem.start(), design, cancellation), system,
                                     outputs, cancellation);
        all.figures = bassFiguresOf(system, outputs, sounds, tuning);
    }
    all.step = design.step;
    all.figures.leftOutErrorDb = design.figures.leftOutErrorDb;
    if (!spentDb && !(all.figures.cost + overDb(all.figures) <= all.separate.cost + overDb(all.separate))) {
        all.figures = all.separate;
        return {m_separate, all};
    }
    return {tuning, all};
}

} // namespace polewright
