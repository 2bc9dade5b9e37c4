#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/design/assessment/verification.h"
#include "core/design/settings/settings.h"
#include "core/design/system/system.h"

namespace polewright {

/// The settings with the take's devices where they name none. On the take's input device they get its
/// microphone, and if they have no calibration, the take's.
/// @param keepsMicrophone The user chose the input channel. @throws Error
MeasureSettings settingsOfTake(MeasureSettings settings, const Measurement& earlier, AudioSystem& audio,
                               bool keepsMicrophone = false);

/// For one sweep into an input, over the bands of all the outputs that play it. An output that no high-pass
/// protects gets nothing below its own band. @param input From 0. @pre An output plays it.
MeasureSettings settingsThrough(MeasureSettings settings, const SystemFilter& filter, std::size_t input,
                                const std::string& title = {});

struct Verified {
    Measurement after;
    Verification result;
    std::vector<Message> advice; ///< Of the level check.
};

/// Checks the level and measures, both through the filter, at the first microphone.
/// @param settings From settingsThrough. @throws Error, Cancelled
Verified verify(AudioSystem& audio, const MeasureSettings& settings, const SeatMeasurements& before,
                bool checksLevel, const RunControl& control = {});

/// What a verification of an input is kept under: its position, such as FL, or else its first output's name.
std::string inputTitle(const SystemFilter& filter, std::size_t input);

/// Those that any output plays, from 0.
std::vector<std::size_t> playedInputs(const SystemFilter& filter);

/// A described system's measurements at a seat, on one time axis.
/// @throws Error if the system cannot be right, or they cannot be added up. @throws Cancelled
SeatMeasurements measurementsAt(const System& system, const DesignSettings& design, std::size_t seat,
                                const Cancellation& cancellation = {});

/// No output of a system plays louder than it did for its measurement.
void keepToLevelsOf(const SeatMeasurements& before, MeasureSettings& settings);

} // namespace polewright
