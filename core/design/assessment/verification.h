#pragma once

#include "core/base/message.h"
#include "core/filter/parallel_filter.h"
#include "core/signal/measurement.h"

namespace polewright {

/// A measurement through an equalizer, against what the earlier one and the filter predict. The levels are
/// smoothed over a sixth of an octave, and brought to the prediction's, so the volume does not matter.
struct Verification {
    Band band;
    std::vector<double> frequenciesHz;
    std::vector<double> gainsDb; ///< Of the filter.
    std::vector<double> beforeDb;
    std::vector<double> predictedDb;
    std::vector<double> measuredDb;
    double fromPredictionDb = 0; ///< The mean absolute difference.
    double fromBeforeDb = 0;     ///< The same against the measurement without the equalizer.
    bool isSimulated = false;

    [[nodiscard]] bool isAsPredicted() const;
    /// Whether it was made through a filter with this response.
    [[nodiscard]] bool isOf(const ParallelFilter& filter) const;
    [[nodiscard]] Message verdict() const;

    bool operator==(const Verification&) const = default;
};

/// @throws Error if the two have no band in common.
Verification compareWithPrediction(const Measurement& before, const ParallelFilter& filter,
                                   const Measurement& after);

} // namespace polewright
