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

} // namespace polewright
