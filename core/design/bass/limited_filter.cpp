#include "core/design/bass/limited_filter.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/signal/curve.h"

#include <functional>
#include <utility>

namespace polewright {
namespace {

constexpr double notchMarginDb = 0.4; ///< A notch may lie between two frequencies.

std::vector<double> biquadLevelsDb(const Biquad& biquad, std::span<const Complex> delays)
{
    return mapped(delays, [&](Complex delay) {
        return powerToDb(biquad.gain * biquad.gain * std::norm(biquad.zeros.denominatorAt(delay)) /
                         std::norm(biquad.poles.denominatorAt(delay)));
    });
}

/// At the worst breach, the section that adds most to it gives up some of its effect on the level, and keeps
/// that on the phase. Mixing the whole filter with a wire would spoil both.
void relaxIntoLimits(std::vector<DriveSection>& sections, std::span<const Biquad> others, double gainDb,
                     const PreparedResponse& prepared)
{
    const DesignGrid& grid = prepared.grid;
    const auto delays = mapped(grid.anglesRad, [](double angleRad) { return std::polar(1.0, -angleRad); });
    std::vector<double> sumDb(delays.size(), gainDb);
    for (const Biquad& biquad : others)
        std::ranges::transform(sumDb, biquadLevelsDb(biquad, delays), sumDb.begin(), std::plus{});
    auto levelsDb =
        mapped(sections, [&](const DriveSection& own) { return biquadLevelsDb(own.biquad(), delays); });
    for (const std::vector<double>& ownDb : levelsDb)
        std::ranges::transform(sumDb, ownDb, sumDb.begin(), std::plus{});
    GainLimits limits = prepared.limits;
    limits.floorDb = std::min(limits.floorDb + notchMarginDb, 0.0);
    const double topHz = 1.5 * std::ranges::max(mapped(sections, [&](const DriveSection& own) {
                             return own.frequencyHz(grid.sampleRateHz);
                         }));
    for (int step = 0; step < 200; ++step) {
        const std::vector<double> breachesDb = grid.within({0, topHz}, limits.breachesDb(sumDb));
        const std::size_t worst = peakFrame(breachesDb);
        if (std::abs(breachesDb[worst]) < 0.1)
            return;
        const auto share = [&](const std::vector<double>& ownDb) { return ownDb[worst] * breachesDb[worst]; };
        const auto k = std::ranges::max_element(levelsDb, {}, share) - levelsDb.begin();
        auto& [logTangent, logQ, lift, tilt] = sections[k].values;
        const double given = breachesDb[worst] > 0 ? 0.02 : 0.01;
        lift = std::lerp(lift, lift < -1 ? -2 : 0, given);
        tilt *= 1 - given;
        std::ranges::transform(sumDb, levelsDb[k], sumDb.begin(), std::minus{});
        levelsDb[k] = biquadLevelsDb(sections[k].biquad(), delays);
        std::ranges::transform(sumDb, levelsDb[k], sumDb.begin(), std::plus{});
    }
}

} // namespace

double loweringDb(std::span<const DriveSection> sections, std::vector<Biquad> cascade,
                  const PreparedResponse& prepared)
{
    constexpr double stepDb = 0.1;
    std::ranges::transform(sections, std::back_inserter(cascade), &DriveSection::biquad);
    std::vector<double> levelsDb = mapped(prepared.grid.anglesRad, [&](double angleRad) {
        return gainToDb(cascadeResponse(cascade, angleRad));
    });
    double loweredDb = 0;
    while (std::ranges::max(prepared.limits.breachesDb(levelsDb)) > 0 &&
           std::ranges::min(levelsDb) > prepared.limits.floorDb + notchMarginDb) {
        loweredDb += stepDb;
        for (double& levelDb : levelsDb)
            levelDb -= stepDb;
    }
    return loweredDb;
}

ParallelFilter limitedFilterOf(std::vector<DriveSection> sections, std::vector<Biquad> others,
                               const PreparedResponse& prepared, double gainDb,
                               const Cancellation& cancellation)
{
    expects(!sections.empty());
    const DesignGrid& grid = prepared.grid;
    relaxIntoLimits(sections, others, gainDb, prepared);
    std::ranges::transform(sections, std::back_inserter(others), &DriveSection::biquad);
    others.back().gain *= dbToGain(gainDb);
    ParallelFilter filter = parallelFormOf(others, grid.anglesRad, grid.sampleRateHz, cancellation);
    // Lowering a narrow boost lowers the wide ones under it too, so once may not do.
    for (int round = 0; round < 4; ++round) {
        if (const ParallelFilter before =
                std::exchange(filter, confined(filter, prepared.limits, grid.frequenciesHz));
            before == filter)
            break;
    }
    return filter;
}

} // namespace polewright
