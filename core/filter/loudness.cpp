#include "core/filter/loudness.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

#include <numeric>

namespace polewright {
namespace {

constexpr int loudnessBandsPerOctave = 48;

/// The analogue prototypes of the standard's two filters: a shelf of 4 dB, and a high-pass.
double kWeightPower(double frequencyHz)
{
    const Complex shelf(0, frequencyHz / 1682);
    const Complex cut(0, frequencyHz / 38.1);
    const double root2 = std::numbers::sqrt2;
    return std::norm((1.0 + shelf * (dbToGain(2) * root2 + shelf * dbToGain(4))) /
                     (1.0 + shelf * (root2 + shelf)) * cut * cut / (1.0 + cut * (2.0 + cut)));
}

} // namespace

LoudnessSpectrum::LoudnessSpectrum(std::span<const std::vector<double>> excerpts, double sampleRateHz)
{
    const std::vector<double> binsHz = binFrequenciesHz(excerptFrames, sampleRateHz);
    std::vector<double> powers(binsHz.size());
    for (std::vector<double> excerpt : excerpts) {
        fadeIn(std::span(excerpt).first(excerptFrames / 2));
        fadeOut(std::span(excerpt).last(excerptFrames / 2));
        std::ranges::transform(powers, forwardFft(excerpt, excerptFrames), powers.begin(),
                               [](double power, Complex bin) { return power + std::norm(bin); });
    }
    // A trace of pink noise stands for whatever the excerpts missed.
    const double trace = 1e-6 * std::reduce(powers.begin(), powers.end()) + 1e-12;
    for (std::size_t i = 1; i < binsHz.size() && binsHz[i] < 20'000;) {
        const double endHz = binsHz[i] * std::exp2(1.0 / loudnessBandsPerOctave);
        double weight = 0;
        double moment = 0;
        for (; i < binsHz.size() && binsHz[i] < endHz; ++i) {
            const double own = (powers[i] + trace / static_cast<double>(i)) * kWeightPower(binsHz[i]);
            weight += own;
            moment += own * binsHz[i];
        }
        m_frequenciesHz.push_back(moment / weight);
        m_weights.push_back(weight);
    }
    const double total = std::reduce(m_weights.begin(), m_weights.end());
    for (double& weight : m_weights)
        weight /= total;
}

std::vector<double> LoudnessSpectrum::powerGains(const ImpulseResponse& response) const
{
    const std::size_t size = fastFftSize(std::max(2 * response.samples.size(), 4 * excerptFrames));
    return smooth(spectrumOf(response, size), Stepwise::constant(loudnessBandsPerOctave), m_frequenciesHz)
        .powers();
}

double LoudnessSpectrum::loudnessGain(std::span<const double> powerGains) const
{
    return std::inner_product(m_weights.begin(), m_weights.end(), powerGains.begin(), 0.0);
}

} // namespace polewright
