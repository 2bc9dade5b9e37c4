#include "core/design/methods/pole_search.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

namespace polewright {

// The loudspeaker's edited poles, or those at the typed frequencies. Without a Q or a radius for each, their
// widths come from their neighbours.
Placement placeManualPoles(const PreparedResponse& prepared, const Cancellation& /*cancellation*/)
{
    const MethodSettings& given = prepared.settings.methodSettings;
    const auto& edited = prepared.settings.editedPoles.byLoudspeaker;
    std::vector<PolePlace> places(given.poleQs.size());
    for (std::size_t k = 0; k < places.size(); ++k)
        places[k] = {given.polesHz.at(k), given.poleQs[k]};
    if (edited.contains(prepared.loudspeaker))
        places = edited.at(prepared.loudspeaker);
    if (!places.empty()) {
        return {polesAt(places, prepared.sampleRateHz),
                {.polesHz = mapped(places, std::mem_fn(&PolePlace::frequencyHz)),
                 .poleQs = mapped(places, std::mem_fn(&PolePlace::q))}};
    }
    if (given.polesHz.empty())
        throw UsageError("The manual method needs pole frequencies, such as 50:100:400:2000.");
    requirePoleBelowNyquist(given.polesHz.back(), prepared.sampleRateHz);
    const auto anglesRad = toAnglesRad(given.polesHz, prepared.sampleRateHz);
    PoleSet poles = polesAtAngles(anglesRad);
    for (std::size_t k = 0; k < given.poleRadii.size(); ++k)
        poles[k] = PolePair::conjugates(std::polar(given.poleRadii[k], anglesRad[k]));
    return {poles, {.polesHz = given.polesHz, .poleRadii = given.poleRadii}};
}

} // namespace polewright
