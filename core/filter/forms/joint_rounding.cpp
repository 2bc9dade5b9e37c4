// In the bass a quadratic c0 + c1 z^-1 + c2 z^-2 has only one coarse value, the sum of its coefficients,
// which sets its frequency. Its gain and its damping have thousands of steps to spare. So the sums are
// rounded one by one, the coarsest first, and each time least squares moves all that is still free to make up
// for it.
#include "core/filter/forms/joint_rounding.h"

#include "core/filter/crossover_filter.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/least_squares.h"

#include <functional>

namespace polewright {
namespace {

using Quadratic = std::array<double, 3>;

Complex valueAt(const Quadratic& c, Complex delay)
{
    return c[0] + delay * (c[1] + c[2] * delay);
}

Complex reciprocalOf(Complex value)
{
    return std::conj(value) / std::norm(value);
}

/// A numerator or a denominator.
struct RowHalf {
    enum class Kind : std::uint8_t { Poles, Zeros, PinnedZeros };

    Quadratic c{};
    Kind kind = Kind::Poles;
    double coarseness = 0; ///< The largest relative change in its value that one step makes.

    /// Of the sum, or of the gain where the zeros are pinned. A gain may yet grow into wider steps.
    [[nodiscard]] double stepOn(const NumberGrid& grid) const
    {
        return grid.stepAt(kind == Kind::Poles ? c[2] : 1.03 * std::max(std::abs(c[0]), std::abs(c[2])));
    }

    void roundCoarseValue(const NumberGrid& grid)
    {
        const double step = stepOn(grid);
        if (kind == Kind::PinnedZeros) {
            const double gain = std::max(std::round(c[0] / step), 1.0) * step;
            c = {gain, gain * c[1] / c[0], gain * c[2] / c[0]};
            return;
        }
        const double steps = std::round((c[0] + c[1] + c[2]) / step);
        c[2] = (kind == Kind::Poles ? std::max(steps, 1.0) : steps) * step - c[0] - c[1];
    }

    [[nodiscard]] Quadratic stored(const NumberGrid& grid) const
    {
        const double first = grid.nearest(c[0]);
        if (kind == Kind::PinnedZeros)
            return {first, first * std::round(c[1] / c[0]), first * std::round(c[2] / c[0])};
        const double second = grid.nearest(c[1]);
        if (c[2] == 0)
            return {first, second, 0};
        // The end with the finer steps takes up the errors of the other two, which keeps the sum.
        const double last = grid.nearest(c[2]);
        if (kind == Kind::Zeros && std::abs(c[0]) < std::abs(c[2]) && c[0] != 0)
            return {grid.nearest(c[0] + (c[1] - second) + (c[2] - last)), second, last};
        return {first, second, grid.nearest(c[2] + (c[1] - second) + (c[0] - first))};
    }
};

/// The numerator and the denominator of each row in turn.
std::vector<RowHalf> halvesOf(std::span<const BiquadRow> rows, std::size_t crossoverCount)
{
    using enum RowHalf::Kind;
    std::vector<RowHalf> halves;
    for (std::size_t k = 0; k < rows.size(); ++k) {
        halves.push_back({{rows[k].b0, rows[k].b1, rows[k].b2}, k < crossoverCount ? PinnedZeros : Zeros});
        halves.push_back({{1, rows[k].a1, rows[k].a2}, Poles});
    }
    return halves;
}

BiquadRows storedRowsOf(std::span<const RowHalf> halves, const NumberGrid& grid)
{
    BiquadRows rows;
    for (std::size_t k = 0; k < halves.size(); k += 2) {
        const Quadratic b = halves[k].stored(grid);
        const Quadratic a = halves[k + 1].stored(grid);
        rows.push_back({b[0], b[1], b[2], a[1], a[2]});
    }
    return rows;
}

/// One way in which a half may move.
struct Freedom {
    std::size_t half = 0;
    Quadratic direction{};
    bool isCoarse = false;
    double moved = 0;
};

class JointRounder {
public:
    /// @param rows The task's, and any neutral ones after them.
    JointRounder(const RoundingTask& task, const BiquadRows& rows, const NumberGrid& grid)
        : m_grid(grid), m_halves(halvesOf(rows, task.crossoverCount))
    {
        for (const double frequencyHz : task.frequenciesHz)
            m_points.push_back({unitDelayAt(frequencyHz, task.sampleRateHz),
                                reciprocalOf(responseOf(task.rows, frequencyHz, task.sampleRateHz))});
        for (std::size_t k = 0; k < m_halves.size(); ++k) {
            m_halves[k].coarseness = coarsenessOf(m_halves[k]);
            m_coarsestFirst.push_back(k);
        }
        std::ranges::stable_sort(m_coarsestFirst, std::greater{},
                                 [this](std::size_t k) { return m_halves[k].coarseness; });
        chooseFreedoms();
    }

