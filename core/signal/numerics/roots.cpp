#include "core/signal/numerics/roots.h"

namespace polewright {

std::vector<Complex> findRoots(const std::function<Complex(Complex)>& newtonStep,
                               std::vector<Complex> guesses)
{
    constexpr int mostRounds = 200;
    constexpr double tolerance = 1e-10; // Convergence is cubic, so the root is far closer than its last step.

    std::vector<Complex> roots = std::move(guesses);
    std::vector<bool> settled(roots.size());
    for (int round = 0; round < mostRounds && std::ranges::count(settled, false) > 0; ++round) {
        for (std::size_t i = 0; i < roots.size(); ++i) {
            if (settled[i])
                continue;
            Complex repulsion;
            for (std::size_t j = 0; j < roots.size(); ++j) {
                if (j != i)
                    repulsion += std::conj(roots[i] - roots[j]) / std::norm(roots[i] - roots[j]);
            }
            const Complex newton = newtonStep(roots[i]);
            const Complex step = newton / (1.0 - newton * repulsion);
            const double size = std::abs(step);
            if (std::isfinite(size))
                roots[i] -= step;
            settled[i] = !std::isfinite(size) || size < tolerance;
        }
    }
    return roots;
}

} // namespace polewright
