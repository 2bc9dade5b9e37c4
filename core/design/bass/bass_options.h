#pragma once

#include "core/base/option.h"
#include "core/base/option_text.h"
#include "core/design/system/bass_settings.h"

namespace polewright {

using BassOption = Option<BassSettings>;

std::span<const BassOption> bassOptions();

inline constexpr NumberRange lockedGainRangeDb{-60, 60};
inline constexpr NumberRange lockedDelayRangeMs{-500, 500};

} // namespace polewright
