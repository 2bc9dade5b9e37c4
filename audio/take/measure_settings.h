#pragma once

#include "audio/take/through.h"
#include "core/base/message.h"
#include "core/measure/calibration.h"
#include "core/measure/stimulus/programme.h"

namespace polewright {

/// Everything that decides a measurement, for the window and the command line alike.
struct MeasureSettings {
    std::string outputDevice; ///< As AudioSystem::find takes it. Empty if another player makes the sound.
    std::string inputDevice;
    ProgrammeSettings programme;
    std::vector<int> inputChannels{1};  ///< The microphones, from 1.
    std::optional<int> loopbackChannel; ///< The input that a cable joins to the output of the timing marks.
    std::optional<double> sampleRateHz; ///< Otherwise 48 kHz where a device offers it.
    bool hasSeparateStreams = false;    ///< Even where one duplex stream would do.
    double countdownSeconds = 0;
    std::string notes;
    std::optional<Through>
        through; ///< Then the programme has one channel, which only gives the take its number.
    /// One for each microphone, or one for all, or none.
    std::vector<InputCalibration> calibrations;

    /// The microphones, and then the loopback.
    [[nodiscard]] std::vector<int> recordedChannels() const;
    /// @param microphone From 0.
    [[nodiscard]] InputCalibration calibrationOf(std::size_t microphone) const;
    /// The name of the output on that channel, or else its number.
    [[nodiscard]] Message titleOf(int channel) const;
    /// Leaves the first loudspeaker and the first microphone.
    void keepFirstPath();
    /// @throws UsageError if settings contradict each other.
    void requireConsistent() const;
};

} // namespace polewright
