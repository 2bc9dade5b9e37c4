#pragma once

#include "core/base/message.h"
#include "core/signal/measurement.h"

namespace polewright {

struct CrossoverSettings {
    std::optional<double> frequencyHz; ///< Otherwise where the subwoofer takes over from the mains.
    /// For measurements that were made without one: a fourth-order Linkwitz-Riley pair is put before them.
    bool isAdded = false;

    bool operator==(const CrossoverSettings&) const = default;
};

/// What to do to a subwoofer so that it sums best with the mains.
struct SubwooferAlignment {
    double crossoverHz = 0;
    double delayMs = 0; ///< Negative where the subwoofer is late, and the mains must wait.
    bool isInverted = false;
    double gainDb = 0;
    /// How far the sum lies below that of two sources in perfect step, within an octave of the crossover.
    double lossBeforeDb = 0;
    double lossAfterDb = 0;
    std::vector<Message> warnings;

    std::vector<double> frequenciesHz;
    std::vector<double> mainsDb;
    std::vector<double> subwooferDb; ///< With its new level.
    std::vector<double> sumBeforeDb;
    std::vector<double> sumAfterDb;

    /// A sentence for each thing to do, and one on what it gains.
    [[nodiscard]] std::vector<Message> advice() const;
};

/// The delay and the polarity give the least cancellation within an octave of the crossover, and the gain the
/// flattest sum. @throws Error if either has no phase, or they do not overlap.
SubwooferAlignment alignSubwoofer(const Measurement& mains, const Measurement& subwoofer,
                                  const CrossoverSettings& crossover);

} // namespace polewright
