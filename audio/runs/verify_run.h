#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/measure_settings.h"
#include "core/design/assessment/verification.h"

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

} // namespace polewright
