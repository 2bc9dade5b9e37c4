#include "core/io/export/crossover_forms.h"

#include "core/filter/forms/joint_rounding.h"
#include "core/filter/level_difference.h"
#include "core/signal/curve.h"
#include "core/signal/time/window.h"

#include <bit>
#include <utility>

namespace polewright {
namespace {

std::vector<double> protectedResponseOf(const FilterChannel& channel, std::size_t frames)
{
    std::vector<double> samples = impulseResponseOf(channel.filterWithGain(), frames);
    for (const BiquadRow& row : channel.exactRows()) {
        double first = 0;
        double second = 0;
        for (double& sample : samples) {
            const double input = std::exchange(sample, row.b0 * sample + first);
            first = row.b1 * input - row.a1 * sample + second;
            second = row.b2 * input - row.a2 * sample + 1e-100; // Keeps the state from becoming denormal.
        }
    }
    return samples;
}

} // namespace

BiquadRows crossoverRowsOf(const FilterChannel& channel, NumberFormat format)
{
    constexpr double mostErrorDb = 1;
    const double rateHz = channel.filter.sampleRateHz;
    BiquadRows exact = protectionRows(channel.protection, rateHz);
    std::ranges::stable_sort(exact, {},
                             [](const BiquadRow& row) { return Resonance::of({row.a1, row.a2}).q; });
    if (exact.empty() || format == NumberFormat::Float64)
        return exact;
    BiquadRows stored = storedCrossover(exact, NumberGrid(format, exact));
    const Band band{2, 0.499 * rateHz};
    const std::vector<double> gridHz = logGridHz(band, 24);
    if (!std::ranges::all_of(stored, &BiquadRow::isStable) ||
        worstDifference(gridHz, cascadeLevelsDb(exact, gridHz, rateHz),
                        cascadeLevelsDb(stored, gridHz, rateHz), band)
                .db > mostErrorDb)
        throw Error("%1 has a crossover that %2 numbers cannot hold at %3 Hz. Export it for a lower rate, or "
                    "set the crossovers in your device (--crossover-in-device).",
                    channel.title(), nameOf(format), rateHz);
    return stored;
}

std::vector<double> protectionLevelsDb(const FilterChannel& channel, std::span<const double> frequenciesHz)
{
    const double rateHz = channel.filter.sampleRateHz;
    const BiquadRows rows = protectionRows(channel.protection, rateHz);
    return mapped(frequenciesHz,
                  [&](double frequencyHz) { return gainToDb(responseOf(rows, frequencyHz, rateHz)); });
}

std::vector<double> protectedFirOf(const FilterChannel& channel, std::size_t taps)
{
    std::vector<double> response = protectedResponseOf(channel, taps);
    fadeOut(std::span(response).last(taps / 8));
    return response;
}

std::size_t protectedTapsForError(const FilterChannel& channel, double errorDb)
{
    constexpr std::size_t mostTaps = std::size_t{1} << 20;
    const std::size_t ringFrames = channel.filter.ringFrames() + channel.exactRowsRingFrames();
    const std::vector<double> response = protectedResponseOf(channel, std::min(2 * ringFrames, mostTaps));
    // What is cut off changes the response nowhere by more than the sum of its magnitudes.
    double allowance =
        dbToGain(channel.filterWithGain().peakGainDb() - stopbandDepthDb) * (dbToGain(errorDb) - 1);
    std::size_t kept = response.size();
    for (; kept > 0 && std::abs(response[kept - 1]) < allowance; --kept)
        allowance -= std::abs(response[kept - 1]);
    return std::clamp<std::size_t>(std::bit_ceil(kept + kept / 7), 256, mostTaps);
}

} // namespace polewright
