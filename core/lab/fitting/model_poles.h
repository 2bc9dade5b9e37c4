#pragma once

#include "core/design/preparation/preparation.h"
#include "core/lab/fitting/brandenstein_unbehauen.h"
// Any pole method, for filters that imitate responses.
namespace polewright {

/// The user's lambda, or the one that resolves this frequency best.
double lambdaFor(const DesignSettings& settings, double centreHz, double sampleRateHz);

/// The settings' band, or the audible one, within what the measurements and the rate cover. @throws Error
Band labBand(const DesignSettings& settings, std::span<const Measurement* const> measurements,
             double sampleRateHz);

/// The poles that a method finds for an equalizer.
PoleSet equalizerPoles(const PreparedResponse& prepared, PoleMethod method, const JobControl& control);

struct PoleRequest {
    PoleMethod method;
    DesignSettings settings; ///< For the number of sections, the smoothing, and the method's own.
    double sampleRateHz = 0;
    Band band;
    std::size_t firTaps = 0;
    bool isForTime = true; ///< Whether the error is that of the impulse response.
};

/// One set for all the responses. The methods that look at levels see their mean power.
/// @throws Error, Cancelled
PoleSet commonPoles(const Responses& responses, const PoleRequest& request, const JobControl& control);

} // namespace polewright
