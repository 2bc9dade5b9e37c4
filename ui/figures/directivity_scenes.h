#pragma once

#include "core/design/drivers/directivity.h"
#include "ui/plot/scene.h"

// A loudspeaker by angle as plot scenes. Any thread may call these.
namespace polewright {

/// The curves at every measured angle of a plane, and the listening window. @throws Error if it was not
/// measured.
PlotScene angleFamilyScene(const Directivity& directivity, bool isVertical);
/// The same plane as a map, against the level on the axis. @throws Error likewise.
PlotScene directivityMapScene(const Directivity& directivity, bool isVertical);

/// The curves of CTA-2034. @throws Error unless both planes were measured.
PlotScene spinoramaScene(const Directivity& directivity);
/// Its two directivity indices. @throws Error likewise.
PlotScene directivityIndexScene(const Directivity& directivity);

} // namespace polewright
