#include "core/design/sum/sum_alignment.h"

#include "core/base/parallel_for.h"
#include "core/signal/curve.h"

#include <numeric>

namespace polewright {
namespace {

constexpr std::size_t bandPoints = SumProblem::pointsPerBand;

/// One sound over its judged bands, split into what a move changes and what it leaves.
struct SplitSound {
    const SummedSound* sound = nullptr;
    std::size_t first = 0; ///< Its first point on the grid.
    std::vector<Complex> moved, still;
    std::vector<double> movedInPhase, stillInPhase;

    /// @param turns What the move does at each point of the grid, and @param gain its magnitude.
    [[nodiscard]] SumFigures figures(std::span<const Complex> turns, double gain) const
    {
        const std::size_t bands = moved.size() / bandPoints;
        std::vector<double> errorsDb(bands);
        SumFigures sum;
        for (std::size_t band = 0; band < bands; ++band) {
            double power = 1e-300;
            double inPhasePower = 1e-300;
            for (std::size_t i = band * bandPoints; i < (band + 1) * bandPoints; ++i) {
                const Complex turn = turns[first + i];
                const double real =
                    still[i].real() + turn.real() * moved[i].real() - turn.imag() * moved[i].imag();
                const double imaginary =
                    still[i].imag() + turn.real() * moved[i].imag() + turn.imag() * moved[i].real();
                const double inPhase = stillInPhase[i] + gain * movedInPhase[i];
                power += real * real + imaginary * imaginary;
                inPhasePower += inPhase * inPhase;
            }
            errorsDb[band] =
                powerToDb(power / bandPoints) - sound->targetDb[first + band * bandPoints + bandPoints / 2];
            sum.cancellationDb += powerToDb(inPhasePower / power) / static_cast<double>(bands);
        }
        const double levelDb = sound->isLevelFree ? median(errorsDb) : 0;
        for (const double errorDb : errorsDb)
            sum.errorDb += std::abs(errorDb - levelDb) / static_cast<double>(bands);
        return sum;
    }
};

/// The sounds that a move changes; or all of them, if it moves nothing.
class SplitProblem {
public:
    SplitProblem(const SumProblem& problem, std::span<const Adjustment> adjustments,
                 const std::vector<std::size_t>& moving)
        : m_problem(problem)
    {
        const std::vector<double>& gridHz = problem.frequenciesHz;
        for (const SummedSound& sound : problem.sounds)
            m_band = {std::min(m_band.lowHz, sound.band.lowHz), std::max(m_band.highHz, sound.band.highHz)};
        const auto turns = mapped(adjustments, [&](const Adjustment& own) { return turnsOf(own); });
        for (const SummedSound& sound : problem.sounds) {
            const std::size_t first = std::ranges::lower_bound(gridHz, sound.band.lowHz) - gridHz.begin();
            const std::size_t end = std::ranges::upper_bound(gridHz, sound.band.highHz) - gridHz.begin();
            const std::size_t size = end > first ? (end - first) / bandPoints * bandPoints : 0;
            m_weight += size > 0 ? sound.weight : 0;
            const auto isHeard = [&](std::size_t output) { return !sound.parts[output].empty(); };
            if (size == 0 || sound.weight == 0 || (!moving.empty() && std::ranges::none_of(moving, isHeard)))
                continue;
            SplitSound& split = m_sounds.emplace_back(
                SplitSound{&sound, first, std::vector<Complex>(size), std::vector<Complex>(size),
                           std::vector<double>(size), std::vector<double>(size)});
            for (std::size_t output = 0; output < sound.parts.size(); ++output) {
                const bool isMoved = std::ranges::count(moving, output) > 0;
                for (std::size_t i = 0; i < size && isHeard(output); ++i) {
                    const Complex part = sound.parts[output][first + i] * turns[output][first + i];
                    (isMoved ? split.moved : split.still)[i] += part;
                    (isMoved ? split.movedInPhase : split.stillInPhase)[i] += std::sqrt(std::norm(part));
                }
            }
        }
    }

    [[nodiscard]] SumFigures figures(const Adjustment& change) const
    {
        const double gain = dbToGain(change.gainDb);
        const std::vector<Complex> turns = turnsOf(change);
        SumFigures mean;
        for (const SplitSound& split : m_sounds) {
            const SumFigures own = split.figures(turns, gain);
            mean.errorDb += own.errorDb * split.sound->weight / m_weight;
            mean.cancellationDb += own.cancellationDb * split.sound->weight / m_weight;
        }
        return mean;
    }

private:
    /// Only where any sound is judged.
    [[nodiscard]] std::vector<Complex> turnsOf(const Adjustment& adjustment) const
    {
        const double gain = dbToGain(adjustment.gainDb);
        const double startRad = adjustment.isInverted ? pi : 0;
        return mapped(m_problem.frequenciesHz, [&](double frequencyHz) {
            return m_band.contains(frequencyHz)
                       ? std::polar(gain, startRad - 2 * pi * frequencyHz * adjustment.delayMs / 1000)
                       : 0;
        });
    }

