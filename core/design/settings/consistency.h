#pragma once

#include "core/design/settings/settings.h"

namespace polewright {

/// @throws UsageError with the reason, if settings contradict each other.
void requireConsistent(const DesignSettings& settings);

} // namespace polewright
