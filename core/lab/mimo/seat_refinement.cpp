#include "core/lab/mimo/seat_refinement.h"

#include "core/base/expects.h"
#include "core/design/optimizer/level_problem.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/least_squares.h"

#include <algorithm>
#include <functional>
#include <tuple>

namespace polewright {
namespace {

constexpr double dbPerNeper = 20 / std::numbers::ln10;
constexpr NumberRange seatPoleQs{0.3, 12}; ///< A sharper pole would ring longer than the room.

/// A section as four values: the gains of its two taps, each scaled to a peak near 1, and its poles'
/// logarithms.
using SectionValues = std::array<double, 4>;

std::array<double, 2> tapScales(const Resonance& resonance)
{
    const double scale = 2 * resonance.tangent / (resonance.q * resonance.leadingCoefficient());
    return {scale * resonance.tangent, scale};
}

Section sectionOf(const SectionValues& values)
{
    const Resonance resonance{std::exp(values[2]), std::exp(values[3])};
    const auto [plus, minus] = tapScales(resonance);
    return {values[0] * plus + values[1] * minus, values[0] * plus - values[1] * minus, resonance.polePair()};
}

/// The unknowns: for each source its tap and its sections' values, and then each seat's shift.
class SeatFit {
public:
    SeatFit(const SeatProblem& problem, std::span<const ParallelFilter> start)
        : m_problem(problem),
          m_sampleRateHz(start.front().sampleRateHz),
          m_sources(start.size()),
          m_perSource(1 + 4 * start.front().sections.size())
    {
    }

    [[nodiscard]] std::vector<double> valuesOf(std::span<const ParallelFilter> filters) const
    {
        std::vector<double> values;
        for (const ParallelFilter& filter : filters) {
            values.push_back(filter.fir.front());
            for (const Section& section : filter.sections) {
                const Resonance resonance = Resonance::of(section.poles);
                const auto [plus, minus] = tapScales(resonance);
                values.insert(values.end(),
                              {(section.b0 + section.b1) / 2 / plus, (section.b0 - section.b1) / 2 / minus,
                               std::log(resonance.tangent), std::log(resonance.q)});
            }
        }
        values.resize(values.size() + m_problem.paths.size());
        return values;
    }

    [[nodiscard]] std::vector<ParallelFilter> filtersOf(std::span<const double> values) const
    {
        std::vector<ParallelFilter> filters;
        for (std::size_t first = 0; first < m_sources * m_perSource; first += m_perSource) {
            ParallelFilter& filter =
                filters.emplace_back(ParallelFilter{m_sampleRateHz, {values[first]}, {}});
            for (std::size_t k = first + 1; k < first + m_perSource; k += 4)
                filter.sections.push_back(
                    sectionOf({values[k], values[k + 1], values[k + 2], values[k + 3]}));
        }
        return filters;
    }

    [[nodiscard]] std::vector<double> moved(std::vector<double> values, std::span<const double> steps) const
    {
        std::ranges::transform(values, steps, values.begin(), std::plus{});
        for (std::size_t k = 0; m_problem.movesPoles && k < m_sources * m_perSource; ++k) {
            if (k % m_perSource % 4 == 3) {
                values[k] = std::clamp(values[k], logTangentOf(m_problem.poleBand.lowHz, m_sampleRateHz),
                                       logTangentOf(m_problem.poleBand.highHz, m_sampleRateHz));
                values[k + 1] =
                    std::clamp(values[k + 1], std::log(seatPoleQs.lowest), std::log(seatPoleQs.highest));
            }
        }
        return values;
    }

