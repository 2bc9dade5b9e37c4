#pragma once

#include "core/filter/crossover_filter.h"
#include "core/filter/design_limits.h"
#include "core/filter/engine/engine.h"
#include "core/filter/speaker_position.h"

#include <string>

namespace polewright {

/// A share of an input.
struct InputRoute {
    std::size_t input = 0; ///< From 0.
    double gain = 1;

    bool operator==(const InputRoute&) const = default;
};

/// The way to one output: its routes add up, and pass the protection, the equalizer, the gain, the polarity
/// and the delay.
struct FilterChannel {
    std::string name;
    ParallelFilter filter;
    double preampDb = 0;
    double trimDb = 0;
    double delayMs = 0;
    std::vector<ParametricFilter> parametric; ///< If known: the same filter, in series.
    std::string notes;
    int outputChannel = 0; ///< The one that it was measured on or described with, from 1; or 0.
    std::vector<InputRoute> routes;
    int output = 0;                          ///< Where it plays, from 1. A SystemFilter settles it.
    std::optional<SpeakerPosition> position; ///< Of that output. A subwoofer's is LFE.
    Protection protection;
    bool isInverted = false;
    bool keepsPhase = false; ///< Its equalizer's phase was designed, so no minimum-phase refit can stand in.
    bool holdsCrossover =
        false;              ///< Its imported equalizer is a crossover too, so nothing may stand in for it.
    bool isSupport = false; ///< It only helps another output with its bass, and goes with the equalizers.
    BiquadRows sharedRows;  ///< If known: the part of its equalizer that could run on its inputs instead.
    bool hasExactDelay =
        false; ///< An all-pass makes the fraction of a sample, as drivers at a crossover need.
    DesignLimits limits;

    [[nodiscard]] double gainDb() const { return preampDb + trimDb; }
    [[nodiscard]] bool isProtected() const { return holdsCrossover || !protection.empty(); }
    /// The whole samples of an exact delay; of any other, the nearest.
    [[nodiscard]] std::size_t delayFrames() const;
    /// For the rest of an exact delay, unless that is next to nothing.
    [[nodiscard]] std::optional<BiquadRow> delayAllPass() const;
    /// The protection, and that all-pass.
    [[nodiscard]] BiquadRows exactRows() const;
    /// Until those rows have decayed by 100 dB.
    [[nodiscard]] std::size_t exactRowsRingFrames() const;
    /// The equalizer with the preamp, the trim and the polarity.
    [[nodiscard]] ParallelFilter filterWithGain() const;
    /// Of everything after the routes.
    [[nodiscard]] std::vector<Complex> responseAt(std::span<const double> frequenciesHz) const;
    /// How much of that input it plays.
    [[nodiscard]] double gainFrom(std::size_t input) const;
    /// What a message calls it.
    [[nodiscard]] Message title() const;
    bool operator==(const FilterChannel&) const = default;
};

/// Channels that play together share the lowest of their preamps, which keeps their balance.
void sharePreamp(std::span<FilterChannel> channels);

/// @return The equalizer's peak gain in dB, with the preamp and the trim.
/// @throws Error if the filter is unstable or not finite, if its gain or delay is absurd, or if its
/// protection cannot be made at its rate.
double requirePlayable(const FilterChannel& channel);

} // namespace polewright
