#include "core/filter/forms/state_variable.h"

#include "core/base/expects.h"

namespace polewright {

StateVariableSection StateVariableSection::of(const Section& section)
{
    expects(section.poles.isStable());
    // With u = 1 + z^-1 and v = 1 - z^-1, the outputs are g^2 u^2, g u v and v^2 over the denominator, and
    // 4 (b0 + b1 z^-1) = (b0 + b1) u^2 + 2 b0 u v + (b0 - b1) v^2.
    const Resonance resonance = Resonance::of(section.poles);
    const double g = resonance.tangent;
    const double scale = resonance.leadingCoefficient() / 4;
    return {g, 1 / resonance.q, scale * (section.b0 + section.b1) / (g * g), scale * 2 * section.b0 / g,
            scale * (section.b0 - section.b1)};
}

Complex StateVariableSection::responseAt(double angleRad) const
{
    const Complex s(0, std::tan(angleRad / 2) / tangent);
    return (lowGain + s * (bandGain + s * highGain)) / (1.0 + s * (damping + s));
}

} // namespace polewright
