#pragma once

#include "audio/runs/sweep_run.h"
#include "core/design/system/system.h"

namespace polewright {

// Measuring a described system: every output at one seat after another. Seats count from 0.

/// The channel that marks time for all. Unless the settings name one, it is an output with treble if there is
/// any, and of equals the lowest channel. A plain pair, which may be headphones, needs none.
std::optional<int> referenceChannelOf(const System& system, const MeasureSettings& settings);

/// The settings for all outputs, the reference first, each with its own band and level.
/// @throws Error if the system cannot be right.
MeasureSettings settingsForSystem(const System& system, MeasureSettings settings);

/// The same with the microphone at a seat, which only matters in the demo room, and for these outputs.
MeasureSettings settingsAtSeat(const System& system, std::size_t seat, std::span<const OutputId> outputs,
                               MeasureSettings settings);

/// For a run on one output. A described system's keeps to its own band and level.
/// @param id Is 0 where the system is not described.
MeasureSettings settingsForOneOutput(const System& system, OutputId id, MeasureSettings settings);

enum class TakeState : std::uint8_t {
    Missing,
    OutOfStep, ///< It could not be added to new takes: it has another time zero, or only one side is
               ///< simulated.
    Doubtful,
    Good
};

/// Against the takes that these settings would make.
TakeState stateOfTake(const System& system, const Output& output, std::size_t seat,
                      const MeasureSettings& settings);

/// Gets each take, under its seat's name, as soon as it is made.
using OnTake = std::function<void(OutputId, const SweepResult&)>;

/// @param settings From settingsAtSeat. @throws Error, Cancelled
void measureSeat(AudioSystem& audio, const System& system, std::size_t seat, const MeasureSettings& settings,
                 const RunControl& control, const OnTake& onTake);

/// What to do with the microphone before that seat is measured.
Message placementAt(const System& system, std::size_t seat);

} // namespace polewright
