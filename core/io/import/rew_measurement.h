#pragma once

#include "core/io/import/java_stream.h"
#include "core/signal/measurement.h"

namespace polewright {

/// One of REW's, with its impulse response and window where those give the curve that REW shows, and
/// otherwise as that curve. @param data A roomeqwizard.MeasData. @param path Only for messages. @throws Error
Measurement rewMeasurementOf(const JavaObject& data, const std::filesystem::path& path);

std::string rewNameOf(const JavaObject& data);

} // namespace polewright
