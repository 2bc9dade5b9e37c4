#pragma once

#include <algorithm>
#include <cmath>

namespace polewright {

/// A sample that is safe to filter: what is not finite would stay in a filter's state for good.
inline float tamed(float sample)
{
    return std::isfinite(sample) ? std::clamp(sample, -16.0F, 16.0F) : 0;
}

} // namespace polewright
