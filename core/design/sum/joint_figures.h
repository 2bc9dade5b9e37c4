#pragma once

#include <optional>
#include <vector>

namespace polewright {

/// Means over the inputs, the weighted seats and the bass.
struct JointFigures {
    double errorDb = 0;        ///< From the target, as an absolute value.
    double cancellationDb = 0; ///< The level of the parts in phase, less that of their sum.
    double spreadDb = 0;       ///< The standard deviation between the seats.
    /// How much less loud the subwoofers can play than with no filter and all alike, at the same peak drive.
    double lossDb = 0;
    double alikeLevelDb = 0;        ///< The level that this loss counts from.
    double errorWithGainOffDb = 0;  ///< The worst with one subwoofer 1 dB off.
    double errorWithDelayOffDb = 0; ///< The worst with one subwoofer 0.2 ms off.
    /// At seats that a design was made without. It takes two seats.
    std::optional<double> leftOutErrorDb;
    /// The error, the cancellation and the loss in one, as the optimizer weighs them.
    double cost = 0;

    bool operator==(const JointFigures&) const = default;
};

/// How subwoofers and mains came out together.
struct BassFigures {
    JointFigures figures;
    JointFigures untouched; ///< Behind their crossovers at matched levels, with no equalizer or delay.
    JointFigures separate;  ///< Each equalized by itself, and then aligned.
    std::vector<JointFigures> tradeOff; ///< The designs that were chosen among, from cautious to bold.
    std::size_t step = 0;               ///< The one of those that was taken.
    double resolutionHz = 0;            ///< Of the measurements. Nothing finer is corrected.
};

} // namespace polewright
