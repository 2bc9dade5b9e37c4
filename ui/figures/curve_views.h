#pragma once

#include "core/acoustics/subwoofer_alignment.h"
#include "core/acoustics/time_curves.h"
#include "ui/figures/inspection.h"
// The views that draw a curve for each position.
namespace polewright {

enum class PhaseKind : std::uint8_t { Wrapped, Unwrapped, Minimum, Excess, GroupDelay };

/// Shades the frequencies that the gates cannot tell, and says so.
void markGates(Inspection& inspection, const InspectRequest& request);

Inspection levelView(const InspectRequest& request);
Inspection phaseView(const InspectRequest& request, PhaseKind kind);
Inspection timeView(const InspectRequest& request, TimeCurveKind kind);

/// The two sources, and their sum before and after.
PlotScene alignmentScene(const SubwooferAlignment& alignment);

} // namespace polewright
