#pragma once

#include "core/filter/structures/tapped_filter.h"
// The same filter in another structure.
namespace polewright {

/// Where repeated poles allow no parallel form, the result is a long FIR part alone.
ParallelFilter parallelFormOf(const TappedFilter& filter);

/// Taps and sections that all begin at once, (6.2). It is no ParallelFilter, whose sections are delayed.
struct UndelayedFilter {
    std::vector<double> fir;
    std::vector<Section> sections;
};

/// (9.3) backward. Nothing where a pole decays so fast that its section would have to start beyond any
/// number.
std::optional<UndelayedFilter> undelayedFormOf(const ParallelFilter& filter);

/// How far the peak of the loudest section lies above that of the whole filter.
double loudestSectionDb(std::span<const Section> sections, const ParallelFilter& whole);

} // namespace polewright
