#include "core/io/import/equalizer/crossover_finder.h"

#include "core/base/text.h"
#include "core/signal/curve.h"

#include <algorithm>
#include <functional>

namespace polewright {
namespace {

/// A pass filter by its analogue poles.
struct PassRow {
    bool isHighPass = false;
    double tangent = 0; ///< Of pi times its frequency over the rate.
    double damping = 0; ///< 1 / Q, or 0 in the first order.

    [[nodiscard]] bool isLike(const PassRow& other) const
    {
        return isHighPass == other.isHighPass && std::abs(tangent / other.tangent - 1) < 1e-6 &&
               std::abs(damping - other.damping) < 1e-6;
    }
};

std::optional<PassRow> passRowOf(const BiquadRow& row)
{
    const bool isFirstOrder = row.a2 == 0 && row.b2 == 0;
    const double middle = row.b1 / row.b0 / (isFirstOrder ? 1 : 2);
    if (row.b0 == 0 || std::abs(std::abs(middle) - 1) > 1e-9 ||
        (!isFirstOrder && std::abs(row.b2 / row.b0 - 1) > 1e-9))
        return std::nullopt;
    const double ratio = (1 + row.a1 + row.a2) / (1 - row.a1 + row.a2);
    if (isFirstOrder)
        return PassRow{middle < 0, ratio};
    return PassRow{middle < 0, std::sqrt(ratio), 2 * (1 - row.a2) / (1 - row.a1 + row.a2) / std::sqrt(ratio)};
}

/// The filter of that type whose first biquad has this one's frequency.
std::optional<CrossoverFilter> beginningWith(const PassRow& first, CrossoverType type, double sampleRateHz)
{
    const BiquadRow atUnitTangent =
        protectionRows({{first.isHighPass, sampleRateHz / 4, type}}, sampleRateHz).front();
    const double tangent = first.tangent / passRowOf(atUnitTangent).value_or(first).tangent;
    const double frequencyHz = asPrinted(std::atan(tangent) * sampleRateHz / pi, 8);
    if (!Band{1, 0.49 * sampleRateHz}.contains(frequencyHz))
        return std::nullopt;
    return CrossoverFilter{first.isHighPass, frequencyHz, type};
}

/// Leaves only their gain, if all of its biquads are there.
bool takeWhole(BiquadRows& rows, const CrossoverFilter& filter, double sampleRateHz)
{
    BiquadRows rest = rows;
    for (const BiquadRow& own : protectionRows({filter}, sampleRateHz)) {
        const PassRow wanted = passRowOf(own).value_or(PassRow());
        const auto found = std::ranges::find_if(rest, [&](const BiquadRow& row) {
            const std::optional<PassRow> pass = passRowOf(row);
            return pass && pass->isLike(wanted);
        });
        if (found == rest.end())
            return false;
        *found = {found->b0 / own.b0};
    }
    rows = rest;
    return true;
}

} // namespace

Protection takeCrossovers(BiquadRows& rows, double sampleRateHz)
{
    constexpr std::size_t mostTaken = 16;
    std::vector<CrossoverType> types = crossoverTypes();
    std::ranges::stable_sort(types, std::greater{}, &CrossoverType::order);
    Protection taken;
    const auto forEachPass = [&](CrossoverType type, const auto& take) {
        for (std::size_t i = 0; i < rows.size() && taken.size() < mostTaken; ++i) {
            const std::optional<PassRow> pass = passRowOf(rows[i]);
            if (const auto filter = pass ? beginningWith(*pass, type, sampleRateHz) : std::nullopt;
                filter && take(i, *filter))
                taken.push_back(*filter);
        }
    };
    for (const CrossoverType type : types)
        forEachPass(type, [&](std::size_t /*place*/, const CrossoverFilter& filter) {
            return takeWhole(rows, filter, sampleRateHz);
        });
    forEachPass({CrossoverFamily::Butterworth, 2}, [&](std::size_t place, const CrossoverFilter& filter) {
        const BiquadRow own = protectionRows({filter}, sampleRateHz).front();
        BiquadRow& row = rows[place];
        if (row.b2 == 0)
            return false;
        const double gain = row.b0 / own.b0;
        row = {gain, gain * own.a1, gain * own.a2, row.a1, row.a2};
        return true;
    });
    return taken;
}

bool actsAsCrossover(const ParallelFilter& filter)
{
    const double topHz = filter.sampleRateHz / 2;
    const double limitDb = filter.peakGainDb() - 30;
    return std::ranges::any_of(
        std::array{Band{8, 16}, Band{20, 60}, Band{0.3 * topHz, 0.7 * topHz}},
        [&](Band band) { return median(filter.levelsDb(logGridHz(band, 6))) < limitDb; });
}

} // namespace polewright
