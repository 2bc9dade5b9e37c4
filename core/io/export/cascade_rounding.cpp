#include "core/io/export/cascade_rounding.h"

#include "core/filter/forms/joint_rounding.h"
#include "core/io/export/crossover_forms.h"
#include "core/io/export/device_sheet.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// From 10 Hz up, closer around each pole in the bass, and as far down as the stopband is compared.
RoundingTask roundingTaskOf(const RealizedChannel& channel, int pointsPerOctave)
{
    const double rateHz = channel.filter.sampleRateHz;
    RoundingTask task{
        crossoverRowsOf(channel, NumberFormat::Float64), channel.crossoverRows.size(), {}, rateHz};
    std::ranges::copy(channel.rows, std::back_inserter(task.rows));
    const Band band{10, audibleBand(rateHz).highHz};
    std::vector<double> gridHz = logGridHz(band, pointsPerOctave);
    for (const BiquadRow& row : task.rows) {
        for (const PolePair pair : {PolePair{row.a1, row.a2}, PolePair{row.b1 / row.b0, row.b2 / row.b0}}) {
            const Complex root = pair.poles()[0];
            for (const double halfWidths : {-1.0, 0.0, 1.0}) {
                const double angleRad = std::abs(std::arg(root)) + halfWidths * (1 - std::abs(root));
                if (Band{band.lowHz, 1000}.contains(toFrequencyHz(angleRad, rateHz)))
                    gridHz.push_back(toFrequencyHz(angleRad, rateHz));
            }
        }
    }
    const std::vector<double> levelsDb = cascadeLevelsDb(task.rows, gridHz, rateHz);
    constexpr double marginDb = 10; // The peak may be a boost, well above the passband.
    const double floorDb = std::max(std::ranges::max(levelsDb) - stopbandDepthDb - marginDb, silenceDbfs);
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (levelsDb[i] >= floorDb)
            task.frequenciesHz.push_back(gridHz[i]);
    }
    return task;
}

BiquadRows nearestRows(const BiquadRows& rows, const NumberGrid& grid)
{
    return mapped(rows, [&](const BiquadRow& row) { return grid.nearest(row); });
}

/// An equalizer by itself is tuned for its level only.
void tuneAlone(RealizedChannel& channel, const ExportTarget& target, const Cancellation& cancellation)
{
    constexpr double tuningFromDb = 0.5;
    const std::vector<double> gridHz = channel.filter.revealingFrequenciesHz();
    const NumberGrid grid(target.numberFormat, channel.rows);
    const BiquadRows nearest = nearestRows(channel.rows, grid);
    const double costDb = worstDifference(gridHz, cascadeLevelsDb(channel.rows, gridHz, target.sampleRateHz),
                                          cascadeLevelsDb(nearest, gridHz, target.sampleRateHz), {10, 20'000})
                              .db;
    channel.isTuned = target.settings.rounding == RoundingChoice::Tuned || costDb > tuningFromDb ||
                      !std::ranges::all_of(nearest, &BiquadRow::isStable);
    if (channel.isTuned)
        channel.rows = tunedRounding(channel.rows, grid, logGridHz({8, 0.45 * target.sampleRateHz}, 24),
                                     target.sampleRateHz, cancellation);
}

/// Outputs that add up at a crossover depend on each other, and so on closer rounding.
void tuneWithCrossover(RealizedChannel& channel, const ExportTarget& target, const Cancellation& cancellation)
{
    constexpr double tuningFromShare = 0.1;
    const RoundingTask task = roundingTaskOf(channel, 8);
    const NumberGrid grid(target.numberFormat, task.rows);
    channel.isTuned =
        target.settings.rounding == RoundingChoice::Tuned ||
        task.missOf(nearestRows(channel.allRows(), grid)).shareOf(summingTolerance) > tuningFromShare;
    if (!channel.isTuned)
        return;
    const std::size_t freeSlots =
        target.slotCount.value_or(mostCascadeRows + channel.rows.size()) - channel.rows.size();
    const std::size_t freeInCrossover =
        target.hasSheet ? miniDspCrossoverSlots - std::min(channel.exactRows().size(), miniDspCrossoverSlots)
                        : 0;
    const BiquadRows stored = jointlyRounded(task, grid, freeSlots + freeInCrossover, cancellation);
    const auto equalizer = stored.begin() + std::ssize(channel.crossoverRows);
    const auto overflow =
        stored.begin() + std::min<std::ptrdiff_t>(task.rows.size() + freeSlots, std::ssize(stored));
    channel.crossoverRows.assign(stored.begin(), equalizer);
    channel.crossoverRows.insert(channel.crossoverRows.end(), overflow, stored.end());
    channel.rows.assign(equalizer, overflow);
}

} // namespace

void roundCascade(RealizedChannel& channel, const ExportTarget& target, const Cancellation& cancellation)
{
    if (target.numberFormat == NumberFormat::Float64)
        return;
    const RoundingTask exact = roundingTaskOf(channel, 24);
    if (target.settings.rounding != RoundingChoice::Nearest)
        (channel.protection.empty() ? tuneAlone : tuneWithCrossover)(channel, target, cancellation);
    const BiquadRows rows = channel.allRows();
    channel.roundingMiss = exact.missOf(nearestRows(rows, NumberGrid(target.numberFormat, rows)));
}

} // namespace polewright
