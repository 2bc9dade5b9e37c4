#include "core/lab/identify/adaptive_network.h"

#include "core/signal/curve.h"

namespace polewright {

TappedFilter adaptiveNetwork(AdaptiveStructure structure, std::size_t sections, std::size_t firTaps,
                             Band band, double sampleRateHz)
{
    if (structure == AdaptiveStructure::Fir)
        return {sampleRateHz, 2 * sections + firTaps};
    // The enumerators run through these twice: with the taps, and without.
    constexpr std::array backbones{Backbone::Kautz, Backbone::Orthogonal, Backbone::DirectForm};
    const bool isDelayed = structure < AdaptiveStructure::Kautz;
    const auto anglesRad =
        mapped(evenSteps(0, 1, isDelayed ? sections : sections + firTaps / 2),
               [&](double share) { return toAngleRad(band.atShareHz(share), sampleRateHz); });
    return {sampleRateHz, isDelayed ? firTaps : 0,
            backbones.at(static_cast<std::size_t>(structure) % backbones.size()), polesAtAngles(anglesRad)};
}

} // namespace polewright
