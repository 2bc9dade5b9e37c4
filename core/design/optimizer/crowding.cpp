#include "core/design/optimizer/crowding.h"

#include "core/signal/curve.h"

namespace polewright {
namespace {

using StagePoles = std::array<Complex, 2>;

/// In the s-plane, mirrored into its right half; of conjugates, the upper one twice.
StagePoles analoguePolesOf(const Stage& stage)
{
    const std::array<double, 4> free = stage.freeValues();
    const double tangent = std::exp(free[2]);
    const double damping = std::exp(-free[3]) / 2;
    const double root = std::sqrt(std::abs(1 - damping * damping));
    if (damping < 1)
        return {tangent * Complex(damping, root), tangent * Complex(damping, root)};
    return {tangent * (damping + root), tangent / (damping + root)};
}

/// A residue grows as 1 over the pseudo-hyperbolic distance |p - q| / |p + conj(q)|.
double squaredDistance(const StagePoles& first, const StagePoles& second)
{
    double least = 1;
    for (const Complex p : first) {
        for (const Complex q : second)
            least = std::min(least, std::norm(p - q) / std::norm(p + std::conj(q)));
    }
    return least;
}

constexpr double closestDistance = 0.1;

double excessAt(double squared)
{
    return std::log(closestDistance * closestDistance / std::max(squared, 1e-12)) / 2;
}

} // namespace

std::vector<Crowding> crowdingsOf(std::span<const Stage> stages)
{
    const std::vector<StagePoles> poles = mapped(stages, analoguePolesOf);
    std::vector<Crowding> crowdings;
    for (std::size_t i = 0; i < poles.size(); ++i) {
        for (std::size_t j = i + 1; j < poles.size(); ++j) {
            if (const double squared = squaredDistance(poles[i], poles[j]);
                squared < closestDistance * closestDistance)
                crowdings.push_back({{i, j}, excessAt(squared)});
        }
    }
    return crowdings;
}

double crowdingExcess(const Stage& first, const Stage& second)
{
    return excessAt(squaredDistance(analoguePolesOf(first), analoguePolesOf(second)));
}

} // namespace polewright
