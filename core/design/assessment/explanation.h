#pragma once

#include "core/design/equalizer.h"

namespace polewright {

/// A part of a design's story.
struct ExplanationPart {
    Message heading;
    std::vector<Message> sentences;
};

/// A design in a hobbyist's words: what was wrong, what was corrected, what was left alone and why, and what
/// it costs in headroom.
std::vector<ExplanationPart> explain(const PreparedResponse& prepared, const Equalizer& equalizer);

/// Where a design ends more than 1 dB from its target, and the limit that causes it.
struct TargetMiss {
    double frequencyHz = 0;
    double heightDb = 0; ///< Negative below the target.
    Message cause;
    bool isInStopBand = false;

    [[nodiscard]] Message sentence() const;
};

/// The largest few in the target's passband, the worst first; and then one for each of its stop bands.
std::vector<TargetMiss> missesOfTarget(const PreparedResponse& prepared, const Equalizer& equalizer);

} // namespace polewright
