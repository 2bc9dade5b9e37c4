#pragma once

#include "core/filter/structures/rational_filter.h"
#include "core/lab/settings.h"

namespace polewright {

/// The filter that the input's text holds. docs/guide/lab.md describes the forms.
/// @throws Error naming the line. @throws Cancelled
RationalFilter parseRationalFilter(const LabInput& input, CoefficientForm form, double sampleRateHz,
                                   const Cancellation& cancellation);

} // namespace polewright
