#pragma once

#include "core/base/option.h"
#include "core/signal/measurement.h"

namespace polewright {

// An impedance is measured through a resistor in series. One input hears the voltage ahead of the resistor,
// and the other that across the driver.

struct JigSettings {
    double resistorOhms = 100;
    int referenceChannel = 1; ///< The input ahead of the resistor, from 1.
    int driverChannel = 2;
    double knownOhms = 10;

    /// @throws UsageError if one input is to be both.
    void requireTwoInputs() const;

    bool operator==(const JigSettings&) const = default;
};

std::span<const Option<JigSettings>> jigOptions();

/// Measurements of the jig alone, each made like a driver's, through the same resistor and without
/// calibration.
struct JigCalibration {
    std::optional<Spectrum> open;    ///< Takes out the difference of the two inputs, and their own load.
    std::optional<Spectrum> shorted; ///< Takes out the leads.
    std::optional<Spectrum> known;   ///< Takes out the error of the resistor.
};

/// At 96 points an octave, wherever the sound covers them. Any sound will do.
/// @pre Both are equally long, and at one rate. @throws Error
Measurement impedanceOf(const Signal& ahead, const Signal& across, double resistorOhms);

/// @pre It is an impedance. @throws Error if a part of the calibration cannot be what it is given as.
Measurement withoutJig(Measurement impedance, const JigSettings& settings, const JigCalibration& jig);

} // namespace polewright
