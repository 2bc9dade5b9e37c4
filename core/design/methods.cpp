#include "core/design/methods.h"

#include "core/base/text.h"

namespace polewright {

PlacePoles placeSystemPoles;
PlacePoles placePredeterminedPoles;
PlacePoles placeRipplePoles;
PlacePoles placeWarpedPoles;
PlacePoles placeMultibandPoles;
PlacePoles placeCustomPoles;

std::span<const Method> methods()
{
    static constexpr std::array table{
        Method{"system", "System poles",
               "Fits the unsmoothed response. Exact for simple systems, often poor in rooms",
               placeSystemPoles},
        Method{"predetermined", "Predetermined", "Spaces the poles evenly, whatever the response",
               placePredeterminedPoles},
        Method{"ripple", "Ripple density", "Puts more poles where the response is more ragged",
               placeRipplePoles},
        Method{"warped", "Warped", "Fits the smoothed response on a warped frequency axis", placeWarpedPoles},
        Method{"multiband", "Multi-band", "Fits the bass and the treble apart, each with its own warping",
               placeMultibandPoles},
        Method{"custom", "Custom warping", "Fits the smoothed response on a logarithmic frequency axis",
               placeCustomPoles},
    };
    return table;
}

const Method& methodNamed(std::string_view name)
{
    const auto found = std::ranges::find(methods(), name, &Method::name);
    if (found == methods().end())
        throw UsageError("There is no method \"%1\". Choose one of: %2.", excerpt(name), namesOf(methods()));
    return *found;
}

} // namespace polewright
