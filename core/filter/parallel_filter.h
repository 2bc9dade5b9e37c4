#pragma once

#include "core/filter/poles.h"

namespace polewright {

/// (b0 + b1 z^-1) / (1 + a1 z^-1 + a2 z^-2)
struct Section {
    double b0 = 0;
    double b1 = 0;
    PolePair poles;

    /// @param delay z^-1 on the unit circle.
    [[nodiscard]] Complex responseAt(Complex delay) const
    {
        const Complex denominator = poles.denominatorAt(delay);
        return (b0 + b1 * delay) * std::conj(denominator) / std::norm(denominator);
    }
    bool operator==(const Section&) const = default;
};

/// The delayed parallel filter, (9.1) of Bank's thesis:
///   H(z) = sum of fir[m] z^-m  +  z^-fir.size() * sum of the sections.
struct ParallelFilter {
    double sampleRateHz = 0;
    std::vector<double> fir;
    std::vector<Section> sections;

    [[nodiscard]] Complex responseAt(double frequencyHz) const;
    [[nodiscard]] std::vector<double> levelsDb(std::span<const double> frequenciesHz) const;
    /// From 0 Hz to Nyquist, and so close that no peak hides between two: narrow ones lie at the poles.
    [[nodiscard]] std::vector<double> revealingFrequenciesHz() const;
    /// Until the slowest pole has decayed by 100 dB, or for 10 s.
    [[nodiscard]] std::size_t ringFrames() const;
    /// The highest gain from 0 Hz to Nyquist, however narrow its peak.
    [[nodiscard]] double peakGainDb() const;
    [[nodiscard]] bool isStableAndFinite() const;
    [[nodiscard]] std::vector<double> poleFrequenciesHz() const;
    /// The output for an input that starts from rest.
    [[nodiscard]] std::vector<double> process(std::span<const double> input) const;

    /// This filter and an FIR filter in series, with the same poles. @pre Both have taps.
    [[nodiscard]] ParallelFilter followedBy(std::span<const double> taps) const;

    void scale(double gain);

    bool operator==(const ParallelFilter&) const = default;
};

/// A filter that does nothing but ring with these poles, to ask where and for how long they do.
ParallelFilter ringingOf(std::span<const PolePair> poles, double sampleRateHz);

/// The gain ahead of a filter that brings its peak to 0 dB or below, in whole hundredths of a dB.
double preampDbForPeak(double peakGainDb);

} // namespace polewright
