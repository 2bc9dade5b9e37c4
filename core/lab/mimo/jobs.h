#pragma once

#include "core/lab/mimo/source_channels.h"

// What runMimo can do with a matrix of paths. Each throws Error and Cancelled.
namespace polewright {

LabResult alignSubwoofers(const PathMatrix& matrix, const LabSettings& settings, const JobControl& control);
LabResult invertMatrix(const PathMatrix& matrix, const LabSettings& settings, const JobControl& control);
LabResult modelMatrix(const PathMatrix& matrix, const LabSettings& settings, const JobControl& control);

} // namespace polewright
