#pragma once

#include "core/filter/poles.h"
#include "core/lab/settings.h"
// Poles from impulse responses, after Brandenstein and Unbehauen: 5.2 of Bank's thesis, and Paatero and
// Karjalainen. Several responses get one common set.
namespace polewright {

using Responses = std::vector<std::vector<double>>;

/// The energy that the best filters on these poles leave of the responses.
double residualEnergy(const Responses& responses, const PoleSet& poles);

/// @param lambda Weights the error as a fit to the warped responses would. @throws Error, Cancelled
PoleSet brandensteinUnbehauenPoles(const Responses& responses, int sections, double lambda,
                                   const JobControl& control);

/// From the responses at a rate that is so many times lower, which spends every pole on the bass.
PoleSet decimatedPoles(const Responses& responses, int sections, int factor, const JobControl& control);

/// So many of the poles: those outside the band go first, and then those that are missed least.
PoleSet prunedPoles(const Responses& responses, PoleSet poles, int sections, NumberRange bandRad,
                    const JobControl& control);

} // namespace polewright
