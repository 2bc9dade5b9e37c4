#include "core/design/methods/pole_search.h"
#include "core/signal/curve.h"

namespace polewright {

// Poles at the user's frequencies, with radii from their neighbours unless they are given too.
Placement placeManualPoles(const PreparedResponse& prepared, const Cancellation& /*cancellation*/)
{
    const MethodSettings& given = prepared.settings.methodSettings;
    if (given.polesHz.empty())
        throw UsageError("The manual method needs pole frequencies, such as 50:100:400:2000.");
    if (given.polesHz.back() >= prepared.sampleRateHz / 2) {
        throw Error(
            "The pole at %1 Hz is not below the Nyquist frequency, %2 Hz. Lower it, or design for a higher "
            "sample rate.",
            given.polesHz.back(), prepared.sampleRateHz / 2);
    }
    const auto anglesRad = mapped(
        given.polesHz, [&](double frequencyHz) { return toAngleRad(frequencyHz, prepared.sampleRateHz); });
    PoleSet poles = polesAtAngles(anglesRad);
    for (std::size_t k = 0; k < given.poleRadii.size(); ++k)
        poles[k] = PolePair::conjugates(std::polar(given.poleRadii[k], anglesRad[k]));
    return {poles, {.polesHz = given.polesHz, .poleRadii = given.poleRadii}};
}

} // namespace polewright
