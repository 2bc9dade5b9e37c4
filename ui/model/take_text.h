#pragma once

#include "core/signal/measurement.h"

#include <QString>

namespace polewright {

/// How a measurement was made and what is doubtful about it, a line for each thing that is known.
QString takeText(const Measurement& measurement);

} // namespace polewright
