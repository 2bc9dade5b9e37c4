#pragma once

#include "core/base/cancellation.h"
#include "core/measure/calibration.h"
#include "core/measure/stimulus/programme.h"
#include "core/measure/sweeps/recording.h"

namespace polewright {

/// One loudspeaker at one microphone.
struct SweepResult {
    Measurement measurement;
    double peakDelaySeconds = 0; ///< From the start of the programme to its arrival in the recording.
    std::optional<double> referenceDelaySeconds; ///< From the timing reference to the peak.
    std::optional<double> driftPpm;              ///< What was removed, if the marks told it.
    double recordingPeakDbfs = 0;
    double peakToNoiseDb = 0;
    std::size_t sweepsAveraged = 1;
    bool isCheckedForLoss = false; ///< Timing marks on both sides vouch for every sample.
};

struct SweepAnalysisSettings {
    InputCalibration calibration;
    Playings playings = Playings::LoudspeakersInTurn;
};

/// The impulse response of each loudspeaker that played, with clock drift removed and repeats averaged.
/// Several recordings are repeats of each other. What is doubtful is in each take's warnings.
/// @throws Error if a response would be wrong. @throws Cancelled
std::vector<SweepResult> analyseSweeps(std::span<const Recording> recordings, const Programme& programme,
                                       const SweepAnalysisSettings& settings = {},
                                       const Cancellation& cancellation = {});

} // namespace polewright
