#pragma once

#include "core/filter/structures/rational_filter.h"
#include "core/lab/settings.h"

namespace polewright {

/// The filter that the input's text holds. docs/guide/lab.md describes the forms.
/// @param form direct, sos, zpk or parallel. @throws Error naming the line. @throws Cancelled
RationalFilter parseRationalFilter(const LabInput& input, std::string_view form, double sampleRateHz,
                                   const Cancellation& cancellation);

} // namespace polewright
