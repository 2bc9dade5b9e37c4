#pragma once

#include "core/base/message.h"
#include "core/base/option.h"
#include "core/signal/measurement.h"

namespace polewright {

/// A driver's resonance, as its impedance shows it.
struct DriverResonance {
    double frequencyHz = 0;
    double qms = 0;
    double qes = 0;
    double reOhms = 0;
    double inductanceMh = 0; ///< At 1 kHz, with what eddy currents add.
    double misfitPercent = 0;

    [[nodiscard]] double qts() const { return qms * qes / (qms + qes); }
};

struct ThieleSmallSettings {
    std::optional<double> reOhms; ///< From a meter. Otherwise it is fitted.
    std::optional<double> diameterCm;
    // One of these tells how the second impedance was measured.
    std::optional<double> addedMassGrams;
    std::optional<double> boxLitres;

    bool operator==(const ThieleSmallSettings&) const = default;
};

std::span<const Option<ThieleSmallSettings>> thieleSmallOptions();

struct ThieleSmall {
    DriverResonance freeAir;
    std::optional<DriverResonance> loaded;
    std::optional<double> vasLitres;
    std::optional<double> mmsGrams;
    std::optional<double> cmsMmPerNewton;
    std::optional<double> blTeslaMetres;
    std::optional<double> sensitivityDbSpl; ///< At 1 W and 1 m, into half space.
    std::vector<Message> warnings;
};

/// @param loaded With the added mass, or in the box; may be null. @throws Error
ThieleSmall thieleSmallOf(const Measurement& freeAir, const Measurement* loaded,
                          const ThieleSmallSettings& settings);

} // namespace polewright
