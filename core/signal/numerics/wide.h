#pragma once

#include <cmath>
#include <complex>
#include <limits>
#include <type_traits>

namespace polewright {

/// The unevaluated sum of two doubles, good for 104 bits (Dekker 1971).
class DoubleDouble {
public:
    DoubleDouble(double value = 0) : m_high(value) {} // NOLINT(google-explicit-constructor): a number widens.

    explicit operator double() const { return m_high; }
    bool operator==(const DoubleDouble&) const = default;
    DoubleDouble operator-() const { return {-m_high, -m_low}; }

    friend DoubleDouble operator+(DoubleDouble a, DoubleDouble b)
    {
        const DoubleDouble highs = exactSum(a.m_high, b.m_high);
        const DoubleDouble lows = exactSum(a.m_low, b.m_low);
        const DoubleDouble most = exactSum(highs.m_high, highs.m_low + lows.m_high);
        return exactSum(most.m_high, most.m_low + lows.m_low);
    }
    friend DoubleDouble operator-(DoubleDouble a, DoubleDouble b) { return a + -b; }
    friend DoubleDouble operator*(DoubleDouble a, DoubleDouble b)
    {
        const double high = a.m_high * b.m_high;
        return exactSum(high,
                        std::fma(a.m_high, b.m_high, -high) + (a.m_high * b.m_low + a.m_low * b.m_high));
    }
    friend DoubleDouble operator/(DoubleDouble a, DoubleDouble b)
    {
        const double first = a.m_high / b.m_high;
        return exactSum(first, (a - b * first).m_high / b.m_high);
    }

private:
    DoubleDouble(double high, double low) : m_high(high), m_low(low) {}

    /// Knuth's two-sum.
    static DoubleDouble exactSum(double a, double b)
    {
        const double sum = a + b;
        const double fromB = sum - a;
        return {sum, (a - (sum - fromB)) + (b - fromB)};
    }

    double m_high;
    double m_low = 0;
};

/// At least 64 bits on every system. Only x87 has them in hardware, and Windows starts its threads with that
/// set to 53. The long double of Apple silicon is a double, and that of Linux on ARM is emulated.
#ifdef _WIN32
using Wide = DoubleDouble;
#else
using Wide = std::conditional_t<std::numeric_limits<long double>::digits == 64, long double, DoubleDouble>;
#endif

/// std::complex takes only the built-in types, and its care for infinities costs most of the time.
struct WideComplex {
    Wide real = 0;
    Wide imag = 0;

    static WideComplex of(std::complex<double> value) { return {value.real(), value.imag()}; }
    [[nodiscard]] std::complex<double> narrowed() const
    {
        return {static_cast<double>(real), static_cast<double>(imag)};
    }
    [[nodiscard]] WideComplex conjugate() const { return {real, -imag}; }
    [[nodiscard]] Wide norm() const { return real * real + imag * imag; }

    WideComplex operator+(const WideComplex& other) const { return {real + other.real, imag + other.imag}; }
    WideComplex operator-(const WideComplex& other) const { return {real - other.real, imag - other.imag}; }
    WideComplex operator*(const WideComplex& other) const
    {
        return {real * other.real - imag * other.imag, real * other.imag + imag * other.real};
    }
    WideComplex operator/(const WideComplex& other) const
    {
        const Wide scale = 1 / other.norm();
        const WideComplex above = *this * other.conjugate();
        return {above.real * scale, above.imag * scale};
    }
};

} // namespace polewright
