#pragma once

#include "core/signal/units.h"

#include <QString>

#include <optional>

// The names under which takes go into the document.
namespace polewright {

/// @param position From 1.
QString positionName(int position);

/// Takes of another kind of band, or simulated ones, get another name, so that they are never averaged
/// together.
QString loudspeakerName(int channel, const std::optional<Band>& played, bool isSimulated);

} // namespace polewright
