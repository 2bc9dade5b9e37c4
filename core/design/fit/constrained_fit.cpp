#include "core/design/fit/constrained_fit.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"

#include <Eigen/Core>

namespace polewright {
namespace {

using Eigen::ArrayXcd;
using Eigen::ArrayXd;
using Eigen::Index;

/// The ceiling is aimed at from so far below, and may be missed by as much.
constexpr double ceilingMarginDb = 0.04;

/// The response is linear in the unknowns, so each gain is held on the tangent to its limit's circle.
class ConstrainedSolver {
public:
    ConstrainedSolver(const FitProblem& problem, const FilterStructure& structure, const GainLimits& limits,
                      LeastSquares folded, std::vector<double> solution)
        : m_problem(problem), m_limits(limits), m_folded(std::move(folded)), m_solution(std::move(solution))
    {
        // Between the problem's angles, a gain may hide at 0 Hz and on a sharp pole.
        std::vector<double> anglesRad = problem.anglesRad;
        anglesRad.push_back(0);
        std::ranges::transform(structure.poles, std::back_inserter(anglesRad), &PolePair::angleRad);
        m_real.resize(std::ssize(anglesRad), static_cast<Index>(structure.unknowns()));
        m_imaginary.resizeLike(m_real);
        Eigen::RowVectorXcd basis(m_real.cols());
        for (Index i = 0; i < m_real.rows(); ++i) {
            structure.basisAt(anglesRad[i], 1, {basis.data(), structure.unknowns()});
            m_real.row(i) = basis.real();
            m_imaginary.row(i) = basis.imag();
        }
        m_response = responseOf(m_solution);
        m_lowered = m_raised = ArrayXd::Zero(m_real.rows());
        m_ceiling = ArrayXd::Constant(m_real.rows(), dbToGain(limits.boostDb - ceilingMarginDb));
        m_stiffness = std::ranges::max(problem.weights);
    }

    [[nodiscard]] const std::vector<double>& solution() const { return m_solution; }

    /// Brings the ceiling up to date, since that of a narrow boost depends on the gains. @return The worst
    /// breach.
    double breachDb()
    {
        const ArrayXd gains = m_response.abs2().sqrt();
        const std::vector<double> highestDb = m_limits.highestDb(mapped(
            std::span(gains.data(), m_problem.anglesRad.size()), [](double gain) { return gainToDb(gain); }));
        std::ranges::transform(highestDb, m_ceiling.begin(),
                               [](double db) { return dbToGain(db - ceilingMarginDb); });
        return gainToDb(std::max({(gains / m_ceiling).maxCoeff(), floor() / gains.minCoeff(), 1.0}));
    }

    void step(bool stiffens)
    {
        for (int pass = 0; pass < 2; ++pass)
            descend();
        // The multipliers, as the shares by which the limits are aimed at from within.
        const ArrayXd gains = m_response.abs2().sqrt();
        const double growth = stiffens ? 1.5 : 1;
        m_lowered = (m_lowered + gains / m_ceiling - 1).max(0).min(0.5) / (growth * growth);
        m_raised = (m_raised + 1 - gains / floor()).max(0).min(1) / (growth * growth);
        m_stiffness *= growth;
    }

private:
    using Rows = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    /// A notch may lie between two angles.
    [[nodiscard]] double floor() const { return dbToGain(std::min(m_limits.floorDb + 0.1, 0.0)); }

    [[nodiscard]] ArrayXcd responseOf(const std::vector<double>& solution) const
    {
        const Eigen::Map<const Eigen::VectorXd> unknowns(solution.data(), std::ssize(solution));
        ArrayXcd response(m_real.rows());
        response.real() = m_real * unknowns;
        response.imag() = m_imaginary * unknowns;
        return response;
    }

    [[nodiscard]] double costOf(const ArrayXcd& response) const
    {
        double cost = 0;
        for (std::size_t i = 0; i < m_problem.weights.size(); ++i)
            cost += m_problem.weights[i] * m_problem.weights[i] *
                    std::norm(m_problem.system[i] * response[static_cast<Index>(i)] - m_problem.target[i]);
        const ArrayXd gains = response.abs2().sqrt();
        return cost + m_stiffness * m_stiffness *
                          ((gains / m_ceiling - 1 + m_lowered).max(0).square() +
                           (1 - gains / floor() + m_raised).max(0).square())
                              .sum();
    }

    void descend()
    {
        LeastSquares equations = m_folded;
        Eigen::RowVectorXd row;
        for (Index i = 0; i < m_response.size(); ++i) {
            const double gain = std::sqrt(std::norm(m_response[i])) + 1e-300;
            const bool isOver = gain / m_ceiling[i] > 1 - m_lowered[i];
            if (!isOver && gain / floor() >= 1 + m_raised[i])
                continue;
            row = m_stiffness / (gain * (isOver ? m_ceiling[i] : floor())) *
                  (m_response[i].real() * m_real.row(i) + m_response[i].imag() * m_imaginary.row(i));
            equations.addRow({row.data(), m_solution.size()},
                             m_stiffness * (isOver ? 1 - m_lowered[i] : 1 + m_raised[i]));
        }
        const std::vector<double> aimed = equations.solve();
        const ArrayXcd change = responseOf(aimed) - m_response;
        const double before = costOf(m_response);
        for (int halvings = 0; halvings < 10; ++halvings) {
            const double share = std::exp2(-halvings);
            if (!(costOf(m_response + share * change) < before))
                continue;
            m_response += share * change;
            std::ranges::transform(m_solution, aimed, m_solution.begin(),
                                   [=](double from, double to) { return std::lerp(from, to, share); });
            return;
        }
    }

    const FitProblem& m_problem;
    const GainLimits& m_limits;
    LeastSquares m_folded;
    std::vector<double> m_solution;
    Rows m_real;
    Rows m_imaginary;
    ArrayXcd m_response;
    ArrayXd m_ceiling;
    ArrayXd m_lowered;
    ArrayXd m_raised;
    double m_stiffness = 1;
};

} // namespace

ParallelFilter constrainedFit(const FitProblem& problem, const FilterStructure& structure,
                              const GainLimits& limits, int mostRounds, const Cancellation& cancellation)
{
    expects(limits.ceilingDb.size() == problem.anglesRad.size());
    constexpr int stiffeningRounds = 14;
    LeastSquares equations = equationsOf(problem, structure, cancellation);
    std::vector<double> best = equations.solve();
    if (!limits.boostQ && limits.boostDb >= unlimitedDb && limits.floorDb <= -unlimitedDb)
        return structure.filterFrom(best);
    ConstrainedSolver solver(problem, structure, limits, std::move(equations), best);
    double leastDb = solver.breachDb();
    for (int round = 0; round < mostRounds && leastDb > ceilingMarginDb; ++round) {
        cancellation.throwIfRequested();
        solver.step(round < stiffeningRounds);
        if (const double breachDb = solver.breachDb(); breachDb < leastDb) {
            leastDb = breachDb;
            best = solver.solution();
        }
    }
    return structure.filterFrom(best);
}

} // namespace polewright
