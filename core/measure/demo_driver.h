#pragma once

#include "core/signal/signal.h"

/// A computed woofer on an impedance jig.
namespace polewright::demo_driver {

inline constexpr double resistorOhms = 100;
inline constexpr double addedMassGrams = 15;
inline constexpr double boxLitres = 15;
inline constexpr int inputs = 4;

/// From the output to an input, which counts from 0: ahead of the resistor, and across the driver in free
/// air, with the added mass, and in the sealed box.
ImpulseResponse impulseResponse(int input, double sampleRateHz);

} // namespace polewright::demo_driver
