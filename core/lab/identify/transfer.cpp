#include "core/lab/identify/transfer.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/band_powers.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <bit>
#include <numeric>

namespace polewright {
namespace {

std::vector<double> hannWindowed(std::vector<double> samples)
{
    fadeIn(std::span(samples).first(samples.size() / 2));
    fadeOut(std::span(samples).last(samples.size() / 2));
    return samples;
}

/// From 0 where the recording follows what was played, to 1 where it does so no more than by chance.
double doubtAt(const Transfer& transfer, std::size_t bin)
{
    constexpr std::size_t reach = 16;
    const std::size_t first = bin - std::min(bin, reach);
    const std::size_t end = std::min(bin + reach + 1, transfer.playedPowers.size());
    double coherences = 0;
    for (std::size_t i = first; i < end; ++i)
        coherences += transfer.explainedPowers[i] / transfer.recordedPowers[i];
    // Chance gives one over the number of segments, which is 15 at least.
    return std::clamp(2 - coherences / static_cast<double>(end - first) / 0.15, 0.0, 1.0);
}

} // namespace

Transfer Transfer::between(std::span<const double> played, std::span<const double> recorded,
                           double sampleRateHz)
{
    expects(played.size() == recorded.size());
    const std::size_t size = std::bit_floor(std::min(played.size() / 8, toFrames(1.5, sampleRateHz)));
    Transfer transfer{binFrequenciesHz(size, sampleRateHz), std::vector(size / 2 + 1, 1e-200),
                      std::vector(size / 2 + 1, 1e-200)};
    std::vector<Complex> cross(size / 2 + 1);
    for (std::ptrdiff_t first = 0; first + size <= played.size();
         first += static_cast<std::ptrdiff_t>(size / 2)) {
        const std::vector<Complex> x = forwardFft(hannWindowed(cutFrames(played, first, size)), size);
        const std::vector<Complex> y = forwardFft(hannWindowed(cutFrames(recorded, first, size)), size);
        for (std::size_t i = 0; i < cross.size(); ++i) {
            cross[i] += y[i] * std::conj(x[i]);
            transfer.playedPowers[i] += std::norm(x[i]);
            transfer.recordedPowers[i] += std::norm(y[i]);
        }
    }
    for (std::size_t i = 0; i < cross.size(); ++i)
        transfer.explainedPowers.push_back(std::norm(cross[i]) / transfer.playedPowers[i]);
    const double meanPower = std::reduce(transfer.playedPowers.begin(), transfer.playedPowers.end()) /
                             static_cast<double>(cross.size());
    // Where the music has nothing, as above a codec's cut-off, the bare quotient would be boundless noise.
    for (std::size_t i = 0; i < cross.size(); ++i)
        cross[i] /= transfer.playedPowers[i] + meanPower * (1e-5 + doubtAt(transfer, i));
    transfer.response = inverseFft(cross);
    transfer.leadFrames = size / 8;
    std::ranges::rotate(transfer.response,
                        transfer.response.end() - static_cast<std::ptrdiff_t>(transfer.leadFrames));
    transfer.response.resize(size * 3 / 4);
    return transfer;
}

std::vector<Band> Transfer::unexcited(Band band) const
{
    const std::vector<double> centresHz = logGridHz(band, 3);
    const auto inBands = [&](std::span<const double> powers) {
        return smooth(spectrumFromPowers({frequenciesHz.begin() + 1, frequenciesHz.end()}, powers.subspan(1)),
                      Stepwise::constant(3), centresHz)
            .powers();
    };
    const std::vector<double> played = inBands(playedPowers);
    const std::vector<double> recorded = inBands(recordedPowers);
    const std::vector<double> explained = inBands(explainedPowers);
    std::vector<double> doubtsByBin(playedPowers.size());
    for (std::size_t i = 0; i < doubtsByBin.size(); ++i)
        doubtsByBin[i] = doubtAt(*this, i) + 1e-9;
    const std::vector<double> doubts = inBands(doubtsByBin); // The powers miss a cut-off within a band.
    std::vector<Band> bands;
    for (std::size_t i = 0; i < centresHz.size(); ++i) {
        if (played[i] > 1e-7 * std::ranges::max(played) && explained[i] > 0.5 * recorded[i] &&
            doubts[i] < 0.1)
            continue;
        const Band third{centresHz[i] / std::sqrt(thirdOctaveRatio),
                         i + 1 == centresHz.size() ? band.highHz
                                                   : centresHz[i] * std::sqrt(thirdOctaveRatio)};
        if (!bands.empty() && bands.back().highHz > 0.99 * third.lowHz)
            bands.back().highHz = third.highHz;
        else
            bands.push_back(third);
    }
    return bands;
}

std::vector<double> whiteningFilter(std::span<const double> played, double sampleRateHz,
                                    std::span<const Band> unexcited)
{
    const Transfer own = Transfer::between(played, played, sampleRateHz);
    const std::size_t size = std::bit_floor(std::min(played.size() / 16, toFrames(0.1, sampleRateHz)));
    std::vector<double> binsHz = binFrequenciesHz(size, sampleRateHz);
    binsHz.front() = binsHz[1] / 2;
    const std::vector<double> powers =
        smooth(spectrumFromPowers({own.frequenciesHz.begin() + 1, own.frequenciesHz.end()},
                                  std::span(own.playedPowers).subspan(1)),
               Stepwise::constant(6), binsHz)
            .powers();
    const double peak = std::ranges::max(powers);
    std::vector<Complex> bins(powers.size());
    for (std::size_t i = 0; i < bins.size(); ++i) {
        // There the recording is noise, which would jolt every weight.
        const bool isIdle =
            std::ranges::any_of(unexcited, [&](Band band) { return band.contains(binsHz[i]); });
        bins[i] =
            (i % 2 == 0 ? 1 : -1) * (isIdle ? 0.1 : 1) / std::sqrt(powers[i] / peak + (isIdle ? 1e-3 : 1e-6));
    }
    return hannWindowed(inverseFft(bins));
}

std::vector<double> filteredBy(std::span<const double> samples, std::span<const double> taps)
{
    return cutFrames(convolve(samples, taps), std::ssize(taps) / 2, samples.size());
}

} // namespace polewright
