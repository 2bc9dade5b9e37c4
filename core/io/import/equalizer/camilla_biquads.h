#pragma once

#include "core/io/import/equalizer/filter_line.h"
#include "core/io/json.h"

namespace polewright {

// The parameters of CamillaDSP's filters. These throw Error.

FilterLine camillaBiquad(const JsonField& parameters, double sampleRateHz);
std::vector<FilterLine> camillaBiquadCombo(const JsonField& parameters, double sampleRateHz);

} // namespace polewright
