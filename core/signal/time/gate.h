#pragma once

#include "core/signal/signal.h"
#include "core/signal/spectrum.h"

#include <algorithm>
#include <cstdint>
#include <optional>

namespace polewright {

enum class GateShape : std::uint8_t {
    Tukey, ///< Level, but for the outer quarter of each side.
    Rectangular,
    Hann,
    BlackmanHarris
};

/// The part of an impulse response that counts, around its onset.
struct Gate {
    std::optional<double> lengthMs; ///< After the onset.
    double leadMs = 20;             ///< Before the onset, where there is a length.
    std::optional<double> cycles;   ///< A frequency-dependent window (FDW), on top of any length.
    GateShape shape = GateShape::Tukey;

    [[nodiscard]] bool isOpen() const { return !lengthMs && !cycles; }
    /// The shorter of the fixed length and the FDW's.
    [[nodiscard]] std::optional<double> lengthMsAt(double frequencyHz) const
    {
        return cycles ? std::min(1000 * *cycles / frequencyHz, lengthMs.value_or(1e9)) : lengthMs;
    }
    /// Of the fixed part, at a time after the onset.
    [[nodiscard]] double gainAt(double timeMs) const;

    bool operator==(const Gate&) const = default;
};

/// Through the gate's fixed part. Time zero stays where it was.
ImpulseResponse windowed(ImpulseResponse response, Gate gate);

/// Through all of the gate, with the same time zero.
ImpulseResponse gated(ImpulseResponse response, const Gate& gate);

/// The lowest frequency of which a gate holds a whole cycle.
inline double lowestValidHz(double lengthMs)
{
    return 1000 / lengthMs;
}

/// The response at each frequency, seen through a Hann window that is centred on the onset and falls to zero
/// after so many cycles of that frequency. Time zero is the onset.
Spectrum frequencyDependentWindow(const ImpulseResponse& response, double cycles,
                                  std::span<const double> atHz);

/// From 1 Hz up, and close enough for straight lines between them.
std::vector<double> gridForCyclesHz(double cycles, double sampleRateHz);

} // namespace polewright
