#pragma once

#include "core/base/option.h"
#include "core/signal/time/gate.h"

namespace polewright {

/// For a measurement's own gate, and for a design's.
std::span<const Option<Gate>> gateOptions();

/// Such as "gated to 5 ms, Hann". Empty for one that is open.
std::string gateText(const Gate& gate);

} // namespace polewright
