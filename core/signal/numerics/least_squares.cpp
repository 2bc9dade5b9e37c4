#include "core/signal/numerics/least_squares.h"

#include "core/base/expects.h"

#include <Eigen/QR>

#include <algorithm>

namespace polewright {

LeastSquares::LeastSquares(std::size_t unknowns)
    : m_columns(unknowns + 1),
      m_capacityRows(std::max<std::size_t>(4 * m_columns, 520) + 3),
      m_matrix(m_columns * m_capacityRows)
{
}

void LeastSquares::addRow(std::span<const double> coefficients, double wanted)
{
    expects(coefficients.size() + 1 == m_columns);
    if (m_rows == m_capacityRows)
        fold();
    for (std::size_t column = 0; column < coefficients.size(); ++column)
        m_matrix[column * m_capacityRows + m_rows] = coefficients[column];
    m_matrix[(m_columns - 1) * m_capacityRows + m_rows] = wanted;
    ++m_rows;
}

void LeastSquares::fold()
{
    const auto columns = static_cast<Eigen::Index>(m_columns);
    Eigen::Map<Eigen::MatrixXd> matrix(m_matrix.data(), static_cast<Eigen::Index>(m_capacityRows), columns);
    Eigen::Ref<Eigen::MatrixXd> used = matrix.topRows(static_cast<Eigen::Index>(std::max(m_rows, m_columns)));
    const Eigen::HouseholderQR<Eigen::Ref<Eigen::MatrixXd>> inPlace(used);
    used.triangularView<Eigen::StrictlyLower>().setZero();
    m_rows = m_columns;
}

std::vector<double> LeastSquares::solve()
{
    constexpr double ridge = 1e-8;
    fold();
    const auto unknowns = static_cast<Eigen::Index>(m_columns) - 1;
    const Eigen::Map<Eigen::MatrixXd> matrix(m_matrix.data(), static_cast<Eigen::Index>(m_capacityRows),
                                             unknowns + 1);
    const auto triangle = matrix.topLeftCorner(unknowns, unknowns);
    const Eigen::VectorXd scales = triangle.colwise().norm().cwiseMax(1e-150).cwiseInverse();

    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(2 * unknowns, unknowns);
    system.topRows(unknowns) = triangle * scales.asDiagonal();
    system.bottomRows(unknowns).diagonal().setConstant(ridge);
    Eigen::VectorXd wanted = Eigen::VectorXd::Zero(2 * unknowns);
    wanted.head(unknowns) = matrix.col(unknowns).head(unknowns);

    const Eigen::VectorXd solution = system.colPivHouseholderQr().solve(wanted).cwiseProduct(scales);
    return {solution.begin(), solution.end()};
}

} // namespace polewright
