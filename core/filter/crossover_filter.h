#pragma once

#include "core/base/message.h"
#include "core/filter/forms/cascade.h"

namespace polewright {

enum class CrossoverFamily : std::uint8_t { LinkwitzRiley, Butterworth, Bessel };

struct CrossoverType {
    CrossoverFamily family = CrossoverFamily::LinkwitzRiley;
    int order = 4;

    /// "lr4", "bw3", "bessel2".
    [[nodiscard]] std::string name() const;
    /// As a device's menu has it: "Linkwitz-Riley, 24 dB per octave".
    [[nodiscard]] Message title() const;
    bool operator==(const CrossoverType&) const = default;
};

/// lr2, lr4, lr8, bw1 to bw8, and bessel2 to bessel4.
const std::vector<CrossoverType>& crossoverTypes();
/// @throws UsageError if there is no such type.
CrossoverType crossoverTypeNamed(std::string_view name);

/// One side of a crossover, or a protective high-pass. At its frequency a Linkwitz-Riley filter is 6 dB down,
/// and the others 3 dB.
struct CrossoverFilter {
    bool isHighPass = false;
    double frequencyHz = 0;
    CrossoverType type;

    /// "high-pass at 80 Hz (Linkwitz-Riley, 24 dB per octave)".
    [[nodiscard]] Message title() const;
    bool operator==(const CrossoverFilter&) const = default;
};

/// Crossover filters in series. They are made anew for each rate, and never refitted, dropped or bypassed.
using Protection = std::vector<CrossoverFilter>;

/// By the bilinear transform, exact at each filter's frequency.
/// @throws Error if a frequency is too near Nyquist, or beyond it.
BiquadRows protectionRows(const Protection& protection, double sampleRateHz);
/// The response of biquads in series.
Complex responseOf(std::span<const BiquadRow> rows, double frequencyHz, double sampleRateHz);

} // namespace polewright
