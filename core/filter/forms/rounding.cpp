#include "core/filter/forms/rounding.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/signal.h"

namespace polewright {
namespace {

/// In the bass the response hangs on the sums 1 + a1 + a2 and b0 + b1 + b2, which a2 and b2 move.
BiquadRows neighbouringRows(const BiquadRow& row, const NumberGrid& grid)
{
    BiquadRows rows;
    for (const int poleSteps : {0, -1, 1, -2, 2}) {
        for (const int zeroSteps : {0, -1, 1, -2, 2}) {
            BiquadRow moved = row;
            moved.a2 += poleSteps * grid.stepAt(row.a2);
            moved.b2 += zeroSteps * grid.stepAt(row.b2);
            if (moved = grid.nearest(moved); moved.isStable())
                rows.push_back(moved);
        }
    }
    return rows;
}

} // namespace

NumberGrid::NumberGrid(NumberFormat format, std::span<const BiquadRow> rows) : m_format(format)
{
    if (format == NumberFormat::Fixed5Dot23 || format == NumberFormat::Fixed8Dot24) {
        m_integerBits = format == NumberFormat::Fixed5Dot23 ? 4 : 7;
        m_fractionBits = format == NumberFormat::Fixed5Dot23 ? 23 : 24;
    } else if (format == NumberFormat::Q31) {
        for (const BiquadRow& row : rows) {
            const double largest = peakValue(std::array{row.b0, row.b1, row.b2, row.a1, row.a2, 0.5});
            m_integerBits = std::clamp(std::ilogb(largest) + 1, m_integerBits, 15);
        }
        m_fractionBits = 31 - m_integerBits;
    }
}

double NumberGrid::nearest(double value) const
{
    if (m_fractionBits > 0)
        return std::ldexp(word(value), -m_fractionBits);
    return m_format == NumberFormat::Float32 ? static_cast<float>(std::clamp(value, -1e38, 1e38)) : value;
}

BiquadRow NumberGrid::nearest(const BiquadRow& row) const
{
    return {nearest(row.b0), nearest(row.b1), nearest(row.b2), nearest(row.a1), nearest(row.a2)};
}

double NumberGrid::stepAt(double value) const
{
    if (m_fractionBits > 0)
        return std::ldexp(1, -m_fractionBits);
    const int mantissaBits = m_format == NumberFormat::Float32 ? 23 : 52;
    return value == 0 ? 0 : std::ldexp(1, std::ilogb(value) - mantissaBits);
}

std::int32_t NumberGrid::word(double value) const
{
    expects(m_format != NumberFormat::Float64 && m_format != NumberFormat::Float32);
    // The range is kept symmetric, since feedback coefficients are stored negated.
    const double highest = std::ldexp(1, m_integerBits + m_fractionBits) - 1;
    return static_cast<std::int32_t>(
        std::clamp(std::round(std::ldexp(value, m_fractionBits)), -highest, highest));
}

BiquadRows tunedRounding(const BiquadRows& rows, const NumberGrid& grid,
                         std::span<const double> frequenciesHz, double sampleRateHz,
                         const Cancellation& cancellation)
{
    const auto delays =
        mapped(frequenciesHz, [&](double frequencyHz) { return unitDelayAt(frequencyHz, sampleRateHz); });
    BiquadRows tuned = rows;
    std::vector<double> ratios(delays.size(), 1.0); // Of the tuned power to the exact one.
    const auto ratiosWith = [&](std::size_t k, const BiquadRow& row) {
        std::vector<double> changed = ratios;
        for (std::size_t i = 0; i < delays.size(); ++i)
            changed[i] *= (row.powerAt(delays[i]) + 1e-30) / (tuned[k].powerAt(delays[i]) + 1e-30);
        return changed;
    };
    const auto lossOf = [](std::span<const double> powerRatios) {
        double loss = 0;
        for (const double ratio : powerRatios) {
            const double square = ratio + 1 / ratio - 2; // About the squared level error.
            loss += square * square;
        }
        return loss;
    };

    // In the first pass, each row also makes up for the rounding of those before it.
    for (int pass = 0; pass < (rows.size() > 64 ? 2 : 6); ++pass) {
        for (std::size_t k = 0; k < rows.size(); ++k) {
            cancellation.throwIfRequested();
            BiquadRow best = grid.nearest(tuned[k]);
            double least = INFINITY;
            for (const BiquadRow& row : neighbouringRows(best, grid)) {
                if (const double loss = lossOf(ratiosWith(k, row)); loss < 0.999 * least) {
                    least = loss;
                    best = row;
                }
            }
            ratios = ratiosWith(k, best);
            tuned[k] = best;
        }
    }
    return tuned;
}

} // namespace polewright
