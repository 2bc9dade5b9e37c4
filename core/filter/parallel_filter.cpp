#include "core/filter/parallel_filter.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/signal.h"

#include <functional>
#include <iterator>

namespace polewright {
namespace {

/// An FIR part ripples evenly. Of a very long one, only the highest ripples are worth a look.
std::vector<double> rippleGridHz(const ParallelFilter& filter)
{
    constexpr std::size_t mostEvenTaps = 2048;
    constexpr std::size_t highestBins = 256;
    if (filter.fir.size() <= mostEvenTaps)
        return evenSteps(0, filter.sampleRateHz / 2, 256 + 4 * filter.fir.size());
    std::vector<double> gridHz = evenSteps(0, filter.sampleRateHz / 2, 256);
    const std::size_t size = fastFftSize(8 * filter.fir.size());
    std::vector<std::pair<double, double>> bins;
    for (const Complex bin : forwardFft(filter.fir, size))
        bins.emplace_back(std::norm(bin),
                          filter.sampleRateHz * static_cast<double>(bins.size()) / static_cast<double>(size));
    std::ranges::partial_sort(bins, bins.begin() + highestBins, std::greater{});
    for (std::size_t i = 0; i < highestBins; ++i)
        gridHz.push_back(bins[i].second);
    return gridHz;
}

/// Ternary search for the top of the one peak between two frequencies.
double topOfPeakDb(const ParallelFilter& filter, double lowHz, double highHz)
{
    for (int round = 0; round < 20; ++round) {
        const double thirdHz = (highHz - lowHz) / 3;
        if (std::norm(filter.responseAt(lowHz + thirdHz)) < std::norm(filter.responseAt(highHz - thirdHz)))
            lowHz += thirdHz;
        else
            highHz -= thirdHz;
    }
    return gainToDb(filter.responseAt((lowHz + highHz) / 2));
}

} // namespace

Complex ParallelFilter::responseAt(double frequencyHz) const
{
    const Complex delay = unitDelayAt(frequencyHz, sampleRateHz);
    Complex sum;
    for (const Section& section : sections)
        sum += section.responseAt(delay);
    for (std::size_t tap = fir.size(); tap-- > 0;)
        sum = sum * delay + fir[tap];
    return sum;
}

std::vector<double> ParallelFilter::levelsDb(std::span<const double> frequenciesHz) const
{
    return mapped(frequenciesHz, [this](double frequencyHz) { return gainToDb(responseAt(frequencyHz)); });
}

std::vector<double> ParallelFilter::revealingFrequenciesHz() const
{
    const double nyquistHz = sampleRateHz / 2;
    std::vector<double> gridHz = logGridHz({0.1, nyquistHz}, 48);
    std::ranges::copy(rippleGridHz(*this), std::back_inserter(gridHz));
    for (const Section& section : sections) {
        const Complex pole = section.poles.poles()[0];
        for (const double halfWidths : {-2.0, -1.0, -0.4, 0.0, 0.4, 1.0, 2.0}) {
            const double angleRad = std::abs(std::arg(pole)) + halfWidths * (1 - std::abs(pole));
            gridHz.push_back(std::clamp(toFrequencyHz(angleRad, sampleRateHz), 0.0, nyquistHz));
        }
    }
    std::ranges::sort(gridHz);
    gridHz.erase(std::unique(gridHz.begin(), gridHz.end()), gridHz.end());
    return gridHz;
}

std::size_t ParallelFilter::ringFrames() const
{
    double frames = 0;
    for (const Section& section : sections) {
        for (const Complex pole : section.poles.poles())
            frames = std::max(frames, 2 + std::log(dbToGain(-100)) / std::log(std::abs(pole)));
    }
    return fir.size() + static_cast<std::size_t>(std::min(frames, 10 * sampleRateHz));
}

double ParallelFilter::peakGainDb() const
{
    const std::vector<double> gridHz = revealingFrequenciesHz();
    const std::vector<double> gainsDb = levelsDb(gridHz);
    double peakDb = std::ranges::max(gainsDb);
    // A long FIR part has thousands of ripples, so only those are searched that could be highest.
    std::vector<std::pair<double, std::size_t>> peaks;
    for (std::size_t i = 1; i + 1 < gridHz.size(); ++i) {
        const double stepDb = gainsDb[i] - std::min(gainsDb[i - 1], gainsDb[i + 1]);
        if (gainsDb[i] > peakDb - 1 && gainsDb[i] > gainsDb[i - 1] && gainsDb[i] >= gainsDb[i + 1])
            peaks.emplace_back(gainsDb[i] + stepDb / 4, i);
    }
    std::ranges::sort(peaks, std::greater{});
    peaks.resize(std::min(peaks.size(), 32 + 2 * sections.size()));
    for (const auto& [boundDb, i] : peaks)
        peakDb = std::max(peakDb, topOfPeakDb(*this, gridHz[i - 1], gridHz[i + 1]));
    return peakDb;
}

bool ParallelFilter::isStableAndFinite() const
{
    return std::ranges::all_of(fir, [](double tap) { return std::isfinite(tap); }) &&
           std::ranges::all_of(sections, [](const Section& section) {
               return std::isfinite(section.b0) && std::isfinite(section.b1) && section.poles.isStable();
           });
}

std::vector<double> ParallelFilter::poleFrequenciesHz() const
{
    return mapped(sections, [this](const Section& section) {
        return toFrequencyHz(section.poles.angleRad(), sampleRateHz);
    });
}

std::vector<double> ParallelFilter::process(std::span<const double> input) const
{
    std::vector<double> output(input.size());
    for (std::size_t tap = 0; tap < fir.size(); ++tap) {
        for (std::size_t n = tap; n < input.size(); ++n)
            output[n] += fir[tap] * input[n - tap];
    }
    for (const Section& section : sections) {
        double last = 0;
        double beforeLast = 0;
        for (std::size_t n = fir.size(); n < input.size(); ++n) {
            const double state =
                input[n - fir.size()] - section.poles.a1 * last - section.poles.a2 * beforeLast;
            output[n] += section.b0 * state + section.b1 * last;
            beforeLast = last;
            last = state;
        }
    }
    return output;
}

ParallelFilter ParallelFilter::followedBy(std::span<const double> taps) const
{
    expects(!fir.empty() && !taps.empty());
    // Once the taps have passed, each section rings freely, and two samples tell how.
    const std::size_t length = taps.size() + fir.size() - 1;
    ParallelFilter series{sampleRateHz, process(cutFrames(taps, 0, length)), {}};
    for (const Section& section : sections) {
        const ParallelFilter alone{sampleRateHz, std::vector<double>(fir.size()), {section}};
        const std::vector<double> output = alone.process(cutFrames(taps, 0, length + 2));
        series.sections.push_back(
            {output[length], output[length + 1] + section.poles.a1 * output[length], section.poles});
    }
    return series;
}

void ParallelFilter::scale(double gain)
{
    for (double& tap : fir)
        tap *= gain;
    for (Section& section : sections) {
        section.b0 *= gain;
        section.b1 *= gain;
    }
}

ParallelFilter ringingOf(std::span<const PolePair> poles, double sampleRateHz)
{
    return {sampleRateHz, {}, mapped(poles, [](PolePair pair) { return Section{1, 0, pair}; })};
}

double preampDbForPeak(double peakGainDb)
{
    const double hundredths = std::ceil(peakGainDb * 100 - 1e-4);
    return hundredths > 0 ? -hundredths / 100 : 0;
}

} // namespace polewright
