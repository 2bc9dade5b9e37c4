#pragma once

#include "core/design/preparation/preparation.h"
#include "core/design/sum/joint_problem.h"

// What the joint optimizer may do with an output, and where it starts.
namespace polewright {

/// Of free sections that correct this band. The gain, the delay and the polarity stay.
DriveRules sectionRules(Band band, double resolutionHz);
/// Of peaks that the output's device can set.
DriveRules peakRules(Band band, double resolutionHz, const PreparedResponse& prepared);
/// Frees a subwoofer's gain and polarity, and its delay by two periods of the upper bass that it plays.
void freeAround(DriveRules& rules, const Adjustment& start, Band band);

/// The output's limits on the optimizer's grid.
OutputRules outputRules(const PreparedResponse& prepared, std::span<const double> gridHz,
                        std::vector<double> restDb);
OutputRules subwooferRules(const PreparedResponse& prepared, std::span<const double> gridHz,
                           std::vector<double> restDb, std::vector<double> crossoverDb);

/// So many that do nothing, evenly spread over the poles' band.
std::vector<DriveSection> idleSections(SectionKind kind, std::size_t count, const DriveRules& rules,
                                       double sampleRateHz);
/// The same on fixed poles.
std::vector<DriveSection> idleSections(const PoleSet& poles);

/// The level of the parts' sum, smoothed as widely as the optimizer's blocks are.
std::vector<double> alikeLevelsDb(const std::vector<double>& gridHz,
                                  std::span<const std::vector<Complex>> parts);

/// The part of the first that lies in the second; or the nearer end of that.
inline NumberRange within(NumberRange first, NumberRange second)
{
    return {second.clamp(first.lowest), second.clamp(first.highest)};
}

} // namespace polewright
