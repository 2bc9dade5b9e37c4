#include "core/measure/sweeps/repeats.h"

#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/delay.h"

#include <bit>

namespace polewright {
namespace {

/// The start of the response, cut to the band and weighted so that every octave counts alike.
std::vector<double> comparablePart(const ImpulseResponse& response, Band band)
{
    const std::size_t frames = toFrames(0.5, response.sampleRateHz);
    const std::size_t size = std::bit_ceil(frames);
    std::vector<Complex> bins = forwardFft(cutFrames(response.samples, 0, frames), size);
    const std::vector<double> binsHz = binFrequenciesHz(size, response.sampleRateHz);
    for (std::size_t i = 0; i < bins.size(); ++i)
        bins[i] *= band.contains(binsHz[i]) ? 1 / std::sqrt(binsHz[i]) : 0;
    return inverseFft(bins);
}

/// How much later the second is than the first, and the power of their difference then, relative to theirs.
struct Likeness {
    double lagFrames = 0;
    double distance = 0;
};

Likeness likenessOf(std::span<const double> first, std::span<const double> second)
{
    const auto reachFrames = std::ssize(first) / 4;
    const auto correlation =
        crossCorrelation(cutFrames(second, -reachFrames, second.size() + reachFrames), first);
    const Peak peak =
        interpolatedPeak(correlation, std::ranges::max_element(correlation) - correlation.begin());
    const double energy = (meanSquare(first) + meanSquare(second)) * static_cast<double>(first.size()) / 2;
    return {peak.frame - static_cast<double>(reachFrames), 2 - 2 * peak.value / (energy + 1e-300)};
}

} // namespace

Average averageRepeats(std::span<const ImpulseResponse> repeats, Band band)
{
    const std::size_t count = repeats.size();
    if (count == 1)
        return {repeats.front(), {0}};
    const auto parts =
        mapped(repeats, [&](const ImpulseResponse& response) { return comparablePart(response, band); });
    std::vector<std::vector<Likeness>> likeness(count, std::vector<Likeness>(count));
    std::vector<double> sums(count);
    double leastDistance = 2;
    for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            const Likeness pair = likeness[i][j] = likenessOf(parts[i], parts[j]);
            likeness[j][i] = {-pair.lagFrames, pair.distance};
            sums[i] += pair.distance;
            sums[j] += pair.distance;
            leastDistance = std::min(leastDistance, pair.distance);
        }
    }

    // Past half of their own power, two responses are of different places, and their sum would be a comb
    // filter.
    const std::vector<Likeness>& toTypical = likeness[std::ranges::min_element(sums) - sums.begin()];
    const double limit = std::clamp(10 * leastDistance, dbToPower(-25), 0.5);
    Average average{{{}, repeats.front().sampleRateHz}};
    for (std::size_t i = 0; i < count; ++i) {
        if (toTypical[i].distance <= limit)
            average.used.push_back(i);
    }
    std::vector<double>& sum = average.response.samples;
    sum.resize(repeats[average.used.front()].samples.size());
    const double share = 1 / static_cast<double>(average.used.size());
    for (const std::size_t i : average.used) {
        const auto aligned = shifted(cutFrames(repeats[i].samples, 0, sum.size()),
                                     -likeness[average.used.front()][i].lagFrames);
        std::ranges::transform(sum, aligned, sum.begin(),
                               [share](double total, double sample) { return total + share * sample; });
    }
    return average;
}

} // namespace polewright