    /// @param restraint What a move costs, as a share of the error that it would make alone.
    BiquadRows rounded(double restraint, const Cancellation& cancellation)
    {
        constexpr double leastCoarsenessToMend = 2e-4;
        constexpr double mostLinearCoarseness = 0.03; // Beyond it, one linear step falls short.
        for (const std::size_t k : m_coarsestFirst) {
            if (std::erase_if(m_freedoms, [k](const Freedom& f) { return f.half == k && f.isCoarse; }) == 0)
                continue;
            cancellation.throwIfRequested();
            m_halves[k].roundCoarseValue(m_grid);
            if (m_halves[k].coarseness > leastCoarsenessToMend)
                mend(restraint);
            if (m_halves[k].coarseness > mostLinearCoarseness)
                mend(restraint);
        }
        // Weighing the worst points more each time (Lawson's method) evens the error out.
        for (int round = 0; round < 3; ++round) {
            mend(restraint);
            weighWorstPointsMore();
        }
        return storedRowsOf(m_halves, m_grid);
    }

private:
    struct Point {
        Complex delay;
        Complex inverseOfWanted;
        double weight = 1;
    };

    [[nodiscard]] double coarsenessOf(const RowHalf& half) const
    {
        if (half.kind == RowHalf::Kind::PinnedZeros)
            return half.stepOn(m_grid) / std::abs(half.c[0]);
        double leastPower = INFINITY;
        for (const Point& point : m_points)
            leastPower = std::min(leastPower, std::norm(valueAt(half.c, point.delay)));
        return half.stepOn(m_grid) / std::sqrt(leastPower + 1e-60);
    }

    void chooseFreedoms()
    {
        using enum RowHalf::Kind;
        constexpr double leastCoarseness = 3e-5;
        constexpr std::size_t mostFreedoms = 120; // The work grows with their cube.
        bool hasFineGain = false;
        for (const std::size_t k : m_coarsestFirst) {
            RowHalf& half = m_halves[k];
            const bool isCoarse = half.coarseness > leastCoarseness;
            if (half.kind == PinnedZeros) {
                m_freedoms.push_back({k, half.c, isCoarse});
            } else if (isCoarse && half.c[2] != 0 && m_freedoms.size() < mostFreedoms) {
                m_freedoms.insert(m_freedoms.end(), {{k, {0, 0, 1}, true}, {k, {0, 1, -1}}});
                if (half.kind == Zeros)
                    m_freedoms.push_back({k, {1, -2, 1}});
            } else if (half.kind == Zeros && !isCoarse && half.c[0] != 0 && !hasFineGain) {
                m_freedoms.push_back({k, half.c});
                hasFineGain = true;
            } else {
                half.c = half.stored(m_grid);
            }
        }
    }

    /// A small relative change in the response, as the shares of the tolerance that it takes in level and
    /// phase.
    static Complex inTolerances(Complex change)
    {
        return {change.real() * 20 / std::numbers::ln10 / summingTolerance.db,
                change.imag() * 180 / pi / summingTolerance.degrees};
    }

    [[nodiscard]] Complex errorAt(const Point& point) const
    {
        Complex ratio = point.inverseOfWanted;
        for (std::size_t k = 0; k < m_halves.size(); k += 2)
            ratio *=
                valueAt(m_halves[k].c, point.delay) * reciprocalOf(valueAt(m_halves[k + 1].c, point.delay));
        return inTolerances({std::log(std::norm(ratio)) / 2, std::arg(ratio)});
    }

    /// One Gauss-Newton step.
    void mend(double restraint)
    {
        const std::size_t count = m_freedoms.size();
        if (count == 0)
            return;
        LeastSquares problem(count);
        std::vector<double> levels(count);
        std::vector<double> phases(count);
        std::vector<double> squares(count);
        for (const Point& point : m_points) {
            for (std::size_t j = 0; j < count; ++j) {
                const RowHalf& half = m_halves[m_freedoms[j].half];
                const Complex slope = (half.kind == RowHalf::Kind::Poles ? -point.weight : point.weight) *
                                      inTolerances(valueAt(m_freedoms[j].direction, point.delay) *
                                                   reciprocalOf(valueAt(half.c, point.delay)));
                levels[j] = slope.real();
                phases[j] = slope.imag();
                squares[j] += std::norm(slope);
            }
            const Complex error = point.weight * errorAt(point);
            problem.addRow(levels, -error.real());
            problem.addRow(phases, -error.imag());
        }
        for (std::size_t j = 0; j < count; ++j) {
            std::vector<double> cost(count);
            cost[j] = restraint * std::sqrt(squares[j]);
            problem.addRow(cost, -cost[j] * m_freedoms[j].moved);
        }
        const std::vector<double> moves = problem.solve();
        for (std::size_t j = 0; j < count; ++j) {
            m_freedoms[j].moved += moves[j];
            for (std::size_t i = 0; i < 3; ++i)
                m_halves[m_freedoms[j].half].c[i] += moves[j] * m_freedoms[j].direction[i];
        }
    }

