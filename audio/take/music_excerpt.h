#pragma once

#include "core/measure/stimulus/sweep.h"

#include <filesystem>

namespace polewright {

/// The start of a sound file, to measure with: mono, faded at both ends, and with its peak at the sweep's
/// level. Where the sweep spares the bass, so does it. @throws Error
Signal musicExcerpt(const std::filesystem::path& file, double seconds, const SweepSettings& sweep,
                    double sampleRateHz);

} // namespace polewright
