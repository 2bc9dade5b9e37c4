#pragma once

#include "core/lab/settings.h"
#include "ui/model/document.h"
// A project's measurements as a matrix: its loudspeakers are the sources, and their positions the receivers.
namespace polewright {

/// Two or more that were each measured at the same two seats or more; otherwise none.
std::vector<Output> subwooferSetOf(const Document& document);

/// Of that set if there is one, and else of all loudspeakers.
LabInput projectPathsOf(const Document& document);

} // namespace polewright
