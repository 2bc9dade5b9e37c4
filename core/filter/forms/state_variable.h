#pragma once

#include "core/filter/parallel_filter.h"

namespace polewright {

/// A section as a state variable filter with trapezoidal integrators s1 and s2:
///   high = (x - (damping + tangent) s1 - s2) / (1 + tangent (damping + tangent))
///   band = tangent high + s1,  low = tangent band + s2,  s1 = 2 band - s1,  s2 = 2 low - s2
/// Its values stay accurate in single precision at any frequency, which a1 and a2 do not.
struct StateVariableSection {
    double tangent = 0;
    double damping = 0; ///< 1 / Q
    double lowGain = 0;
    double bandGain = 0;
    double highGain = 0;

    /// @pre The section is stable.
    static StateVariableSection of(const Section& section);
    /// The sum of the three outputs, each with its gain.
    [[nodiscard]] Complex responseAt(double angleRad) const;
};

} // namespace polewright
