#pragma once

#include "core/base/cancellation.h"
#include "core/design/settings/settings.h"
#include "core/design/system/system.h"

// A system's measurements as complex responses on one grid and one time axis, ready to be summed.
namespace polewright {

/// The response at the frequencies, timed from the measurement's reference.
/// @param window Of an impulse response, which otherwise keeps a second.
/// @throws Error if it has no phase.
std::vector<Complex> timedResponse(const Measurement& measurement, std::span<const double> frequenciesHz,
                                   const Gate& window = {});

/// How the sum of some outputs, with the offsets that were found, matches their measurement together.
struct TogetherMatch {
    std::vector<OutputId> outputs;
    std::vector<double> offsetsMs;  ///< By which each comes later than its file says, against the first.
    Band measured;                  ///< Where all of them were.
    Band band;                      ///< Where they overlap.
    double errorDb = 0;             ///< The mean there.
    double unshiftedErrorDb = 0;    ///< The same with no offset.
    std::vector<double> measuredDb; ///< On the sounds' grid, like the next.
    std::vector<double> matchedDb;
};

struct SeatSounds {
    std::vector<double> frequenciesHz;
    std::vector<std::string> seats; ///< Those at which the outputs share their timing. The main one is first.
    std::vector<double> weights;
    std::vector<std::vector<std::vector<Complex>>> byOutput; ///< And then by seat.
    std::vector<double> arrivalsMs;                          ///< Of each output at the main seat.
    std::vector<TogetherMatch> matches;

    /// For each of the frequencies, the place of the nearest in the grid.
    [[nodiscard]] std::vector<std::size_t> placesNear(std::span<const double> atHz) const;
    /// The system's seats in the order of these.
    [[nodiscard]] std::vector<Seat> seatsIn(const System& system) const;
};

/// What an output's sounds are seen through. Only a driver's window is that of its settings.
Gate soundWindowOf(const System& system, const DesignSettings& project, const Output& output);

/// A driver's table without phase is given the minimum phase of its levels.
bool lacksPhase(const Output& output);

/// Whether the takes' own records say that they share a time zero.
bool sharesTiming(std::span<const Measurement* const> measurements);

/// @throws Error with the output and the cause if a sum is asked of measurements with no common timing, or
/// with no phase unless they are a driver's.
void requireSummable(const System& system, const DesignSettings& project);

/// For a described system that is measured. Without a common timing, its measurements of outputs playing
/// together give their offsets. @throws Error, Cancelled
SeatSounds seatSoundsOf(const System& system, const DesignSettings& project, double sampleRateHz,
                        const Cancellation& cancellation = {});

} // namespace polewright
