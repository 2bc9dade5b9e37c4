#pragma once

#include <span>
#include <vector>

namespace polewright {

/// Real linear least squares by QR. Rows are folded into a triangle as they come, so memory does not grow
/// with their number.
class LeastSquares {
public:
    explicit LeastSquares(std::size_t unknowns);

    /// Asks that coefficients . x = wanted.
    void addRow(std::span<const double> coefficients, double wanted);

    /// The x with the least squared error. Columns are scaled to unit length and pivoted; a slight ridge
    /// keeps nearly dependent ones from cancelling each other with huge weights.
    [[nodiscard]] std::vector<double> solve();

private:
    void fold();

    std::size_t m_columns; ///< The unknowns, then the wanted value.
    std::size_t m_capacityRows;
    std::size_t m_rows = 0;
    std::vector<double> m_matrix; ///< Column by column.
};

} // namespace polewright
