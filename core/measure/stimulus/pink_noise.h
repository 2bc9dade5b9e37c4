#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// One period, of about 0.7 s, of noise that is exactly pink in the band and has nothing outside it. Its
/// peaks are at the level, and stand only some 5 dB above its mean. It is the same in every run.
Signal pinkNoisePeriod(Band band, double levelDbfs, double sampleRateHz);

/// A point of a level's course in time.
struct GainPoint {
    double seconds = 0;
    double gainDb = 0;
};

/// The period repeated from time 0 to the last point, and silent before the first. The gain runs straight in
/// dB between the points, and fades in and out over 0.1 s.
Signal repeatedWithGains(const Signal& period, std::span<const GainPoint> points);

/// Silence up to the start, a rise to the level, and then one whole period at it, which can be looped.
Signal risingNoise(const Signal& period, GainPoint start, double risenSeconds);

} // namespace polewright
