#include "core/design/fit/magnitude_priority.h"

#include <limits>

namespace polewright {

std::vector<Complex> prioritizedTarget(std::span<const Complex> wanted, std::span<const double> weights,
                                       PriorityUpdate update, int rounds, const TargetDesign& design)
{
    std::vector<Complex> target(wanted.begin(), wanted.end());
    std::vector<Complex> best = target;
    double leastError = std::numeric_limits<double>::infinity();
    for (int round = 0; round < rounds; ++round) {
        const std::vector<Complex> reached = design(target);
        double error = 0;
        for (std::size_t i = 0; i < wanted.size(); ++i)
            error += std::pow(weights[i] * (std::abs(reached[i]) - std::abs(wanted[i])), 2);
        if (error < leastError) {
            leastError = error;
            best = target;
        }
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            const double shortfall = std::abs(wanted[i]) / std::max(std::abs(reached[i]), 1e-12);
            if (update == PriorityUpdate::Phase)
                target[i] = reached[i] * shortfall;
            else
                target[i] *= std::clamp(shortfall, 0.5, 2.0);
        }
    }
    return best;
}

} // namespace polewright
