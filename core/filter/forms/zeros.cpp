#include "core/filter/forms/zeros.h"

#include "core/base/expects.h"
#include "core/signal/numerics/roots.h"

#include <iterator>

namespace polewright {
namespace {

/// F(z) = sum of taps[m] z^(M-1-m), its derivative, and 1. Outside the unit circle all three are divided by
/// z^(M-1), which would overflow.
std::array<Complex, 3> scaledTaps(std::span<const double> taps, Complex z)
{
    Complex value;
    Complex derivative;
    if (std::norm(z) <= 1 || taps.size() == 1) {
        for (const double tap : taps) {
            derivative = derivative * z + value;
            value = value * z + tap;
        }
        return {value, derivative, 1};
    }
    const Complex inverse = 1.0 / z;
    for (std::size_t power = 0; power < taps.size(); ++power) {
        const double tap = taps[taps.size() - 1 - power];
        value = value * inverse + tap;
        derivative = derivative * inverse + tap * static_cast<double>(power);
    }
    return {value, derivative * inverse, std::pow(inverse, static_cast<double>(taps.size() - 1))};
}

} // namespace

std::vector<Complex> zerosOf(const ParallelFilter& filter)
{
    expects(!filter.fir.empty() && filter.fir.front() != 0);
    // With M taps, G = z^(M-1) H = F(z) + sum of (b0 z + b1) / A, and its numerator is p = G * product of A.
    // So p' / p = G' / G + sum of A' / A.
    const auto newtonStep = [&](Complex z) {
        auto [response, derivative, scale] = scaledTaps(filter.fir, z);
        Complex denominatorTerms;
        for (const Section& section : filter.sections) {
            const Complex denominator = z * (z + section.poles.a1) + section.poles.a2;
            const Complex inverse = std::conj(denominator) / std::norm(denominator);
            const Complex logDerivative = (2.0 * z + section.poles.a1) * inverse;
            const Complex term = (section.b0 * z + section.b1) * inverse;
            response += scale * term;
            derivative += scale * (section.b0 * inverse - term * logDerivative);
            denominatorTerms += logDerivative;
        }
        return response / (derivative + response * denominatorTerms);
    };

    // Zeros lie near the poles. The guesses are no mirror images, or none could become real.
    std::vector<Complex> guesses;
    for (const Section& section : filter.sections) {
        for (const Complex pole : section.poles.poles()) {
            const auto turnRad = static_cast<double>(guesses.size() + 1);
            guesses.push_back(pole + std::polar(0.3 * (1 - std::abs(pole)), turnRad));
        }
    }
    for (std::size_t tap = 1; tap < filter.fir.size(); ++tap) {
        const double share = static_cast<double>(tap) / static_cast<double>(filter.fir.size() - 1);
        guesses.push_back(std::polar(tap % 2 == 0 ? 0.98 : 1.02, 2 * pi * share + 0.4));
    }
    return findRoots(newtonStep, guesses);
}

PoleSet quadraticFactors(std::vector<Complex> roots)
{
    std::ranges::sort(roots, {}, [](Complex root) { return std::abs(root.imag()); });
    PoleSet factors;
    std::vector<Complex> reals;
    while (!roots.empty()) {
        const Complex root = roots.back();
        roots.pop_back();
        const auto distance = [root](Complex other) { return std::norm(other - std::conj(root)); };
        const auto partner = std::ranges::min_element(roots, {}, distance);
        if (partner != roots.end() && distance(*partner) < root.imag() * root.imag()) {
            factors.push_back({-(root + *partner).real(), (root * *partner).real()});
            roots.erase(partner);
        } else {
            reals.emplace_back(root.real());
        }
    }
    std::ranges::copy(pairedPoles(reals), std::back_inserter(factors));
    return factors;
}

std::vector<Complex> polesOf(const ParallelFilter& filter)
{
    std::vector<Complex> poles;
    for (const Section& section : filter.sections)
        std::ranges::copy(section.poles.poles(), std::back_inserter(poles));
    return poles;
}

} // namespace polewright
