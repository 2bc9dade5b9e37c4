#pragma once

#include "core/design/preparation/preparation.h"
#include "core/filter/parallel_filter.h"

namespace polewright {

/// How far the equalized measurement stays from the target in the band: the two figures of Table 7.2 in
/// Bank's thesis. What a dip or boost limit leaves uncorrected counts as error.
struct ErrorFigures {
    double meanAbsoluteDb = 0; ///< After removing the median.
    double rootMeanSquare = 0; ///< Of the complex difference, where the target's pass band is 1.
    double fitDb = 0; ///< Like the first, but from the wanted correction: all that is up to a method.
};

ErrorFigures errorFigures(const PreparedResponse& prepared, const ParallelFilter& filter);
ErrorFigures errorFiguresWithoutEqualizer(const PreparedResponse& prepared);

/// The error that a perfect fit would leave, since the limits forbid correcting it.
double errorFloorDb(const PreparedResponse& prepared);

/// The filter's level less the wanted correction, about its median in the band, at the prepared frequencies.
std::vector<double> residualDb(const PreparedResponse& prepared, const ParallelFilter& filter);

/// The mean dB error over several seats, each judged by itself.
struct SeatFigures {
    double beforeDb = 0;
    double measuredDb = 0;              ///< With the equalizer, at the seats that it was designed from.
    std::optional<double> unmeasuredDb; ///< Expected at others. It takes three seats.

    /// The share of the error that is removed.
    [[nodiscard]] double benefitOf(double afterDb) const
    {
        return beforeDb > 1e-3 ? 1 - afterDb / beforeDb : 0;
    }
};

/// The measurement with the filter's level added, at the prepared frequencies.
std::vector<double> equalizedDb(const PreparedResponse& prepared, const ParallelFilter& filter);

/// How far that lies below the target in the band, as a median.
double levelBelowTargetDb(const PreparedResponse& prepared, const ParallelFilter& filter);

} // namespace polewright
