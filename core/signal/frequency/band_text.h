#pragma once

#include "core/signal/units.h"

#include <optional>
#include <string>
#include <string_view>

namespace polewright {

/// "LO:HI" in Hz, or nothing for "auto". @throws UsageError
std::optional<Band> parseBand(std::string_view text);
std::string formatBand(const std::optional<Band>& band);

} // namespace polewright
