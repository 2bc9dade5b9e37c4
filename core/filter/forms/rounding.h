#pragma once

#include "core/filter/forms/cascade.h"

#include <cstdint>
#include <string_view>

// Coefficients as a device stores them.
namespace polewright {

enum class NumberFormat : std::uint8_t { Float64, Float32, Fixed5Dot23, Fixed8Dot24, Q31 };
inline constexpr std::array<std::string_view, 5> numberFormatNames{"float64", "float32", "5.23", "8.24",
                                                                   "q31"};

inline std::string_view nameOf(NumberFormat format)
{
    return numberFormatNames[static_cast<std::size_t>(format)];
}

/// The values that a format can hold.
class NumberGrid {
public:
    /// @param rows Q31 is shifted so that all their coefficients fit.
    explicit NumberGrid(NumberFormat format, std::span<const BiquadRow> rows = {});

    /// A value beyond the range saturates.
    [[nodiscard]] double nearest(double value) const;
    [[nodiscard]] BiquadRow nearest(const BiquadRow& row) const;
    /// The distance to the next value up.
    [[nodiscard]] double stepAt(double value) const;

    /// The two's complement integer. @pre The format is fixed-point.
    [[nodiscard]] std::int32_t word(double value) const;
    [[nodiscard]] int integerBits() const { return m_integerBits; } ///< Without the sign.

private:
    NumberFormat m_format;
    int m_integerBits = 0;
    int m_fractionBits = 0; ///< 0 in floating point.
};

/// Values on the grid, each a few steps from the nearest, whose errors cancel as far as they can at the
/// frequencies. In the bass, where one step moves a pole audibly, that is far closer than plain rounding.
BiquadRows tunedRounding(const BiquadRows& rows, const NumberGrid& grid,
                         std::span<const double> frequenciesHz, double sampleRateHz,
                         const Cancellation& cancellation = {});

} // namespace polewright
