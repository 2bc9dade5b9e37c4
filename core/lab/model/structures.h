#pragma once

#include "core/design/fit/fit_problem.h"
#include "core/filter/structures/tapped_filter.h"
#include "core/lab/result.h"
#include "core/lab/settings.h"

namespace polewright {

bool takesAnyPoles(ModelStructure structure);
bool findsOwnPoles(ModelStructure structure);

/// How far up the band a warped filter is centred, if a plain one beside it takes the treble.
inline constexpr double warpedLinearShare = 0.3;

/// A structure whose poles are settled, so that what is left to find is linear.
struct StructurePlan {
    ModelStructure structure = ModelStructure::Parallel;
    double sampleRateHz = 0;
    std::size_t firTaps = 0; ///< Before the sections; of fir, all of them.
    int sections = 0;        ///< A warped FIR or Laguerre filter gets the same order.
    double lambda = 0;
    PoleSet poles;
    int blocks = 1; ///< How often the poles that a method finds are repeated.

    /// How many a method is to find.
    [[nodiscard]] int blockSections() const { return std::max(sections / blocks, 1); }
    void repeatPoles();

    /// For each sample, where a multiplication with its addition counts as one: 6.4.2 of Bank's thesis.
    [[nodiscard]] std::size_t operations() const;
};

struct FittedStructure {
    ParallelFilter filter; ///< The equivalent one.
    OwnForm ownForm;
    /// The energy by which the structure's own impulse response differs from that, relative to its own.
    std::optional<double> ownDifferenceDb;
};

/// The least error of the impulse response. @throws Error, Cancelled
FittedStructure fitStructureInTime(const StructurePlan& plan, std::span<const double> response,
                                   const Cancellation& cancellation);

/// @param isMagnitudeOnly Then any phase will do: 6.2.3 of Bank's thesis. @throws Error, Cancelled
FittedStructure fitStructureInFrequency(const StructurePlan& plan, FitProblem problem, bool isMagnitudeOnly,
                                        const Cancellation& cancellation);

/// Of a warped or a plain IIR filter, by Steiglitz-McBride.
PoleSet ownPoles(const StructurePlan& plan, const FitProblem& problem, const Cancellation& cancellation);

/// The energy of the difference, relative to that of the wanted response.
double errorEnergyDb(std::span<const double> wanted, std::span<const double> actual);

} // namespace polewright
