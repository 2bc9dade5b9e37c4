#pragma once

#include "core/signal/units.h"

// The first-order all-pass substitution z^-1 -> (z^-1 - lambda) / (1 - lambda z^-1). Equation numbers are
// those of Bank's thesis. A positive lambda stretches the low frequencies, and -lambda undoes lambda.
namespace polewright {

/// (4.2), with atan2 so that the result runs on from 0 to pi.
inline double warpedAngleRad(double angleRad, double lambda)
{
    const double square = lambda * lambda;
    return std::atan2((1 - square) * std::sin(angleRad), (1 + square) * std::cos(angleRad) - 2 * lambda);
}

/// (4.7)
inline Complex dewarpedPole(Complex pole, double lambda)
{
    return (pole + lambda) / (1.0 + lambda * pole);
}

/// The lambda whose logarithmic resolution, (4.4), is finest at the angle. The closed form holds up to
/// pi / 2.
inline double lambdaCentredOn(double angleRad)
{
    const double t = std::min(angleRad, pi / 2);
    const double c = std::cos(t) + t * std::sin(t);
    return c - std::sqrt(c * c - 1);
}

} // namespace polewright
