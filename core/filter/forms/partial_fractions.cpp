#include "core/filter/forms/partial_fractions.h"

#include "core/base/expects.h"
#include "core/filter/level_difference.h"
#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <algorithm>

namespace polewright {
namespace {

PoleSet polePairsOf(const BiquadRows& rows)
{
    return mapped(rows, [](const BiquadRow& row) { return PolePair{row.a1, row.a2}; });
}

/// A pole at the origin may stand only once, so first-order rows give their numerators to the taps.
struct ProperCascade {
    BiquadRows rows;
    std::vector<double> taps{1};
};

ProperCascade withoutOriginPoles(const BiquadRows& rows)
{
    ProperCascade proper;
    std::vector<Complex> realPoles;
    for (const BiquadRow& row : rows) {
        if (row.a2 != 0) {
            proper.rows.push_back(row);
            continue;
        }
        proper.taps = ParallelFilter{0, {row.b0, row.b1, row.b2}, {}}.process(
            cutFrames(proper.taps, 0, proper.taps.size() + 2));
        while (proper.taps.size() > 1 && proper.taps.back() == 0)
            proper.taps.pop_back();
        if (row.a1 != 0)
            realPoles.emplace_back(-row.a1);
    }
    for (const PolePair pair : pairedPoles(realPoles))
        proper.rows.push_back({1, 0, 0, pair.a1, pair.a2});
    return proper;
}

/// H = the product of all b0 + the sum of r / (z - p), where r is what is left of H at p without that factor.
ParallelFilter expanded(const ProperCascade& proper, double hair, double sampleRateHz)
{
    const std::vector<Complex> poles = distinctPoles(polePairsOf(proper.rows), hair);
    const auto residueAt = [&](std::size_t index) {
        const Complex z = poles[index];
        Complex residue = 1;
        for (std::size_t i = 0; i < poles.size(); ++i) {
            const BiquadRow& row = proper.rows[i / 2];
            residue *=
                (i % 2 == 0 ? (row.b0 * z + row.b1) * z + row.b2 : 1) / (i == index ? 1 : z - poles[i]);
        }
        return residue;
    };
    ParallelFilter filter{sampleRateHz, {1}, {}};
    for (std::size_t k = 0; k < proper.rows.size(); ++k) {
        const std::array p{poles[2 * k], poles[2 * k + 1]};
        const std::array r{residueAt(2 * k), residueAt(2 * k + 1)};
        filter.fir[0] *= proper.rows[k].b0;
        filter.sections.push_back({(r[0] + r[1]).real(),
                                   -(r[0] * p[1] + r[1] * p[0]).real(),
                                   {-(p[0] + p[1]).real(), (p[0] * p[1]).real()}});
    }
    return filter.followedBy(proper.taps);
}

} // namespace

std::vector<Complex> distinctPoles(std::span<const PolePair> pairs, double hair)
{
    std::vector<Complex> all;
    for (const PolePair& pair : pairs) {
        auto [first, second] = pair.poles();
        const double gap = hair * (1 - std::max(std::abs(first), std::abs(second)));
        if (std::abs(first - second) < gap) {
            second = first.real() - gap;
            first = first.real() + gap;
        }
        // To either side in turn, so that the errors cancel.
        const auto isNear = [&](Complex other) {
            return std::min(std::abs(other - first), std::abs(other - second)) < 0.9 * gap;
        };
        for (int step = 1; step < 64 && std::ranges::any_of(all, isNear); ++step) {
            first += (step % 2 == 0 ? step : -step) * gap;
            second += (step % 2 == 0 ? step : -step) * gap;
        }
        all.insert(all.end(), {first, second});
    }
    return all;
}

ParallelFilter parallelFormOf(const BiquadRows& rows, double sampleRateHz)
{
    expects([&] { return std::ranges::all_of(rows, &BiquadRow::isStable); });
    const ProperCascade proper = withoutOriginPoles(rows);
    const ParallelFilter ringing = ringingOf(polePairsOf(rows), sampleRateHz);
    const std::vector<double> gridHz = ringing.revealingFrequenciesHz();
    const std::vector<double> wantedDb = cascadeLevelsDb(rows, gridHz, sampleRateHz);
    for (const double hair : {1e-5, 1e-4, 1e-3}) {
        const ParallelFilter filter = expanded(proper, hair, sampleRateHz);
        if (filter.isStableAndFinite() &&
            worstDifference(gridHz, wantedDb, filter.levelsDb(gridHz), {10, sampleRateHz}).db < 0.02)
            return filter;
    }
    const std::size_t frames =
        std::min(2 * ringing.ringFrames(), toFrames(2, sampleRateHz)) + 2 * rows.size() + 1;
    std::vector<double> response = cutFrames(std::array{1.0}, 0, frames);
    for (const BiquadRow& row : rows)
        response = ParallelFilter{0,
                                  {row.b0},
                                  {{row.b1 - row.a1 * row.b0, row.b2 - row.a2 * row.b0, {row.a1, row.a2}}}}
                       .process(response);
    return {sampleRateHz, response, {}};
}

} // namespace polewright
