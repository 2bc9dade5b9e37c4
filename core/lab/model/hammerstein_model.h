#pragma once

#include "core/base/job_control.h"
#include "core/lab/result.h"
#include "core/lab/settings.h"

namespace polewright {

/// A polynomial Hammerstein model whose parallel filters share their poles: 10.1.5 of Bank's thesis.
/// @param input The sweep that was played, and then its recording. @throws Error, Cancelled
LabResult hammersteinModel(const LabInput& input, const LabSettings& settings, const JobControl& control);

} // namespace polewright
