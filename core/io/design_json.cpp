#include "core/io/design_json.h"

#include "core/design/options.h"

namespace polewright {

Json equalizerJson(const Equalizer& equalizer)
{
    Json chosen = Json::object();
    for (const auto& [name, value] : formatMethodSettings(equalizer.chosen))
        chosen[name] = value;
    Json sections = Json::array();
    for (const Section& section : equalizer.filter.sections)
        sections.push_back(
            {{"b0", section.b0}, {"b1", section.b1}, {"a1", section.poles.a1}, {"a2", section.poles.a2}});
    return {{"method", equalizer.method->name},
            {"method_settings", chosen},
            {"error_db", equalizer.error.meanAbsoluteDb},
            {"rms_error", equalizer.error.rootMeanSquare},
            {"peak_gain_db", equalizer.peakGainDb},
            {"preamp_db", equalizer.preampDb},
            {"pole_frequencies_hz", equalizer.filter.poleFrequenciesHz()},
            {"fir", equalizer.filter.fir},
            {"sections", sections}};
}

Json preparationJson(const PreparedResponse& prepared)
{
    Json settings{{"preset", prepared.settings.preset}, {"target", formatTarget(prepared.settings.target)}};
    for (const DesignOption& option : designOptions()) {
        if (option.group != OptionGroup::Method)
            settings[option.name] = option.format(prepared.settings);
    }
    const ErrorFigures before = errorFiguresWithoutEqualizer(prepared);
    return {{"sample_rate", std::lround(prepared.sampleRateHz)},
            {"band_hz", {prepared.band.lowHz, prepared.band.highHz}},
            {"simulated", prepared.isSimulated},
            {"settings", settings},
            {"unequalized", {{"error_db", before.meanAbsoluteDb}, {"rms_error", before.rootMeanSquare}}}};
}

} // namespace polewright
