#include "core/signal/frequency/band_powers.h"

#include "core/signal/numerics/fft.h"

#include <bit>

namespace polewright {
namespace {

/// The band is moved down in frequency, where a short inverse FFT holds it.
std::vector<double> powersOfBand(std::span<const Complex> bins, double binHz, double centreHz, int fraction,
                                 double blockSeconds, std::size_t blocks)
{
    const double ratio = std::exp2(1.0 / fraction);
    const auto first = static_cast<std::size_t>(std::ceil(centreHz / ratio / binHz));
    const auto end = std::min(static_cast<std::size_t>(centreHz * ratio / binHz) + 1, bins.size());
    const auto marginBins = static_cast<std::size_t>(2 / blockSeconds / binHz) + 1; // Two cycles in a block.
    const std::size_t size = 2 * std::bit_ceil(end - std::min(first, end) + 2 * marginBins);
    const double scale = static_cast<double>(size) / static_cast<double>(2 * (bins.size() - 1));
    std::vector<Complex> moved(size / 2 + 1);
    for (std::size_t i = first; i < end; ++i)
        moved[marginBins + i - first] =
            bins[i] * scale *
            std::cos(fraction * pi / 2 * std::log2(static_cast<double>(i) * binHz / centreHz));

    const std::vector<double> samples = inverseFft(moved);
    const double blockFrames = blockSeconds * binHz * static_cast<double>(size);
    std::vector<double> meanSquares(blocks);
    for (std::size_t block = 0; block < blocks; ++block) {
        const auto from = static_cast<std::size_t>(static_cast<double>(block) * blockFrames);
        const auto to = static_cast<std::size_t>(static_cast<double>(block + 1) * blockFrames);
        meanSquares[block] = meanSquare(std::span(samples).subspan(from, to - from));
    }
    return meanSquares;
}

} // namespace

BandPowers bandPowers(const Signal& signal, Band range, double blockSeconds, int fraction, int stepsPerOctave)
{
    const std::size_t size = fastFftSize(signal.samples.size() + toFrames(0.5, signal.sampleRateHz));
    const std::vector<Complex> bins = forwardFft(signal.samples, size);
    const auto blocks = static_cast<std::size_t>(signal.durationSeconds() / blockSeconds);
    BandPowers powers{blockSeconds};
    for (auto step = static_cast<int>(std::ceil(stepsPerOctave * std::log2(range.lowHz / 1000)));; ++step) {
        const double centreHz = 1000 * std::exp2(static_cast<double>(step) / stepsPerOctave);
        if (centreHz > std::min(range.highHz, signal.sampleRateHz / 2))
            return powers;
        powers.bands.push_back({centreHz, powersOfBand(bins, signal.sampleRateHz / static_cast<double>(size),
                                                       centreHz, fraction, blockSeconds, blocks)});
    }
}

} // namespace polewright