    /// @param equations If given, gets the rows of the next step.
    double loss(std::span<const double> values, LeastSquares* equations) const
    {
        const std::vector<ParallelFilter> filters = filtersOf(values);
        const auto gains = mapped(filters, [&](const ParallelFilter& filter) {
            return mapped(m_problem.frequenciesHz, [&](double hz) { return filter.responseAt(hz); });
        });
        Sum sum{equations, std::vector<double>(values.size())};
        const Slopes slopes =
            equations != nullptr ? slopesAt(values) : Slopes(m_problem.frequenciesHz.size());
        for (std::size_t r = 0; r < m_problem.paths.size(); ++r)
            addSeat(sum, r, gains, slopes, values[m_sources * m_perSource + r]);
        for (std::size_t s = 0; s < m_sources; ++s)
            addPenalties(sum, s, gains[s], slopes);
        addPriors(sum, values);
        return sum.loss;
    }

private:
    using Slopes = std::vector<std::vector<Complex>>; ///< By frequency: of each value's own filter.

    struct Sum {
        LeastSquares* equations;
        std::vector<double> row;
        double loss = 0;

        /// With the slopes in the row, which is cleared.
        void add(double error, double weight, double addedLoss)
        {
            loss += addedLoss;
            if (equations == nullptr)
                return;
            const double root = std::sqrt(weight);
            equations->addRow(mapped(row, [root](double slope) { return root * slope; }), -root * error);
            std::ranges::fill(row, 0);
        }
        void addSquare(double error, double weight) { add(error, weight, weight * error * error / 2); }
    };

    [[nodiscard]] Slopes slopesAt(std::span<const double> values) const
    {
        constexpr double step = 1e-4;
        std::vector<std::array<Section, 2>> neighbours; // On both sides of each value.
        for (std::size_t k = 0; k < m_sources * m_perSource; ++k) {
            const std::size_t place = (k % m_perSource + 3) % 4;
            auto& pair = neighbours.emplace_back();
            for (std::size_t side = 0; side < 2 && k % m_perSource > 0 && (place < 2 || m_problem.movesPoles);
                 ++side) {
                SectionValues own{values[k - place], values[k - place + 1], values[k - place + 2],
                                  values[k - place + 3]};
                own.at(place) += side == 0 ? -step : step;
                pair.at(side) = sectionOf(own);
            }
        }
        return mapped(m_problem.frequenciesHz, [&](double frequencyHz) {
            const Complex delay = unitDelayAt(frequencyHz, m_sampleRateHz);
            auto slopes = mapped(neighbours, [&](const auto& pair) {
                return delay * (pair[1].responseAt(delay) - pair[0].responseAt(delay)) / (2 * step);
            });
            for (std::size_t s = 0; s < m_sources; ++s)
                slopes[s * m_perSource] = 1;
            return slopes;
        });
    }

    void addSeat(Sum& sum, std::size_t r, const std::vector<std::vector<Complex>>& gains,
                 const Slopes& slopes, double shiftDb) const
    {
        const double roundingDb = m_problem.roundingDb;
        const auto& paths = m_problem.paths[r];
        std::vector<Complex> heard(slopes.size());
        for (std::size_t i = 0; i < heard.size() * m_sources; ++i)
            heard[i / m_sources] += paths[i % m_sources][i / m_sources] * gains[i % m_sources][i / m_sources];
        for (std::size_t i = 0; i < heard.size(); ++i) {
            if (m_problem.weights[i] == 0)
                continue;
            double power = 1e-30;
            for (const auto& [j, share] : m_problem.neighbours[i])
                power += share * std::norm(heard[j]);
            for (const auto& [j, share] : m_problem.neighbours[i]) {
                for (std::size_t k = 0; k < slopes[j].size(); ++k)
                    sum.row[k] += dbPerNeper * share / power *
                                  (std::conj(heard[j]) * paths[k / m_perSource][j] * slopes[j][k]).real();
            }
            sum.row[m_sources * m_perSource + r] = -1;
            const double errorDb = powerToDb(power) - m_problem.wantedDb[r][i] - shiftDb;
            const double weight = m_problem.weights[i] / static_cast<double>(m_problem.paths.size());
            sum.add(errorDb, weight / std::hypot(errorDb, roundingDb),
                    weight * std::hypot(errorDb, roundingDb));
        }
    }

