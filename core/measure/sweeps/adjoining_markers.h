#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace polewright {

/// How much slower the player's clock runs than the recorder's, if another program has put the same marker
/// close before its sweep and close after it. Markers that stand apart are a Programme's marks.
/// @param startSeconds Where the sweep's first sample arrives. @pre Both have one rate.
std::optional<double> driftByAdjoiningMarkers(const Signal& recording, const Signal& sweep,
                                              double startSeconds);

} // namespace polewright
