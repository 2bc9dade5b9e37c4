#pragma once

#include "core/base/option_text.h"
#include "core/signal/units.h"

#include <array>
#include <span>
#include <vector>

namespace polewright {

/// The denominator 1 + a1 z^-1 + a2 z^-2 of one section: two conjugate poles, or two real ones.
struct PolePair {
    double a1 = 0;
    double a2 = 0;

    /// The pole and its conjugate.
    static PolePair conjugates(Complex pole) { return {-2 * pole.real(), std::norm(pole)}; }
    static PolePair reals(double first, double second) { return {-(first + second), first * second}; }

    /// @param delay z^-1 on the unit circle.
    [[nodiscard]] Complex denominatorAt(Complex delay) const { return 1.0 + delay * (a1 + a2 * delay); }
    /// Strictly inside the unit circle. False if a coefficient is not finite.
    [[nodiscard]] bool isStable() const { return std::abs(a2) < 1 && std::abs(a1) < 1 + a2; }
    [[nodiscard]] std::array<Complex, 2> poles() const;
    /// The angle of conjugate poles; for real ones, the centre between their corners.
    [[nodiscard]] double angleRad() const;

    bool operator==(const PolePair&) const = default;
};

/// s^2 + s w / Q + w^2 on the bilinear axis, where w = tan(angle / 2). Any positive values are stable.
struct Resonance {
    double tangent = 0;
    double q = 0;

    /// @pre The pair is stable.
    static Resonance of(PolePair pair);
    [[nodiscard]] PolePair polePair() const;
    /// What the bilinear transform leaves before the pair's polynomial.
    [[nodiscard]] double leadingCoefficient() const { return 1 + tangent / q + tangent * tangent; }
};

using PoleSet = std::vector<PolePair>;

/// A pair of poles as a user places it, at any sample rate. Below a Q of 0.5 the two are real.
struct PolePlace {
    double frequencyHz = 0;
    double q = 0;

    static constexpr NumberRange anyQ{0.001, 10'000};

    /// To five digits. @pre The pair is stable.
    static PolePlace of(PolePair pair, double sampleRateHz);

    auto operator<=>(const PolePlace&) const = default;
};

/// @throws Error for one that is not below the Nyquist frequency.
PoleSet polesAt(std::span<const PolePlace> places, double sampleRateHz);
void requirePoleBelowNyquist(double poleHz, double sampleRateHz);

/// Sections at ascending angles, with radii from the neighbours so that they cross near their -3 dB points:
/// (7.1) to (7.3) of Bank's thesis. A lone pole is as wide as its frequency.
PoleSet polesAtAngles(std::span<const double> anglesRad);

/// The same, each twice as wide, so that a fit on them can stay level from pole to pole.
PoleSet widePolesAtAngles(std::span<const double> anglesRad);

/// The root, or its mirror image if it lies outside the unit circle, and no further out than the radius.
Complex mirroredInside(Complex root, double largestRadius);

/// Whether a computed root counts as real.
bool isRealRoot(Complex root);

/// Sections from roots that come in conjugates: each root above the real axis stands for its pair, and real
/// roots are paired in order. One that is left over is paired with a pole at the origin.
PoleSet pairedPoles(std::span<const Complex> roots);

} // namespace polewright
