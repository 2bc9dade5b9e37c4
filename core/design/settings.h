#pragma once

#include "core/design/target.h"
#include "core/signal/analysis.h"

#include <string_view>

namespace polewright {

enum class PoleScale : std::uint8_t { Logarithmic, Bark, Erb, Linear };
enum class FitDomain : std::uint8_t { Frequency, Time };

/// What becomes of the correction outside the band.
enum class OutsideBand : std::uint8_t { Held, Faded };

/// The methods' own settings. Whatever is left empty, a method finds for itself.
struct MethodSettings {
    std::optional<double> lambda;    ///< system, warped
    std::optional<PoleScale> scale;  ///< predetermined
    std::optional<Stepwise> density; ///< predetermined; relative between the regions
    std::vector<double> splitsHz;    ///< multiband
    std::vector<int> bandSections;   ///< multiband
    std::vector<double> bandLambdas; ///< multiband
    std::optional<double> cornerHz;  ///< custom

    bool operator==(const MethodSettings&) const = default;
};

/// Everything that decides an equalizer, for the window and the command line alike.
struct DesignSettings {
    std::string preset;
    std::string method = "warped";
    int sections = 20;
    std::optional<double> sampleRateHz; ///< Otherwise the first impulse response's, or 48 kHz for tables.
    std::optional<Band> band;           ///< Otherwise the usable band, or 20 Hz to 20 kHz.
    bool findsUsableBand = false;
    OutsideBand outsideBand = OutsideBand::Held;
    AnalysisSettings analysis;
    Target target;
    std::optional<double> maxBoostDb;
    std::optional<Stepwise> weights; ///< How much an error counts in each region.
    FitDomain domain = FitDomain::Frequency;
    MethodSettings methodSettings;

    bool operator==(const DesignSettings&) const = default;
};

struct Preset {
    const char* name;
    const char* summary;
    void (*apply)(DesignSettings&);
};

/// The first is the default.
std::span<const Preset> presets();

/// @throws UsageError if there is no such preset.
DesignSettings presetSettings(std::string_view name);

} // namespace polewright
