#include "core/design/sum/joint_path.h"

#include "core/design/optimizer/level_problem.h"
#include "core/signal/curve.h"

#include <map>

namespace polewright {
namespace {

/// In the deep bass, the sound between the seats is nearly the mean of theirs. Two seats that are equally
/// loud but out of phase have a null between them, which only this shows. More seats show it by themselves.
JointProblem withMidpoints(JointProblem problem)
{
    constexpr double highestHz = 120;
    if (problem.weightedSeats().size() != 2)
        return problem;
    std::map<std::size_t, SummedSound> byInput;
    for (const SummedSound& sound : problem.sounds) {
        if (!sound.isReported || sound.weight == 0 || 1.5 * sound.band.lowHz > highestHz)
            continue;
        const auto [entry, isNew] = byInput.try_emplace(sound.input, sound);
        SummedSound& mean = entry->second;
        mean.weight += isNew ? 0 : sound.weight;
        const double share = sound.weight / mean.weight;
        for (std::size_t output = 0; output < mean.parts.size(); ++output)
            std::ranges::transform(
                mean.parts[output], sound.parts[output], mean.parts[output].begin(),
                [=](Complex before, Complex own) { return before + share * (own - before); });
        std::ranges::transform(mean.targetDb, sound.targetDb, mean.targetDb.begin(),
                               [=](double before, double own) { return std::lerp(before, own, share); });
    }
    for (auto& [input, mean] : byInput) {
        mean.band.highHz = std::min(mean.band.highHz, highestHz);
        mean.isReported = false;
        problem.sounds.push_back(std::move(mean));
    }
    return problem;
}

std::vector<std::size_t> timedDrives(const JointProblem& problem)
{
    std::vector<std::size_t> timed;
    for (std::size_t i = 0; i < problem.drives.size(); ++i) {
        const DriveRules& rules = problem.drives[i];
        if (rules.mayInvert || rules.delayMs.highest > rules.delayMs.lowest)
            timed.push_back(i);
    }
    return timed;
}

bool keepsLimits(const JointProblem& problem, const JointOutcome& outcome)
{
    for (std::size_t place = 0; place < problem.outputs.size(); ++place) {
        const OutputRules& rules = problem.outputs[place];
        if (rules.limits.ceilingDb.empty())
            continue;
        const std::vector<double> breachesDb = rules.limits.breachesDb(outcome.equalizersDb[place]);
        for (std::size_t i = 0; i < breachesDb.size() && problem.frequenciesHz[i] < rules.limitedBelowHz;
             ++i) {
            if (std::abs(breachesDb[i]) > 0.1)
                return false;
        }
    }
    return true;
}

/// Dips and all-passes, wide and narrow, all over the band.
std::vector<DriveSection> newSections(SectionKind kind, const DriveRules& rules, double sampleRateHz)
{
    std::vector<DriveSection> sections;
    for (const double wanted : {1.5, 5.0}) {
        for (const double hz : logGridHz(rules.poleBand, static_cast<int>(1 + wanted))) {
            const double q = rules.q.clamp(std::min(wanted, hz / std::max(rules.resolutionHz, 1e-3)));
            const DriveSection dip = DriveSection::of({ParametricKind::Peak, hz, -3, q}, sampleRateHz);
            sections.push_back(kind == SectionKind::Peak ? dip : DriveSection{kind, dip.freeValues()});
            if (kind == SectionKind::Free && rules.mayTurnPhase)
                sections.push_back({kind, {dip.values[0], dip.values[1], -2, 0}});
        }
    }
    return sections;
}

} // namespace

std::span<const Regularization> regularizations()
{
    static const std::vector<Regularization> table =
        mapped(std::array{-0.5, 0.0, 0.25, 0.5, 0.75, 1.0}, [](double share) {
            const auto between = [&](double cautious, double bold) {
                return cautious * std::pow(bold / cautious, share);
            };
            return Regularization{{.cancellation = between(0.3, 0.25),
                                   .loss = between(0.15, 0.007),
                                   .stiffness = 0.5,
                                   .floorStiffness = 0.05,
                                   .roundingDb = between(0.5, 0.35)},
                                  between(0.005, 0.00005)};
        });
    return table;
}

JointPath::JointPath(JointProblem problem, const Drives& start, Effort effort,
                     const Cancellation& cancellation)
    : m_problem(withMidpoints(std::move(problem))),
      m_start(start),
      m_isThorough(effort == Effort::Thorough),
      m_refinement(m_problem, start, cancellation),
      m_state{start}
{
}

JointState JointPath::retimed(JointState state, std::span<const std::size_t> moving,
                              const Regularization& regularization)
{
    const DriveRules& first = m_problem.drives[moving.front()];
    const double stepMs = 1000 / first.poleBand.atShareHz(0.65) / 8;
    NumberRange shiftsMs{-1e9, 1e9};
    bool mayInvert = true;
    for (const std::size_t drive : moving) {
        const DriveRules& rules = m_problem.drives[drive];
        const double nowMs = state.drives[drive].adjustment.delayMs;
        shiftsMs = {std::max(shiftsMs.lowest, rules.delayMs.lowest - nowMs),
                    std::min(shiftsMs.highest, rules.delayMs.highest - nowMs)};
        mayInvert = mayInvert && rules.mayInvert;
    }
    const Drives before = state.drives;
    for (auto step = std::lround(std::ceil(shiftsMs.lowest / stepMs));
         static_cast<double>(step) * stepMs <= shiftsMs.highest; ++step) {
        for (int inverts = 0; inverts <= (mayInvert ? 1 : 0); ++inverts) {
            Drives drives = before;
            for (const std::size_t drive : moving) {
                drives[drive].adjustment.delayMs += static_cast<double>(step) * stepMs;
                drives[drive].adjustment.isInverted = before[drive].adjustment.isInverted != (inverts == 1);
            }
            if (JointState tried = m_refinement.judged(std::move(drives), regularization);
                tried.cost < state.cost - 1e-3)
                state = std::move(tried);
        }
    }
    return state;
}

JointState JointPath::settled(JointState state)
{
    const Regularization& cautious = regularizations()[1];
    const std::vector<std::size_t> timed = timedDrives(m_problem);
    std::vector<std::size_t> subwoofers = timed;
    std::erase_if(subwoofers, [&](std::size_t drive) {
        return m_problem.outputs[m_problem.drives[drive].outputs.front()].crossoverDb.empty();
    });
    if (subwoofers.size() > 1)
        state = retimed(state, subwoofers, cautious);
    for (const std::size_t drive : timed)
        state = retimed(state, {&drive, 1}, cautious);
    return m_refinement.refined(state.drives, cautious, 3);
}

Drives JointPath::otherStart(std::size_t number) const
{
    Drives drives = m_start;
    const std::vector<std::size_t> timed = timedDrives(m_problem);
    for (std::size_t k = 0; k < timed.size(); ++k) {
        const DriveRules& rules = m_problem.drives[timed[k]];
        // An additive recurrence, which spreads the starts evenly.
        const double share =
            std::fmod(0.5 + static_cast<double>(number) * std::sqrt(2.0 + 0.7 * static_cast<double>(k)), 1);
        Adjustment& adjustment = drives[timed[k]].adjustment;
        adjustment.delayMs = std::lerp(rules.delayMs.lowest, rules.delayMs.highest, 0.25 + share / 2);
        if (rules.mayInvert && (number >> k % 2) % 2 == 1)
            adjustment.isInverted = !adjustment.isInverted;
    }
    return drives;
}

double JointPath::begin()
{
    const Regularization& cautious = regularizations()[1];
    m_state = settled(m_refinement.refined(m_start, cautious, 0));
    for (std::size_t number = 1; m_isThorough && number < 3; ++number)
        m_state = std::min(m_state, settled(m_refinement.refined(otherStart(number), cautious, 0)));
    // The best timing depends on the equalizers, and they on it.
    m_state = settled(m_state);
    return m_state.cost;
}

void JointPath::tryMovingSections(const Regularization& regularization)
{
    // One move in each drive, judged together, since only a refinement tells what a move is worth.
    JointState moved = m_state;
    bool isMoved = false;
    for (std::size_t drive = 0; drive < moved.drives.size(); ++drive) {
        const std::vector<DriveSection>& sections = m_state.drives[drive].sections;
        if (sections.empty() || sections.front().kind == SectionKind::FixedPoles)
            continue;
        const std::size_t idlest = m_refinement.idlestSection(moved.drives, drive, regularization);
        JointState best{{}, moved.cost + 0.1};
        for (const DriveSection& section :
             newSections(sections.front().kind, m_problem.drives[drive], m_problem.sampleRateHz)) {
            Drives drives = moved.drives;
            drives[drive].sections[idlest] = section;
            if (JointState tried = m_refinement.judged(std::move(drives), regularization);
                tried.cost < best.cost)
                best = std::move(tried);
        }
        isMoved = isMoved || !best.drives.empty();
        moved = best.drives.empty() ? moved : best;
    }
    if (isMoved)
        m_state = std::min(m_state, m_refinement.refined(moved.drives, regularization, 5));
}

void JointPath::tryOtherStarts(const Regularization& regularization)
{
    double unknowns = 0;
    for (const Drive& drive : m_start)
        unknowns += 2 + 4 * static_cast<double>(drive.sections.size());
    // A round takes as long as the cube of the unknowns.
    const auto starts =
        static_cast<std::size_t>(std::min(std::pow(310 / unknowns, 3), 12.0) * (m_isThorough ? 2 : 0.5));
    // At two seats, two subwoofers can cancel every difference, and mostly make a third seat worse by it.
    if (starts < (m_isThorough ? 4 : 2) || timedDrives(m_problem).empty() ||
        m_problem.weightedSeats().size() < 3)
        return;
    std::vector<JointState> states(starts);
    for (std::size_t number = 0; number < starts; ++number)
        states[number] = m_refinement.refined(otherStart(number), regularization, 10);
    // The better third goes on.
    while (states.size() > 1) {
        std::ranges::stable_sort(states, {}, &JointState::cost);
        states.resize((states.size() + 2) / 3);
        for (JointState& state : states)
            state = m_refinement.refined(state.drives, regularization, 15);
    }
    m_state = std::min(m_state, states.front());
}

Drives JointPath::advance(std::size_t step)
{
    const Regularization& regularization = regularizations()[step];
    // The most cautious is a side branch: it would lead the others away from the best minima.
    if (step == 0)
        return m_refinement.refined(m_state.drives, regularization, m_isThorough ? 15 : 6).drives;
    m_state = m_refinement.refined(m_state.drives, regularization, m_isThorough ? 10 : 6);
    // A bold design may lie far from every cautious one.
    if (step + 2 == regularizations().size())
        tryOtherStarts(regularization);
    if (m_isThorough && step > 1)
        tryMovingSections(regularization);
    return m_state.drives;
}

Drives pressedIntoLimits(const JointProblem& problem, const Drives& start, Drives drives,
                         Regularization regularization, const Cancellation& cancellation)
{
    JointProblem aimed = problem;
    JointRefinement refinement(aimed, start, cancellation);
    Penalties& penalties = regularization.penalties;
    penalties.roundingDb = std::min(penalties.roundingDb, 0.15);
    for (int round = 0; round < 6; ++round) {
        penalties.checksEveryPoint = round > 0;
        penalties.stiffness *= 4;
        penalties.floorStiffness = std::min(16 * penalties.floorStiffness, penalties.stiffness);
        drives = refinement.refined(drives, regularization, 8).drives;
        const JointOutcome outcome = refinement.outcomeOf(drives);
        // The loss is judged by the true peak, which lies above the rounded one.
        const double overDb = outcome.lossDb - problem.maxLossDb + 0.05;
        aimed.maxLossDb -= std::clamp(overDb, 0.0, 0.5);
        if (overDb <= 0 && keepsLimits(problem, outcome))
            break;
    }
    for (std::size_t i = 0; i < drives.size(); ++i) {
        for (DriveSection& section : drives[i].sections) {
            if (section.kind != SectionKind::FixedPoles)
                section.values[1] = std::min(section.values[1],
                                             highestLogQ(section, problem.drives[i], problem.sampleRateHz));
        }
    }
    return drives;
}

} // namespace polewright
