#pragma once

#include "core/measure/quality/uncertainty.h"

namespace polewright {

/// By how much the sweep's response differs in shape from the probe's, beyond what noise explains. A limiter
/// or a gain control follows a sweep from one frequency to the next, but turns all of a noise down alike.
/// @param heard The recording, from where the response's first sample would answer the probe's first.
/// @pre It goes on for 0.2 s after the probe has been heard.
/// @param response Without calibrations. @return 0 if too little can be compared.
double bendAgainstProbeDb(const Signal& heard, const Signal& probe, const ImpulseResponse& response,
                          std::span<const BandUncertainty> bands, Band usable);

} // namespace polewright
