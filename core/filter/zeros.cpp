#include "core/filter/zeros.h"

#include "core/signal/roots.h"

namespace polewright {

std::vector<Complex> zerosOf(const ParallelFilter& filter)
{
    // In z, H = tap + sum of (b0 z + b1) / A, and its numerator is p = H * product of A. So
    // p' / p = H' / H + sum of A' / A.
    const auto newtonStep = [&](Complex z) {
        Complex response = filter.fir.front();
        Complex derivative;
        Complex denominatorTerms;
        for (const Section& section : filter.sections) {
            const Complex denominator = z * (z + section.poles.a1) + section.poles.a2;
            const Complex inverse = std::conj(denominator) / std::norm(denominator);
            const Complex logDerivative = (2.0 * z + section.poles.a1) * inverse;
            const Complex term = (section.b0 * z + section.b1) * inverse;
            response += term;
            derivative += section.b0 * inverse - term * logDerivative;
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
    return findRoots(newtonStep, guesses);
}

} // namespace polewright
