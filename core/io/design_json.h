#pragma once

#include "core/design/equalizer.h"
#include "core/io/json.h"

// The JSON fields that the filter file and the comparison share.
namespace polewright {

/// method, method_settings, error_db, rms_error, peak_gain_db, preamp_db, pole_frequencies_hz, fir, sections
Json equalizerJson(const Equalizer& equalizer);

/// sample_rate, band_hz, simulated, settings, unequalized
Json preparationJson(const PreparedResponse& prepared);

} // namespace polewright
