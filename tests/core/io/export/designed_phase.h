#pragma once

#include "core/design/fit/fixed_pole_fit.h"
#include "core/filter/filter_channel.h"
#include "core/signal/frequency/angles.h"

#include <random>

namespace polewright::test {

struct PhaseRecipe {
    int bassBells = 8;   ///< From 15 to 400 Hz.
    int trebleBells = 0; ///< From 500 Hz up.
    int allPasses = 2;   ///< From 20 to 200 Hz.
    bool hasLoneZero = false;
};

/// An equalizer at 48 kHz with one tap, and with zeros outside the unit circle, as a joint design of the bass
/// has them. The same for a seed on every platform.
inline FilterChannel withDesignedPhase(unsigned seed, PhaseRecipe recipe)
{
    constexpr double rateHz = 48'000;
    std::mt19937 random(seed);
    const auto between = [&](double low, double high) {
        return low * std::pow(high / low, static_cast<double>(random() % 1001) / 1000);
    };
    std::vector<Biquad> cascade;
    for (int k = 0; k < recipe.bassBells + recipe.trebleBells; ++k) {
        const bool isBass = k < recipe.bassBells;
        cascade.push_back(biquadOf({ParametricKind::Peak, isBass ? between(15, 400) : between(500, 19'000),
                                    between(1, 13) - 7, between(0.7, isBass ? 6 : 3)},
                                   rateHz));
    }
    for (int k = 0; k < recipe.allPasses; ++k) {
        const PolePair poles =
            Resonance{std::tan(pi * between(20, 200) / rateHz), between(0.6, 4)}.polePair();
        cascade.push_back({poles.a2, {poles.a1 / poles.a2, 1 / poles.a2}, poles});
    }
    if (recipe.hasLoneZero) {
        const double pole = 1 - toAngleRad(between(15, 200), rateHz);
        cascade.push_back({-pole, {-1 / pole, 0}, {-pole, 0}});
    }
    FilterChannel channel{
        .filter = parallelFormOf(cascade, toAnglesRad(logGridHz({1, 23'999}, 48), rateHz), rateHz),
        .keepsPhase = true};
    channel.preampDb = preampDbForPeak(channel.filter.peakGainDb());
    return channel;
}

} // namespace polewright::test
