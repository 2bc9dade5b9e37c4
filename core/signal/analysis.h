#pragma once

#include "core/base/message.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/measurement.h"
#include "core/signal/time/window.h"

#include <optional>

namespace polewright {

/// The steps from a measurement to a curve, in their order. Each is skipped unless it is set.
struct AnalysisSettings {
    std::optional<double> windowMs;          ///< After the onset. Frequency responses cannot be windowed.
    double windowLeadMs = usualWindowLeadMs; ///< Before the onset, where there is a window.
    std::optional<double> windowCycles;      ///< A frequency-dependent window.
    std::optional<double> dipLimitDb;
    std::optional<Stepwise> smoothing; ///< N means 1/N octave.

    bool operator==(const AnalysisSettings&) const = default;
};

/// @throws Error if it is a frequency response.
const ImpulseResponse& requireImpulseResponse(const Measurement& position);

/// The frequencies that every one of the positions covers. @throws Error if there are none.
Band commonRange(std::span<const Measurement> positions);

/// The shortest window that the positions were taken through, or that the settings have. For a frequency
/// response, which no window changes, theirs is the user's word on how it was made.
std::optional<double> gateMsOf(std::span<const Measurement> positions, const AnalysisSettings& settings = {});

/// The windowed spectrum, neither dip-limited nor smoothed, at a resolution that loses nothing. Several
/// positions are brought to one level and averaged by power with their weights, which leaves no phase.
Spectrum windowedSpectrum(std::span<const Measurement> positions, const AnalysisSettings& settings);

/// Every step of the settings. A frequency response keeps its points; an impulse response comes at the bins
/// of its FFT or, if smoothed, at 100 points an octave. Its phase counts from the timing reference, or else
/// from the first sample.
Spectrum analyse(std::span<const Measurement> positions, const AnalysisSettings& settings,
                 SmoothingKind kind = SmoothingKind::Power);

/// Whether the positions' levels are calibrated sound pressure levels.
bool isInDbSpl(std::span<const Measurement> positions);

/// The warnings that the positions got when they were measured.
std::vector<Message> doubtsAbout(std::span<const Measurement> positions);

} // namespace polewright
