#pragma once

#include "core/filter/parallel_filter.h"
#include "core/lab/mimo/path_matrix.h"

namespace polewright {

/// Levels that several sources are to reach together at several seats.
struct SeatProblem {
    std::vector<double> frequenciesHz;
    ByPath<std::vector<Complex>> paths;
    std::vector<std::vector<double>>
        wantedDb;                       ///< By seat. Each may shift, as long as the shifts add up to 0.
    std::vector<double> weights;        ///< In the band they add up to 1; 0 where nothing was measured.
    std::vector<double> regularization; ///< On each filter's gain in dB.
    std::vector<double> ceilingDb;      ///< Of each filter.
    /// For each point, the shares of the neighbours whose power it is smoothed over.
    std::vector<std::vector<std::pair<std::size_t, double>>> neighbours;
    Band poleBand;
    bool movesPoles = true;
    /// Smaller errors count by their square. More of it converges faster, and less reaches a lower mean
    /// error.
    double roundingDb = 0.3;

    /// The smoothed levels at each seat.
    [[nodiscard]] std::vector<std::vector<double>> heardDb(std::span<const ParallelFilter> filters) const;
};

struct RefinedSources {
    std::vector<ParallelFilter> filters;
    double loss = 0;
};

/// Levenberg-Marquardt on the mean dB error. @pre The filters have one tap, and equally many sections.
/// @throws Cancelled
RefinedSources refinedForSeats(const SeatProblem& problem, std::span<const ParallelFilter> start, int rounds,
                               const LabControl& control);

} // namespace polewright
