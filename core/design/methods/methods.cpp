#include "core/design/methods/methods.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace polewright {

PlacePoles placeSystemPoles;
PlacePoles placePredeterminedPoles;
PlacePoles placeRipplePoles;
PlacePoles placeWarpedPoles;
PlacePoles placeMultibandPoles;
PlacePoles placeCustomPoles;
PlacePoles placeOptimizedPoles;
PlacePoles placeParametricFilters;
PlacePoles placeManualPoles;

bool Method::hasOwnOption(std::string_view option) const
{
    return std::ranges::count(split(options, ' '), option) > 0;
}

std::span<const Method> methods()
{
    static constexpr std::array table{
        Method{"system", "System poles",
               "Fits the unsmoothed response. Exact for simple systems, often poor in rooms",
               placeSystemPoles, "lambda"},
        Method{"predetermined", "Predetermined", "Spaces the poles evenly, whatever the response",
               placePredeterminedPoles, "scale density"},
        Method{"ripple", "Ripple density", "Puts more poles where the response is more ragged",
               placeRipplePoles},
        Method{"warped", "Warped", "Fits the smoothed response on a warped frequency axis", placeWarpedPoles,
               "lambda"},
        Method{"multiband", "Multi-band", "Fits the bass and the treble apart, each with its own warping",
               placeMultibandPoles, "splits band-sections band-lambdas"},
        Method{"custom", "Custom warping", "Fits the smoothed response on a logarithmic frequency axis",
               placeCustomPoles, "corner"},
        Method{"optimized", "Optimized", "Refines every pole and zero. The most accurate",
               placeOptimizedPoles, "", MethodOrigin::Ours},
        Method{"parametric", "Parametric",
               "Only peaking and shelving filters, which any parametric equalizer can be set to",
               placeParametricFilters,
               "frequency-range gain-range q-range frequency-step gain-step q-step no-shelves",
               MethodOrigin::Ours},
        Method{"manual", "Manual", "Poles that you have moved or typed", placeManualPoles,
               "poles pole-radii pole-q", MethodOrigin::User},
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
