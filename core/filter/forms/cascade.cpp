#include "core/filter/forms/cascade.h"

#include "core/base/expects.h"
#include "core/filter/forms/zeros.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/signal.h"

#include <functional>
#include <iterator>
#include <tuple>

namespace polewright {
namespace {

/// The same filter with a first tap that is not 0, after so many frames of delay.
struct PromptFilter {
    ParallelFilter filter;
    std::size_t delayFrames = 0;
};

PromptFilter withoutLeadingZeros(ParallelFilter filter)
{
    const double negligible = 1e-11 * dbToGain(filter.peakGainDb());
    std::size_t delayFrames = 0;
    while (filter.sections.empty() && filter.fir.size() > 1 && std::abs(filter.fir.back()) <= negligible)
        filter.fir.pop_back();
    for (std::size_t left = filter.fir.size() + 2 * filter.sections.size();; --left, ++delayFrames) {
        if (filter.fir.empty()) {
            // Each section gives up its first sample to a tap.
            filter.fir = {0};
            for (auto& [b0, b1, poles] : filter.sections) {
                filter.fir[0] += b0;
                std::tie(b0, b1) = std::pair(b1 - poles.a1 * b0, -poles.a2 * b0);
            }
        }
        if (std::abs(filter.fir.front()) > negligible || left <= 1)
            return {std::move(filter), delayFrames};
        filter.fir.erase(filter.fir.begin());
    }
}

/// A factor or a biquad with its level on a grid, in single precision since it only guides choices.
struct Shaped {
    BiquadRow row;
    std::vector<float> levelsDb;
};

Shaped shaped(const BiquadRow& row, std::span<const Complex> delays)
{
    return {row, mapped(delays, [&](Complex delay) {
                return static_cast<float>(std::max(powerToDb(row.powerAt(delay)), -300.0));
            })};
}

/// Takes out the candidate with the least cost.
Shaped takeBest(std::vector<Shaped>& candidates,
                const std::function<float(const std::vector<float>&)>& costOf)
{
    const auto costs =
        mapped(candidates, [&](const Shaped& candidate) { return costOf(candidate.levelsDb); });
    const auto best = candidates.begin() + (std::ranges::min_element(costs) - costs.begin());
    Shaped taken = std::move(*best);
    candidates.erase(best);
    return taken;
}

/// The sharpest poles choose first: each takes the zeros that leave its biquad flattest.
std::vector<Shaped> pairedStages(PoleSet poles, const PoleSet& zeros, std::span<const Complex> delays)
{
    auto free = mapped(zeros, [&](PolePair pair) { return shaped({1, pair.a1, pair.a2}, delays); });
    std::ranges::stable_sort(poles, std::greater{}, [](PolePair pair) { return Resonance::of(pair).q; });
    std::vector<Shaped> stages;
    for (const PolePair pair : poles) {
        const std::vector<float> ownDb = shaped({1, 0, 0, pair.a1, pair.a2}, delays).levelsDb;
        BiquadRow row = takeBest(free, [&](const std::vector<float>& zerosDb) {
                            float lowestDb = INFINITY;
                            float highestDb = -INFINITY;
                            for (std::size_t i = 0; i < ownDb.size(); ++i) {
                                lowestDb = std::min(lowestDb, ownDb[i] + zerosDb[i]);
                                highestDb = std::max(highestDb, ownDb[i] + zerosDb[i]);
                            }
                            return highestDb - lowestDb;
                        }).row;
        row.a1 = pair.a1;
        row.a2 = pair.a2;
        stages.push_back(shaped(row, delays));
    }
    std::ranges::move(free, std::back_inserter(stages));
    return stages;
}

/// The peak gain up to a stage times the peak gain after it is what its rounding noise costs, so the next
/// stage is always the one that keeps this lowest.
BiquadRows orderedAndScaled(std::vector<Shaped> stages, double firstTap, const Cancellation& cancellation)
{
    constexpr double marginDb = 0.1; // For a peak between two points of the grid.
    std::vector<float> beforeDb(stages.front().levelsDb.size());
    std::vector<float> afterDb = beforeDb;
    for (const Shaped& stage : stages)
        std::ranges::transform(afterDb, stage.levelsDb, afterDb.begin(), std::plus{});
    const double wholePeakDb = std::ranges::max(afterDb) + gainToDb(firstTap);

    BiquadRows rows;
    double gainDb = 0;
    while (!stages.empty()) {
        cancellation.throwIfRequested();
        const Shaped next = takeBest(stages, [&](const std::vector<float>& ownDb) {
            float peakBeforeDb = -INFINITY;
            float peakAfterDb = -INFINITY;
            for (std::size_t i = 0; i < ownDb.size(); ++i) {
                peakBeforeDb = std::max(peakBeforeDb, beforeDb[i] + ownDb[i]);
                peakAfterDb = std::max(peakAfterDb, afterDb[i] - ownDb[i]);
            }
            return peakBeforeDb + peakAfterDb;
        });
        std::ranges::transform(beforeDb, next.levelsDb, beforeDb.begin(), std::plus{});
        std::ranges::transform(afterDb, next.levelsDb, afterDb.begin(), std::minus{});
        const double wantedDb = wholePeakDb - marginDb - std::ranges::max(beforeDb);
        rows.emplace_back(next.row).scale(stages.empty() ? firstTap * dbToGain(-gainDb)
                                                         : dbToGain(wantedDb - gainDb));
        gainDb = wantedDb;
    }
    return rows;
}

} // namespace

void BiquadRow::scale(double gain)
{
    b0 *= gain;
    b1 *= gain;
    b2 *= gain;
}

std::size_t cascadeLength(const ParallelFilter& filter)
{
    const bool isDelayed = !filter.fir.empty() && filter.fir.front() == 0;
    return std::max<std::size_t>(filter.sections.size() + filter.fir.size() / 2 + (isDelayed ? 1 : 0), 1);
}

BiquadRows cascadeOf(const ParallelFilter& filter, const Cancellation& cancellation)
{
    expects([&] { return cascadeLength(filter) <= mostCascadeRows; });
    const auto [prompt, delayFrames] = withoutLeadingZeros(filter);
    BiquadRows rows{{prompt.fir.front()}};
    if (prompt.fir.front() != 0 && prompt.fir.size() + prompt.sections.size() > 1) {
        const auto delays = mapped(prompt.revealingFrequenciesHz(), [&](double frequencyHz) {
            return unitDelayAt(frequencyHz, filter.sampleRateHz);
        });
        const PoleSet poles = mapped(prompt.sections, std::mem_fn(&Section::poles));
        rows = orderedAndScaled(pairedStages(poles, quadraticFactors(zerosOf(prompt)), delays),
                                prompt.fir.front(), cancellation);
    }
    std::ranges::copy(delayRows(delayFrames), std::back_inserter(rows));
    return rows;
}

BiquadRows delayRows(std::size_t frames)
{
    BiquadRows rows(frames / 2, {0, 0, 1});
    if (frames % 2 == 1)
        rows.push_back({0, 1, 0});
    return rows;
}

std::vector<double> cascadeLevelsDb(std::span<const BiquadRow> rows, std::span<const double> frequenciesHz,
                                    double sampleRateHz)
{
    return mapped(frequenciesHz, [&](double frequencyHz) {
        const Complex delay = unitDelayAt(frequencyHz, sampleRateHz);
        double power = 1;
        for (const BiquadRow& row : rows)
            power *= row.powerAt(delay);
        return powerToDb(power);
    });
}

} // namespace polewright
