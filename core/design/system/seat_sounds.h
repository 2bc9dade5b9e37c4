#pragma once

#include "core/base/cancellation.h"
#include "core/design/settings/settings.h"
#include "core/design/system/system.h"

// A system's measurements as complex responses on one grid and one time axis, ready to be summed.
namespace polewright {

/// The response at the frequencies, timed from the measurement's reference.
/// @param windowCycles A frequency-dependent window for an impulse response, which otherwise keeps a second.
/// @throws Error if it has no phase.
std::vector<Complex> timedResponse(const Measurement& measurement, std::span<const double> frequenciesHz,
                                   std::optional<double> windowCycles = {});

struct SeatSounds {
    std::vector<double> frequenciesHz;
    std::vector<std::string> seats; ///< Those at which the outputs share their timing. The main one is first.
    std::vector<double> weights;
    std::vector<std::vector<std::vector<Complex>>> byOutput; ///< And then by seat.
    std::vector<double> arrivalsMs;                          ///< Of each output at the main seat.
};

/// Whether the takes' own records say that they share a time zero.
bool sharesTiming(std::span<const Measurement* const> measurements);

/// @throws Error with the output and the cause if a sum is asked of measurements with no phase or no common
/// timing.
void requireSummable(const System& system, const DesignSettings& project);

/// For a described system that is measured. Without a common timing, its measurements of outputs playing
/// together give their offsets. @throws Error, Cancelled
SeatSounds seatSoundsOf(const System& system, const DesignSettings& project, double sampleRateHz,
                        const Cancellation& cancellation = {});

} // namespace polewright