    void addPenalties(Sum& sum, std::size_t s, std::span<const Complex> gains, const Slopes& slopes) const
    {
        constexpr double stiffness = 0.05;
        for (std::size_t i = 0; i < gains.size(); ++i) {
            const double gainDb = gainToDb(gains[i]);
            const double excessDb = gainDb - m_problem.ceilingDb[i];
            for (const auto& [errorDb, weight] :
                 {std::pair(gainDb, m_problem.regularization[i]), {excessDb, excessDb > 0 ? stiffness : 0}}) {
                for (std::size_t k = s * m_perSource;
                     weight > 0 && k < std::min((s + 1) * m_perSource, slopes[i].size()); ++k)
                    sum.row[k] = dbPerNeper * (slopes[i][k] / gains[i]).real();
                if (weight > 0)
                    sum.addSquare(errorDb, weight);
            }
        }
    }

    /// Small taps, so that no section towers over the sum, and shifts that are small and add up to 0.
    void addPriors(Sum& sum, std::span<const double> values) const
    {
        const std::size_t firstShift = m_sources * m_perSource;
        double totalDb = 0;
        for (std::size_t k = 0; k < values.size(); ++k) {
            const bool isShift = k >= firstShift;
            if (isShift || (k % m_perSource + 3) % 4 < 2) {
                sum.row[k] = 1;
                sum.addSquare(values[k], isShift ? 0.003 : 2e-5);
            }
            totalDb += isShift ? values[k] : 0;
        }
        std::fill(sum.row.begin() + static_cast<std::ptrdiff_t>(firstShift), sum.row.end(), 1.0);
        sum.addSquare(totalDb, 10);
    }

    const SeatProblem& m_problem;
    double m_sampleRateHz;
    std::size_t m_sources;
    std::size_t m_perSource;
};

} // namespace

std::vector<std::vector<double>> SeatProblem::heardDb(std::span<const ParallelFilter> filters) const
{
    return mapped(paths, [&](const std::vector<std::vector<Complex>>& row) {
        std::vector<Complex> heard(frequenciesHz.size());
        for (std::size_t s = 0; s < row.size(); ++s) {
            for (std::size_t i = 0; i < heard.size(); ++i)
                heard[i] += row[s][i] * filters[s].responseAt(frequenciesHz[i]);
        }
        return mapped(neighbours, [&](const auto& shares) {
            double power = 0;
            for (const auto& [j, share] : shares)
                power += share * std::norm(heard[j]);
            return powerToDb(power);
        });
    });
}

RefinedSources refinedForSeats(const SeatProblem& problem, std::span<const ParallelFilter> start, int rounds,
                               const LabControl& control)
{
    expects([&] {
        return std::ranges::all_of(start, [&](const ParallelFilter& filter) {
            return filter.fir.size() == 1 && filter.sections.size() == start.front().sections.size();
        });
    });
    const SeatFit fit(problem, start);
    std::vector<double> values = fit.valuesOf(start);
    values = fit.moved(values, std::vector<double>(values.size()));
    double loss = fit.loss(values, nullptr);
    double damping = 1;
    for (int round = 0; round < rounds && damping < 1e6; ++round) {
        control.onProgress(static_cast<double>(round) / rounds);
        LeastSquares equations(values.size());
        fit.loss(values, &equations);
        for (bool isBetter = false; !isBetter && damping < 1e6; damping *= isBetter ? 0.4 : 4) {
            control.cancellation.throwIfRequested();
            LeastSquares damped = equations;
            std::vector<double> row(values.size());
            for (double& own : row) {
                own = std::sqrt(damping);
                damped.addRow(row, 0);
                own = 0;
            }
            const std::vector<double> tried = fit.moved(values, damped.solve());
            const double triedLoss = fit.loss(tried, nullptr);
            isBetter = triedLoss < loss;
            if (isBetter)
                std::tie(values, loss) = std::tuple(tried, triedLoss);
        }
    }
    return {fit.filtersOf(values), loss};
}

} // namespace polewright
