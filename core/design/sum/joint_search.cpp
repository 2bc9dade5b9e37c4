#include "core/design/sum/joint_search.h"

#include "core/base/parallel_for.h"
#include "core/design/sum/joint_path.h"
#include "core/signal/curve.h"

#include <mutex>

namespace polewright {
namespace {

/// How the figures are weighed against each other, whatever regularization a design came from.
constexpr double cancellationPrice = 0.2;
constexpr double lossPrice = 0.01;

/// Over the sounds that are reported, by their weights.
template <class Value>
double meanOver(const JointProblem& problem, const Value& valueOf)
{
    double sum = 0;
    double weights = 1e-12;
    for (std::size_t i = 0; i < problem.sounds.size(); ++i) {
        if (const SummedSound& sound = problem.sounds[i]; sound.isReported && sound.weight > 0) {
            sum += sound.weight * valueOf(i);
            weights += sound.weight;
        }
    }
    return sum / weights;
}

double meanErrorDb(const JointProblem& problem, const JointOutcome& outcome)
{
    return meanOver(problem, [&](std::size_t i) { return outcome.sounds[i].errorDb; });
}

double spreadOfInputDb(const JointProblem& problem, const JointOutcome& outcome, std::size_t sound)
{
    const std::size_t blocks = outcome.sounds[sound].deviationsDb.size();
    std::vector<double> sums(blocks);
    std::vector<double> squares(blocks);
    double weights = 0;
    for (std::size_t i = 0; i < problem.sounds.size(); ++i) {
        const SummedSound& other = problem.sounds[i];
        if (!other.isReported || other.input != problem.sounds[sound].input)
            continue;
        weights += other.weight;
        for (std::size_t k = 0; k < blocks; ++k) {
            const double deviationDb = outcome.sounds[i].deviationsDb[k];
            sums[k] += other.weight * deviationDb;
            squares[k] += other.weight * deviationDb * deviationDb;
        }
    }
    double spreadDb = 0;
    for (std::size_t k = 0; k < blocks; ++k)
        spreadDb += std::sqrt(std::max(squares[k] / weights - std::pow(sums[k] / weights, 2), 0.0));
    return spreadDb / static_cast<double>(blocks);
}

/// The worst error with one subwoofer off by so much, either way.
double errorWhenOffDb(const JointProblem& problem, JointCost& cost, const Drives& drives, Adjustment slip)
{
    double worstDb = 0;
    for (std::size_t i = 0; i < drives.size(); ++i) {
        const std::vector<std::size_t>& outputs = problem.drives[i].outputs;
        if (outputs.size() > 1 || problem.outputs[outputs.front()].crossoverDb.empty())
            continue;
        for (const double side : {-1.0, 1.0}) {
            Drives off = drives;
            off[i].adjustment.gainDb += side * slip.gainDb;
            off[i].adjustment.delayMs += side * slip.delayMs;
            worstDb = std::max(worstDb, meanErrorDb(problem, cost.outcomeOf(off)));
        }
    }
    return worstDb;
}

/// Each seat by itself; or of many, every third.
std::vector<std::vector<std::size_t>> seatsToLeaveOut(const JointProblem& problem)
{
    constexpr std::size_t mostSingly = 5;
    const std::vector<std::size_t> seats = problem.weightedSeats();
    if (seats.size() < 2)
        return {};
    std::vector<std::vector<std::size_t>> groups(seats.size() > mostSingly ? 3 : seats.size());
    for (std::size_t i = 0; i < seats.size(); ++i)
        groups[i % groups.size()].push_back(seats[i]);
    return groups;
}

} // namespace

JointFigures jointFigures(const JointProblem& problem, const Drives& drives)
{
    JointCost cost(problem);
    const JointOutcome outcome = cost.outcomeOf(drives);
    JointFigures figures{
        .errorDb = meanErrorDb(problem, outcome),
        .cancellationDb = meanOver(problem, [&](std::size_t i) { return outcome.sounds[i].cancellationDb; }),
        .spreadDb = meanOver(problem, [&](std::size_t i) { return spreadOfInputDb(problem, outcome, i); }),
        .lossDb = outcome.lossDb,
        .alikeLevelDb = outcome.alikeLevelDb};
    figures.errorWithGainOffDb = std::max(errorWhenOffDb(problem, cost, drives, {1, 0}), figures.errorDb);
    figures.errorWithDelayOffDb = std::max(errorWhenOffDb(problem, cost, drives, {0, 0.2}), figures.errorDb);
    figures.cost = figures.errorDb + cancellationPrice * problem.cancellationShare * figures.cancellationDb +
                   lossPrice * figures.lossDb;
    return figures;
}

JointFigures withFurtherLoss(JointFigures figures, double lossDb)
{
    figures.lossDb += lossDb;
    figures.alikeLevelDb += lossDb;
    figures.cost += lossPrice * lossDb;
    return figures;
}

double merit(const JointFigures& figures)
{
    const double slippedDb = (figures.errorWithGainOffDb + figures.errorWithDelayOffDb) / 2;
    return figures.cost - figures.errorDb +
           std::lerp(slippedDb, figures.leftOutErrorDb.value_or(slippedDb), 1.0 / 3);
}

const JointDesign& bestOf(std::span<const JointDesign> designs)
{
    return *std::ranges::min_element(designs, {}, [](const JointDesign& own) { return merit(own.figures); });
}

Drives finishedDrives(const JointProblem& problem, const Drives& start, const JointDesign& design,
                      const Cancellation& cancellation)
{
    return pressedIntoLimits(problem, start, design.drives, regularizations()[design.step], cancellation);
}

double roughJointCost(const JointProblem& problem, const Drives& start, const Cancellation& cancellation)
{
    return JointPath(problem, start, JointPath::Effort::Quick, cancellation).begin();
}

std::vector<JointDesign> designJointly(const JointProblem& problem, const Drives& start,
                                       const JobControl& control)
{
    const std::vector<std::vector<std::size_t>> leftOut = seatsToLeaveOut(problem);
    const std::span<const Regularization> steps = regularizations();
    std::vector<JointDesign> designs(steps.size());
    // By step, and then by sound.
    std::vector leftOutErrorsDb(steps.size(), std::vector<double>(problem.sounds.size()));
    std::mutex reporting;
    double done = 0;
    parallelFor(1 + leftOut.size(), [&](std::size_t job) {
        const auto seats = job == 0 ? std::vector<std::size_t>() : leftOut[job - 1];
        JointPath path(problem.without(seats), start,
                       job == 0 ? JointPath::Effort::Thorough : JointPath::Effort::Quick,
                       control.cancellation);
        path.begin();
        for (std::size_t step = 0; step < steps.size(); ++step) {
            const Drives drives = path.advance(step);
            if (job == 0)
                designs[step] = {drives, jointFigures(problem, drives), step};
            const JointOutcome outcome = path.outcomeOf(drives);
            for (std::size_t i = 0; i < problem.sounds.size(); ++i) {
                if (std::ranges::count(seats, problem.sounds[i].seat) > 0)
                    leftOutErrorsDb[step][i] = outcome.sounds[i].errorDb;
            }
            const std::scoped_lock lock(reporting);
            control.onProgress(++done / static_cast<double>(steps.size() * (1 + leftOut.size())));
        }
    });
    for (std::size_t step = 0; step < steps.size() && !leftOut.empty(); ++step)
        designs[step].figures.leftOutErrorDb =
            meanOver(problem, [&](std::size_t i) { return leftOutErrorsDb[step][i]; });
    return designs;
}

} // namespace polewright
