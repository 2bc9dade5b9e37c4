#pragma once

#include "ui/figures/inspection.h"
// The views of how the sound dies away.
namespace polewright {

Inspection waterfallView(const InspectRequest& request);
Inspection spectrogramView(const InspectRequest& request);
Inspection reverberationView(const InspectRequest& request);
Inspection modesView(const InspectRequest& request);

} // namespace polewright
