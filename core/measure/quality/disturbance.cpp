#include "core/measure/quality/disturbance.h"

namespace polewright {
namespace {

constexpr int fewestBands = 3; ///< A bang is broad, while chance lifts a narrow band or two.
constexpr double longestEventSeconds = 2;

class EventFinder {
public:
    EventFinder(const BandPowers& heard, std::span<const double> steadyPowers, double sweepPower,
                const SweepPassage& passage)
        : m_heard(heard), m_steadyPowers(steadyPowers), m_sweepPower(sweepPower), m_passage(passage)
    {
    }

    /// By band, what rose above all that was there before the onset; 0 where nothing did, or it cannot be
    /// seen.
    [[nodiscard]] std::vector<double> excessAt(std::size_t block, std::size_t onset, double factor) const
    {
        std::vector<double> excess(m_heard.bands.size());
        const double seconds = m_heard.middleSeconds(block);
        const double sweepHz = m_passage.track.frequencyHzAt(seconds - m_passage.startSeconds);
        for (std::size_t band = 0; band < excess.size(); ++band) {
            const auto& [centreHz, meanSquares] = m_heard.bands[band];
            const auto gapBlocks = static_cast<std::size_t>((0.1 + 3 / centreHz) / m_heard.blockSeconds);
            if (centreHz < 24 || onset <= gapBlocks)
                continue;
            // A fast sweep passes within the gap, and its decay must not count as a rise.
            const auto [fromSeconds, toSeconds] = m_passage.seconds(centreHz);
            const double knownSeconds =
                std::max(toSeconds, (fromSeconds + toSeconds) / 2 +
                                        static_cast<double>(gapBlocks + 1) * m_heard.blockSeconds);
            if (seconds > fromSeconds && m_heard.middleSeconds(onset) < knownSeconds)
                continue;
            const std::size_t recent = std::min<std::size_t>(6, onset - gapBlocks);
            const double before =
                std::max(peakValue(std::span(meanSquares).subspan(onset - gapBlocks - recent, recent)),
                         m_steadyPowers[band]);
            // Ahead of the sweep lie its harmonics, which are strongest in the deep bass.
            const bool isAhead = seconds <= fromSeconds && centreHz < 12 * sweepHz;
            const double harmonics =
                isAhead ? m_sweepPower * (sweepHz < 40 ? 1 : 0.03) * (centreHz < 6 * sweepHz ? 1 : 0.1) : 0;
            if (meanSquares[block] > factor * before + harmonics)
                excess[band] = meanSquares[block] - before;
        }
        return excess;
    }

    /// Carries what was seen into the other bands, but never above what they hold.
    [[nodiscard]] std::vector<double> filledIn(const std::vector<double>& excess, std::size_t block) const
    {
        std::vector<double> filled(excess.size());
        for (const bool isUpward : {true, false}) {
            double carried = 0;
            for (std::size_t k = 0; k < excess.size(); ++k) {
                const std::size_t band = isUpward ? k : excess.size() - 1 - k;
                carried = excess[band] > 0 ? excess[band]
                                           : std::min(carried, m_heard.bands[band].meanSquares[block]);
                filled[band] = std::max(filled[band], carried);
            }
        }
        return filled;
    }

private:
    const BandPowers& m_heard;
    std::span<const double> m_steadyPowers;
    double m_sweepPower;
    SweepPassage m_passage;
};

} // namespace

BandPowers suddenPowers(const BandPowers& heard, std::span<const double> steadyPowers, double sweepPower,
                        const SweepPassage& passage)
{
    BandPowers sudden = heard;
    for (BandPowers::Row& row : sudden.bands)
        std::ranges::fill(row.meanSquares, 0.0);
    const EventFinder finder(heard, steadyPowers, sweepPower, passage);
    const auto isBroad = [](const std::vector<double>& excess) {
        return std::ssize(excess) - std::ranges::count(excess, 0.0) >= fewestBands;
    };
    const std::size_t blocks = heard.bands.front().meanSquares.size();
    for (std::size_t onset = 0; onset < blocks; ++onset) {
        // A room's decay never rises tenfold.
        if (!isBroad(finder.excessAt(onset, onset, 10)))
            continue;
        for (std::size_t block = onset;
             block < blocks && heard.middleSeconds(block - onset) < longestEventSeconds; ++block) {
            const std::vector<double> excess = finder.excessAt(block, onset, 4);
            if (!isBroad(excess))
                break;
            const std::vector<double> filled = finder.filledIn(excess, block);
            for (std::size_t band = 0; band < filled.size(); ++band) {
                double& own = sudden.bands[band].meanSquares[block];
                own = std::max(own, filled[band]);
            }
        }
    }
    return sudden;
}

} // namespace polewright
