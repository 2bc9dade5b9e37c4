#pragma once

#include "audio/take/measure_settings.h"
#include "core/base/option.h"
#include "core/base/option_text.h"

namespace polewright {

using MeasureOption = Option<MeasureSettings>;

std::span<const MeasureOption> measureOptions();

const MeasureOption& measureOption(std::string_view name);

} // namespace polewright
