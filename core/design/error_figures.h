#pragma once

#include "core/design/preparation.h"
#include "core/filter/parallel_filter.h"

namespace polewright {

/// How far the equalized measurement stays from the target in the band: the two figures of Table 7.2 in
/// Bank's thesis. What a dip or boost limit leaves uncorrected counts as error.
struct ErrorFigures {
    double meanAbsoluteDb = 0; ///< After removing the median.
    double rootMeanSquare = 0; ///< Of the complex difference, where the target's pass band is 1.
};

ErrorFigures errorFigures(const PreparedResponse& prepared, const ParallelFilter& filter);
ErrorFigures errorFiguresWithoutEqualizer(const PreparedResponse& prepared);

/// The mean absolute deviation from the median.
double meanErrorDb(std::span<const double> deviationsDb);

/// The measurement with the filter's level added, at the prepared frequencies.
std::vector<double> equalizedDb(const PreparedResponse& prepared, const ParallelFilter& filter);

} // namespace polewright