    void weighWorstPointsMore()
    {
        const auto errors = mapped(m_points, [this](const Point& point) { return std::abs(errorAt(point)); });
        const double worst = std::ranges::max(errors) + 1e-12;
        for (std::size_t i = 0; i < errors.size(); ++i)
            m_points[i].weight *= std::sqrt(0.1 + errors[i] / worst);
    }

    NumberGrid m_grid;
    std::vector<RowHalf> m_halves;
    std::vector<std::size_t> m_coarsestFirst;
    std::vector<Freedom> m_freedoms;
    std::vector<Point> m_points;
};

/// Rows that change nothing, on the poles that a step moves most. Poles that are nearly alike count once.
BiquadRows neutralRowsFor(const RoundingTask& task, std::size_t count)
{
    BiquadRows rows = task.rows;
    std::erase_if(rows, [](const BiquadRow& row) { return row.a2 == 0; });
    const auto resonanceOf = [](const BiquadRow& row) { return Resonance::of({row.a1, row.a2}); };
    std::ranges::stable_sort(rows, {}, [&](const BiquadRow& row) {
        return (1 + row.a1 + row.a2) / std::max(resonanceOf(row).q, 1.0);
    });
    BiquadRows neutral;
    for (const BiquadRow& row : rows) {
        const auto isAlike = [&](const BiquadRow& other) {
            return std::abs(resonanceOf(other).tangent / resonanceOf(row).tangent - 1) < 0.01 &&
                   std::abs(resonanceOf(other).q / resonanceOf(row).q - 1) < 0.01;
        };
        if (neutral.size() < count && std::ranges::none_of(neutral, isAlike))
            neutral.push_back({1, row.a1, row.a2, row.a1, row.a2});
    }
    return neutral;
}

/// It protects even if the equalizer is switched off.
bool keepsItsCrossover(const RoundingTask& task, const BiquadRows& stored, const NumberGrid& grid)
{
    constexpr ResponseMiss mostAlone{0.5, 10};
    RoundingTask alone = task;
    alone.rows.resize(task.crossoverCount);
    const BiquadRows crossover(stored.begin(), stored.begin() + std::ssize(alone.rows));
    return std::ranges::all_of(crossover, [&](const BiquadRow& row) { return row == grid.nearest(row); }) &&
           alone.missOf(crossover).shareOf(mostAlone) <=
               std::max(alone.missOf(storedCrossover(alone.rows, grid)).shareOf(mostAlone), 1.0);
}

} // namespace

ResponseMiss RoundingTask::missOf(const BiquadRows& stored) const
{
    if (!std::ranges::all_of(stored, &BiquadRow::isStable))
        return {INFINITY, 180};
    ResponseMiss miss;
    for (const double frequencyHz : frequenciesHz)
        miss.add(responseOf(stored, frequencyHz, sampleRateHz) / responseOf(rows, frequencyHz, sampleRateHz));
    return miss;
}

BiquadRows storedCrossover(std::span<const BiquadRow> rows, const NumberGrid& grid)
{
    return storedRowsOf(halvesOf(rows, rows.size()), grid);
}

BiquadRows jointlyRounded(const RoundingTask& task, const NumberGrid& grid, std::size_t spareRows,
                          const Cancellation& cancellation)
{
    // Of the tolerance, the rest of which is left to a refit to another rate.
    constexpr double closeShare = 0.3;
    const std::size_t mostNeutralRows = task.rows.size() > 64 ? 1 : 6; // Each takes another search.
    const BiquadRows neutral = neutralRowsFor(task, std::min(spareRows, mostNeutralRows));
    BiquadRows best = storedRowsOf(halvesOf(task.rows, task.crossoverCount), grid);
    double leastShare = task.missOf(best).shareOf(summingTolerance);
    BiquadRows rows = task.rows;
    for (std::size_t added = 0; added <= neutral.size() && leastShare > 0; ++added) {
        if (added > 0)
            rows.push_back(neutral[added - 1]);
        // Each restraint leads to other roundings of the sums.
        for (const double restraint : {0.01, 0.002, 0.05}) {
            const BiquadRows stored = JointRounder(task, rows, grid).rounded(restraint, cancellation);
            const double share = task.missOf(stored).shareOf(summingTolerance);
            // One more row costs noise and time, so it has to earn its place.
            if (share < (stored.size() > best.size() ? 0.8 : 1) * leastShare &&
                keepsItsCrossover(task, stored, grid)) {
                best = stored;
                leastShare = share;
            }
            if (leastShare <= closeShare)
                return best;
        }
    }
    return best;
}

} // namespace polewright
