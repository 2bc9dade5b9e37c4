#include "core/measure/quality/codec_cut.h"

#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"

namespace polewright {

std::optional<UnusableBand> findCodecCut(const Spectrum& response, Band sweepBand)
{
    constexpr std::size_t cliffPoints = 8; // A sixth of an octave.
    const std::vector<double> gridHz = logGridHz(sweepBand.within({2500, 0.98 * sweepBand.highHz}), 48);
    if (gridHz.size() <= 2 * cliffPoints)
        return std::nullopt;
    const std::vector<double> levelsDb = smooth(response, Stepwise::constant(36), gridHz).levelsDb();
    const double loudestDb = std::ranges::max(levelsDb);
    for (std::size_t first = 0; first + cliffPoints < gridHz.size(); ++first) {
        const std::span rest = std::span(levelsDb).subspan(first + cliffPoints);
        if (levelsDb[first] < loudestDb - 35 || std::ranges::max(rest) > levelsDb[first] - 20)
            continue;
        std::size_t edge = first;
        while (levelsDb[edge + 1] > levelsDb[first] - 6)
            ++edge;
        // Smoothing carries the cliff this much further down.
        return UnusableBand{{asPrinted(gridHz[edge] * std::exp2(-1.0 / 8), 3), std::ceil(sweepBand.highHz)},
                            BandFault::Cut};
    }
    return std::nullopt;
}

} // namespace polewright
