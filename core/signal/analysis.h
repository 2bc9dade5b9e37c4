#pragma once

#include "core/base/message.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/measurement.h"

#include <optional>

namespace polewright {

/// The steps from a measurement to a curve, in their order. Each is skipped unless it is set.
struct AnalysisSettings {
    Gate gate; ///< For impulse responses that have none of their own.
    std::optional<double> dipLimitDb;
    std::optional<Stepwise> smoothing; ///< N means 1/N octave.

    bool operator==(const AnalysisSettings&) const = default;
};

/// An impulse response without a gate of its own takes this one, unless it is open.
Measurement withFallbackGate(Measurement position, const Gate& gate);

/// The impulse response through its own gate. @throws Error if it is a frequency response.
ImpulseResponse gatedResponse(const Measurement& position);

/// The same for the figures of a decay: it is only cut off, since a fade would pass for a faster decay.
ImpulseResponse responseUpToGate(const Measurement& position, double frequencyHz);

/// The frequencies that every one of the positions covers. @throws Error if there are none.
Band commonRange(std::span<const Measurement> positions);

/// The shortest gate that the positions have or were taken through, or that the settings have. For a
/// frequency response, which no gate changes, theirs is the user's word on how it was made.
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
