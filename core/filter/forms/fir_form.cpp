#include "core/filter/forms/fir_form.h"

#include "core/base/expects.h"
#include "core/filter/engine/engine.h"
#include "core/filter/level_difference.h"
#include "core/signal/time/window.h"

#include <algorithm>
#include <bit>

namespace polewright {

std::vector<double> firOf(const ParallelFilter& filter, std::size_t taps)
{
    std::vector<double> response = impulseResponseOf(filter, taps);
    if (!filter.sections.empty() || filter.fir.size() > taps)
        fadeOut(std::span(response).last(taps / 8));
    return response;
}

std::size_t tapsForError(const ParallelFilter& filter, double errorDb, const Cancellation& cancellation)
{
    constexpr std::size_t mostTaps = std::size_t{1} << 20;
    const std::vector<double> gridHz = filter.revealingFrequenciesHz();
    std::size_t taps = std::bit_ceil(std::max<std::size_t>(filter.fir.size(), 256));
    for (; taps < mostTaps && !filter.sections.empty(); taps *= 2) {
        cancellation.throwIfRequested();
        const auto [binsHz, levelsDb] = firLevels(firOf(filter, taps), filter.sampleRateHz, gridHz);
        if (worstDifference(binsHz, filter.levelsDb(binsHz), levelsDb, audibleBand(filter.sampleRateHz)).db <=
            errorDb)
            break;
    }
    return taps;
}

BinLevels firLevels(std::span<const double> taps, double sampleRateHz, std::span<const double> nearHz)
{
    expects([&] { return std::ranges::is_sorted(nearHz); });
    const std::size_t size = std::bit_ceil(std::max(4 * taps.size(), toFrames(1, sampleRateHz)));
    const std::vector<Complex> bins = forwardFft(taps, size);
    const double binHz = sampleRateHz / static_cast<double>(size);
    BinLevels levels;
    std::size_t next = 0;
    for (const double frequencyHz : nearHz) {
        const auto nearest = std::min(static_cast<std::size_t>(std::llround(frequencyHz / binHz)), size / 2);
        // Cutting a response short makes ripples that can be narrower than the grid.
        for (next = frequencyHz < 200 ? next : std::max(next, nearest); next <= nearest; ++next) {
            levels.frequenciesHz.push_back(static_cast<double>(next) * binHz);
            levels.levelsDb.push_back(gainToDb(bins[next]));
        }
    }
    return levels;
}

} // namespace polewright
