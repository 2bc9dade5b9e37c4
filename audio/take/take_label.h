#pragma once

#include "audio/take/route.h"
#include "core/signal/measurement.h"

namespace polewright {

/// Notes the devices, the date and the user's notes in a measurement. @param microphone From 0.
void labelTake(Measurement& measurement, const Route& route, const MeasureSettings& settings,
               std::size_t microphone);

} // namespace polewright
