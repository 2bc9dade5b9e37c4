#include "core/filter/poles.h"

#include "core/base/expects.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {

std::array<Complex, 2> PolePair::poles() const
{
    const Complex root = std::sqrt(Complex(a1 * a1 / 4 - a2));
    return {-a1 / 2 + root, -a1 / 2 - root};
}

double PolePair::angleRad() const
{
    if (const Complex pole = poles()[0]; pole.imag() != 0)
        return std::abs(std::arg(pole));
    return 2 * std::atan(Resonance::of(*this).tangent);
}

Resonance Resonance::of(PolePair pair)
{
    expects(pair.isStable());
    const double atNyquist = 1 - pair.a1 + pair.a2;
    const double tangent = std::sqrt((1 + pair.a1 + pair.a2) / atNyquist);
    return {tangent, tangent * atNyquist / (2 * (1 - pair.a2))};
}

PolePair Resonance::polePair() const
{
    const double square = tangent * tangent;
    return {2 * (square - 1) / leadingCoefficient(), (1 - tangent / q + square) / leadingCoefficient()};
}

PolePlace PolePlace::of(PolePair pair, double sampleRateHz)
{
    expects(pair.isStable());
    const Resonance resonance = Resonance::of(pair);
    const double frequencyHz = toFrequencyHz(2 * std::atan(resonance.tangent), sampleRateHz);
    return {asPrinted(std::clamp(frequencyHz, 1.0, 0.4999 * sampleRateHz), 5),
            asPrinted(anyQ.clamp(resonance.q), 5)};
}

PoleSet polesAt(std::span<const PolePlace> places, double sampleRateHz)
{
    return mapped(places, [&](const PolePlace& place) {
        requirePoleBelowNyquist(place.frequencyHz, sampleRateHz);
        return Resonance{std::tan(toAngleRad(place.frequencyHz, sampleRateHz) / 2), place.q}.polePair();
    });
}

void requirePoleBelowNyquist(double poleHz, double sampleRateHz)
{
    if (poleHz >= sampleRateHz / 2) {
        throw Error(
            "The pole at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or design for a higher "
            "sample rate.",
            poleHz, sampleRateHz / 2);
    }
}

PoleSet polesAtAngles(std::span<const double> anglesRad)
{
    PoleSet poles;
    for (std::size_t k = 0; k < anglesRad.size(); ++k) {
        const std::size_t below = k == 0 ? 0 : k - 1;
        const std::size_t above = std::min(k + 1, anglesRad.size() - 1);
        const double widthRad =
            above == below ? anglesRad[k]
                           : (anglesRad[above] - anglesRad[below]) / static_cast<double>(above - below);
        poles.push_back(PolePair::conjugates(std::polar(std::exp(-widthRad / 2), anglesRad[k])));
    }
    return poles;
}

PoleSet widePolesAtAngles(std::span<const double> anglesRad)
{
    return mapped(polesAtAngles(anglesRad),
                  [](PolePair pair) { return PolePair{pair.a1 * std::sqrt(pair.a2), pair.a2 * pair.a2}; });
}

Complex mirroredInside(Complex root, double largestRadius)
{
    const double radius = std::abs(root);
    return radius > 0 ? root * (std::min({radius, 1 / radius, largestRadius}) / radius) : root;
}

bool isRealRoot(Complex root)
{
    return std::abs(root.imag()) < 1e-8;
}

PoleSet pairedPoles(std::span<const Complex> roots)
{
    PoleSet poles;
    std::vector<double> reals;
    for (const Complex root : roots) {
        if (isRealRoot(root))
            reals.push_back(root.real());
        else if (root.imag() > 0)
            poles.push_back(PolePair::conjugates(root));
    }
    std::ranges::sort(reals, std::greater{});
    for (std::size_t i = 0; i < reals.size(); i += 2)
        poles.push_back(PolePair::reals(reals[i], i + 1 < reals.size() ? reals[i + 1] : 0));
    return poles;
}

} // namespace polewright
