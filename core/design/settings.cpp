#include "core/design/settings.h"

#include "core/base/message.h"
#include "core/base/text.h"

#include <array>

namespace polewright {
namespace {

void applyRoom(DesignSettings& settings)
{
    settings.analysis.windowMs = 500;
    // The dip limit and the two resolutions of Bank (2013), section 3.
    settings.analysis.dipLimitDb = 6;
    settings.analysis.smoothing = Stepwise{{6, 3}, {500}};
    settings.findsUsableBand = true;
    settings.outsideBand = OutsideBand::Faded;
    settings.target.shape = TargetShape::Natural;
    settings.maxBoostDb = 6;
}

void applyExact(DesignSettings& settings)
{
    settings.analysis.smoothing = Stepwise::constant(6);
}

constexpr std::array presetTable{
    Preset{"room", "Cautious: boosts little, leaves narrow dips alone, stays within the loudspeaker's range",
           applyRoom},
    Preset{"exact", "For benchmarks: a flat target and no limits. It may boost enough to harm a loudspeaker",
           applyExact},
};

} // namespace

std::span<const Preset> presets()
{
    return presetTable;
}

DesignSettings presetSettings(std::string_view name)
{
    const auto found = std::ranges::find(presets(), name, &Preset::name);
    if (found == presets().end())
        throw UsageError("There is no preset \"%1\". Choose one of: %2.", excerpt(name), namesOf(presets()));
    DesignSettings settings;
    settings.preset = name;
    found->apply(settings);
    return settings;
}

} // namespace polewright
