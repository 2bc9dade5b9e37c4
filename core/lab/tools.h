#pragma once

#include "core/base/option.h"
#include "core/lab/result.h"
#include "core/lab/settings.h"
// The lab's tools. Each throws Error and Cancelled.
namespace polewright {

/// A filter that imitates the input's one path; or, if the settings say so, that equalizes it.
LabResult runModel(const LabInput& input, const LabSettings& settings, const JobControl& control);

/// It takes no input.
LabResult runGraphic(const LabInput& input, const LabSettings& settings, const JobControl& control);

/// The filter in the input's text, in the delayed parallel form.
LabResult runConversion(const LabInput& input, const LabSettings& settings, const JobControl& control);

/// A matrix of filters for the input's matrix of paths.
LabResult runMimo(const LabInput& input, const LabSettings& settings, const JobControl& control);

/// An adaptive filter that takes the input's first sound to its second.
LabResult runIdentification(const LabInput& input, const LabSettings& settings, const JobControl& control);

/// The frequencies of a graphic equalizer's sliders.
std::vector<double> sliderFrequenciesHz(const GraphicSettings& settings);

// In the order of their enumerators.
std::span<const OptionChoice> modelStructures();
std::span<const OptionChoice> inverseDesigns();
std::span<const OptionChoice> adaptiveStructures();

} // namespace polewright
