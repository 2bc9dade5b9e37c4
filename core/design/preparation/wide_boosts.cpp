#include "core/design/preparation/wide_boosts.h"

#include "core/signal/units.h"

#include <array>

namespace polewright {

WideBoosts wideBoostsOf(std::span<const double> gainsDb, double q, int pointsPerOctave)
{
    // The Cookbook's bandwidth: 1 / Q = 2 sinh(ln(2) / 2 * octaves).
    const double halfWidth = std::asinh(0.5 / q) / std::numbers::ln2 * pointsPerOctave;
    std::vector<double> bell(static_cast<std::size_t>(2 * halfWidth) + 1);
    for (std::size_t step = 0; step < bell.size(); ++step)
        bell[step] = raisedCosine(1 - static_cast<double>(step) / (2 * halfWidth));

    const std::size_t last = gainsDb.size() - 1;
    WideBoosts outline{std::vector<double>(gainsDb.size()), std::vector<std::size_t>(gainsDb.size())};
    for (std::size_t centre = 0; centre <= last; ++centre) {
        const auto sides = [&](std::size_t step) {
            return std::array{centre - std::min(step, centre), std::min(centre + step, last)};
        };
        std::pair heightDb(gainsDb[centre], centre);
        for (std::size_t step = 1; 2 * step < bell.size() && heightDb.first > 0; ++step) {
            for (const std::size_t i : sides(step))
                heightDb = std::min(heightDb, {gainsDb[i] / bell[step], i});
        }
        for (std::size_t step = 0; step < bell.size() && heightDb.first > 0; ++step) {
            for (const std::size_t i : sides(step)) {
                outline.touching[i] = heightDb.first * bell[step] > outline.levelsDb[i] ? heightDb.second : outline.touching[i];
                outline.levelsDb[i] = std::max(outline.levelsDb[i], heightDb.first * bell[step]);
            }
        }
    }
    return outline;
}

} // namespace polewright
