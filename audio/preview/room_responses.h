#pragma once

#include "core/signal/measurement.h"

#include <memory>

namespace polewright {

/// Measurements as impulse responses to listen through: from just before the sound arrives, for at most
/// 1.5 s. With a timing reference they keep their delays to each other. A frequency response gets its minimum
/// phase.
std::vector<ImpulseResponse> roomResponses(std::span<const std::shared_ptr<const Measurement>> room,
                                           double sampleRateHz);

} // namespace polewright
