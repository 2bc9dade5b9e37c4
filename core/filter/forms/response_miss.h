#pragma once

#include "core/signal/units.h"

namespace polewright {

/// The worst differences between two responses, in level and in phase.
struct ResponseMiss {
    double db = 0;
    double degrees = 0;

    /// @param ratio Of the actual response to the wanted one. Unless it is finite, it is infinitely far off.
    void add(Complex ratio)
    {
        const bool isFinite = std::isfinite(std::norm(ratio));
        db = isFinite ? std::max(db, std::abs(gainToDb(ratio))) : INFINITY;
        degrees = isFinite ? std::max(degrees, std::abs(std::arg(ratio)) * 180 / pi) : 180;
    }
    /// Above 1 where either is beyond the allowed one.
    [[nodiscard]] double shareOf(ResponseMiss allowed) const
    {
        return std::max(db / allowed.db, degrees / allowed.degrees);
    }
};

/// Outputs that are so close to their design still add up as designed.
inline constexpr ResponseMiss summingTolerance{0.05, 1};

} // namespace polewright
