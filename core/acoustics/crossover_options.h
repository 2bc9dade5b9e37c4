#pragma once

#include "core/acoustics/subwoofer_alignment.h"
#include "core/base/option.h"

namespace polewright {

using CrossoverOption = Option<CrossoverSettings>;

std::span<const CrossoverOption> crossoverOptions();

} // namespace polewright
