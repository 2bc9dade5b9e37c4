#pragma once

#include "core/measure/quality/noise.h"
#include "core/measure/sweeps/deconvolution.h"
#include "core/measure/sweeps/timing_marks.h"

namespace polewright {

/// One sweep in a recording that is on the player's clock.
struct PassLocation {
    double startSeconds = 0; ///< Where the sweep's first sample arrives.
    double fromSeconds = 0;  ///< The stretch that holds this sweep and no other sound of the programme.
    double toSeconds = 0;
    MarkReading marks;
    bool hasOwnMarks = false; ///< They took the same way as the sweep.
};

struct PassResult {
    ImpulseResponse response;
    double firstSampleSeconds = 0; ///< The response's delay from the start of the recording.
    double peakSeconds = 0;        ///< Likewise, of its peak.
    double recordingPeakDbfs = 0;
    double peakToNoiseDb = 0;
    NoiseFindings noise;
    SweepQuality quality; ///< Without the bands, which are in `noise`.
    std::optional<UnusableBand> cut;
    std::vector<Message> warnings; ///< Faults of this sweep, which a repeat need not share.
};

/// @param recording At the sweep's rate. @param original As it was recorded, where clipping can still be
/// seen.
/// @throws Error if the response would be wrong.
PassResult analysePass(const Signal& recording, const Signal& original, const Programme& programme,
                       const PassLocation& location, std::span<const Calibration> calibrations);

} // namespace polewright
