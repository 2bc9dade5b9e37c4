#include "core/design/preparation/limits.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// min(levelDb, limitDb) with the corner rounded over 1 dB, since a filter cannot follow a kink.
double softLimitDb(double levelDb, double limitDb)
{
    const double kneeDb = std::min(limitDb, 0.5);
    const double intoKneeDb = levelDb - (limitDb - kneeDb);
    if (intoKneeDb <= 0)
        return levelDb;
    return intoKneeDb >= 2 * kneeDb ? limitDb : levelDb - intoKneeDb * intoKneeDb / (4 * kneeDb);
}

/// The outline of all the bells of this Q that fit under the boosts between their half-gain points.
std::vector<double> wideBoostsDb(std::span<const double> gainsDb, double q, int pointsPerOctave)
{
    // The Cookbook's bandwidth: 1 / Q = 2 sinh(ln(2) / 2 * octaves).
    const double halfWidth = std::asinh(0.5 / q) / std::numbers::ln2 * pointsPerOctave;
    std::vector<double> bell(static_cast<std::size_t>(2 * halfWidth) + 1);
    for (std::size_t step = 0; step < bell.size(); ++step)
        bell[step] = raisedCosine(1 - static_cast<double>(step) / (2 * halfWidth));

    const std::size_t last = gainsDb.size() - 1;
    std::vector<double> outlineDb(gainsDb.size());
    for (std::size_t centre = 0; centre <= last; ++centre) {
        const auto sides = [&](std::size_t step) {
            return std::array{centre - std::min(step, centre), std::min(centre + step, last)};
        };
        double heightDb = gainsDb[centre];
        for (std::size_t step = 1; 2 * step < bell.size() && heightDb > 0; ++step) {
            for (const std::size_t i : sides(step))
                heightDb = std::min(heightDb, gainsDb[i] / bell[step]);
        }
        for (std::size_t step = 0; step < bell.size() && heightDb > 0; ++step) {
            for (const std::size_t i : sides(step))
                outlineDb[i] = std::max(outlineDb[i], heightDb * bell[step]);
        }
    }
    return outlineDb;
}

/// The lowest gain, with the dips between the frequencies and the one at 0 Hz.
double lowestGainDb(const ParallelFilter& filter, std::span<const double> frequenciesHz,
                    std::span<const double> gainsDb)
{
    double lowestDb = std::min(std::ranges::min(gainsDb), gainToDb(filter.responseAt(0)));
    for (std::size_t i = 1; i + 1 < gainsDb.size(); ++i) {
        if (gainsDb[i] < lowestDb + 6 && gainsDb[i] < std::min(gainsDb[i - 1], gainsDb[i + 1])) {
            const auto nearDb = filter.levelsDb(evenSteps(frequenciesHz[i - 1], frequenciesHz[i + 1], 16));
            lowestDb = std::min(lowestDb, std::ranges::min(nearDb));
        }
    }
    return lowestDb;
}

} // namespace

std::vector<double> GainLimits::limited(std::vector<double> gainsDb) const
{
    for (std::size_t i = 0; i < gainsDb.size(); ++i)
        gainsDb[i] = -softLimitDb(-softLimitDb(gainsDb[i], ceilingDb[i]), -floorDb);
    if (boostQ) {
        std::ranges::transform(gainsDb, wideBoostsDb(gainsDb, *boostQ, pointsPerOctave), gainsDb.begin(),
                               [](double gainDb, double wideDb) { return std::min(gainDb, wideDb); });
    }
    return gainsDb;
}

std::vector<double> GainLimits::breachesDb(std::span<const double> gainsDb) const
{
    constexpr double inaudibleRippleDb = 1;
    const auto wideDb = boostQ ? wideBoostsDb(gainsDb, *boostQ, pointsPerOctave) : ceilingDb;
    std::vector<double> breaches(gainsDb.size());
    for (std::size_t i = 0; i < gainsDb.size(); ++i) {
        const double highestDb = std::min(ceilingDb[i], wideDb[i] + inaudibleRippleDb);
        breaches[i] = gainsDb[i] - std::clamp(gainsDb[i], floorDb, highestDb);
    }
    return breaches;
}

GainLimits evenLimits(const DesignSettings& settings, std::size_t points, int pointsPerOctave)
{
    const double boostDb = settings.boostLimitDb().value_or(unlimitedDb);
    return {std::vector(points, boostDb), boostDb, -settings.maxCutDb.value_or(unlimitedDb),
            settings.maxBoostQ, pointsPerOctave};
}

ParallelFilter confined(const ParallelFilter& filter, const GainLimits& limits,
                        std::span<const double> frequenciesHz)
{
    expects(!filter.fir.empty());
    // A slight excess is taken off the whole filter. Against more, it is mixed with a plain wire.
    constexpr double slightDb = 0.3;
    const auto mixed = [&](double share) -> std::optional<ParallelFilter> {
        ParallelFilter mix = filter;
        mix.scale(share);
        mix.fir.front() += 1 - share;
        const std::vector<double> gainsDb = mix.levelsDb(frequenciesHz);
        double excessDb = std::max(std::ranges::max(limits.breachesDb(gainsDb)), 0.0);
        if (limits.boostDb < unlimitedDb)
            excessDb = std::max(excessDb, mix.peakGainDb() - limits.boostDb);
        if (excessDb > slightDb ||
            lowestGainDb(mix, frequenciesHz, gainsDb) - excessDb < limits.floorDb - 0.05)
            return std::nullopt;
        mix.scale(dbToGain(-excessDb));
        return mix;
    };
    if (const auto whole = mixed(1))
        return *whole;

    ParallelFilter best = filter;
    best.scale(0);
    best.fir.front() = 1;
    double share = 0;
    for (int halvings = 1; halvings <= 9; ++halvings) {
        const double tried = share + std::exp2(-halvings);
        if (const auto mix = mixed(tried)) {
            best = *mix;
            share = tried;
        }
    }
    return best;
}

} // namespace polewright