    const SumProblem& m_problem;
    Band m_band{1e9, 0};
    std::vector<SplitSound> m_sounds;
    double m_weight = 0;
};

Adjustment combined(const Adjustment& first, const Adjustment& second)
{
    return {first.gainDb + second.gainDb, first.delayMs + second.delayMs,
            first.isInverted != second.isInverted};
}

class SumSearch {
public:
    SumSearch(const SumProblem& problem, const std::vector<Adjustment>& start)
        : m_problem(problem), m_start(start), m_now(start)
    {
    }

    [[nodiscard]] const std::vector<Adjustment>& adjustments() const { return m_now; }

    [[nodiscard]] double cost() const
    {
        double sum = costOf(sumFigures(m_problem, m_now));
        for (const SumMove& move : m_problem.moves)
            sum += strayingCost(move, {});
        return sum;
    }

    void apply(const SumMove& move, const Adjustment& change)
    {
        for (const std::size_t output : move.outputs)
            m_now[output] = combined(m_now[output], change);
    }

    /// @return Whether it found anything.
    bool improve(const SumMove& move)
    {
        const SplitProblem split(m_problem, m_now, move.outputs);
        Adjustment best;
        const double before = costOf(split.figures(best)) + strayingCost(move, best);
        double least = before;
        const auto attempt = [&](Adjustment change) {
            if (m_problem.delayStepMs > 0)
                change.delayMs = std::round(change.delayMs / m_problem.delayStepMs) * m_problem.delayStepMs;
            const double straying = strayingCost(move, change);
            if (const double own = straying < least ? costOf(split.figures(change)) + straying : least;
                own < least) {
                least = own;
                best = change;
            }
        };
        const double stepMs = 1000 / move.frequencyHz / 16;
        const auto steps = static_cast<int>(2 * move.reachMs / stepMs);
        for (int step = -steps; step <= steps; ++step) {
            attempt({0, step * stepMs, false});
            if (move.mayInvert)
                attempt({0, step * stepMs, true});
        }
        for (int halving = 0; halving < 6; ++halving) {
            const double scale = std::exp2(-halving);
            for (const double direction : {-1.0, 1.0}) {
                attempt(combined(best, {2 * direction * scale, 0}));
                attempt(combined(best, {0, direction * scale * stepMs / 2}));
            }
        }
        apply(move, best);
        return least < before - 1e-4;
    }

private:
    [[nodiscard]] double costOf(const SumFigures& figures) const
    {
        return m_problem.errorWeight * figures.errorDb +
               m_problem.cancellationWeight * figures.cancellationDb;
    }

    /// Where one source drowns the other, some far delay would always win by a hair.
    [[nodiscard]] double strayingCost(const SumMove& move, const Adjustment& change) const
    {
        constexpr double costPerPeriodDb = 0.02;
        double sum = 0;
        for (const std::size_t output : move.outputs) {
            const Adjustment own = combined(m_now[output], change);
            const double offMs = std::abs(own.delayMs - m_start[output].delayMs);
            if (offMs > move.reachMs || std::abs(own.gainDb - m_start[output].gainDb) > move.reachDb)
                return std::numeric_limits<double>::infinity();
            sum += offMs * move.frequencyHz / 1000 + (own.isInverted != m_start[output].isInverted ? 0.1 : 0);
        }
        constexpr double costPerImbalanceDb = 0.03;
        const auto offsetDb = [&](std::size_t output) {
            return m_now[output].gainDb - m_start[output].gainDb;
        };
        double imbalanceDb = 0;
        for (const std::size_t peer : move.peers)
            imbalanceDb += std::abs(offsetDb(move.outputs.front()) + change.gainDb - offsetDb(peer)) /
                           static_cast<double>(move.peers.size());
        return costPerPeriodDb * sum / static_cast<double>(m_problem.moves.size()) +
               costPerImbalanceDb * imbalanceDb;
    }

    const SumProblem& m_problem;
    const std::vector<Adjustment>& m_start;
    std::vector<Adjustment> m_now;
};

} // namespace

SumFigures sumFigures(const SumProblem& problem, std::span<const Adjustment> adjustments)
{
    return SplitProblem(problem, adjustments, {}).figures({});
}

std::vector<Adjustment> alignForBestSum(const SumProblem& problem, const std::vector<Adjustment>& start,
                                        const Cancellation& cancellation)
{
    // What is moved first decides which minimum is found, so each of the first few moves leads once.
    constexpr std::size_t mostStarts = 4;
    constexpr int mostRounds = 6;
    const std::size_t moves = problem.moves.size();
    std::vector<std::vector<Adjustment>> results(std::clamp<std::size_t>(moves, 1, mostStarts));
    std::vector<double> costs(results.size());
    parallelFor(results.size(), [&](std::size_t leader) {
        SumSearch search(problem, start);
        std::size_t idle = 0;
        for (std::size_t turn = 0; turn < mostRounds * moves && idle < moves; ++turn) {
            cancellation.throwIfRequested();
            idle = search.improve(problem.moves[(leader + turn) % moves]) ? 0 : idle + 1;
        }
        results[leader] = search.adjustments();
        costs[leader] = search.cost();
    });
    return results[std::ranges::min_element(costs) - costs.begin()];
}

} // namespace polewright
