#pragma once

#include "core/base/message.h"
#include "core/filter/system_filter.h"
#include "core/signal/measurement.h"

#include <map>
#include <memory>

namespace polewright {

/// A measurement through a filter, against what the earlier ones and the filter predict. The levels are
/// smoothed over a sixth of an octave, and brought to the prediction's, so the volume does not matter.
struct Verification {
    Band band;
    std::vector<double> frequenciesHz;
    std::vector<double> gainsDb;  ///< Of the filter: its outputs added up, without the preamp.
    std::vector<double> beforeDb; ///< With the equalizers off.
    std::vector<double> predictedDb;
    std::vector<double> measuredDb;
    double fromPredictionDb = 0; ///< The mean absolute difference.
    double fromBeforeDb = 0;     ///< The same against the measurement without the equalizer.
    bool isSimulated = false;
    bool isOfSum = false; ///< Of several outputs, whose faults show in only the octave where they meet.

    struct Octave {
        double centreHz = 0;
        double fromPredictionDb = 0;
    };

    [[nodiscard]] Octave worstOctave() const;
    [[nodiscard]] bool isAsPredicted() const;
    /// Whether it was made through a filter with this response.
    [[nodiscard]] bool isOf(const SystemFilter& filter, std::size_t input) const;
    [[nodiscard]] Message verdict() const;

    bool operator==(const Verification&) const = default;
};

/// Each output's own measurement at one seat, by its channel.
using SeatMeasurements = std::map<int, std::shared_ptr<const Measurement>>;

/// An equalizer as the filter of one input, on one output. Its trim is part of its preamp, and its delay is
/// left out: neither shows in a loudspeaker that plays alone.
SystemFilter aloneOn(FilterChannel equalizer, int output);

/// @param input From 0. @throws Error if it reaches an output whose part in the sum is unknown.
void requirePredictable(const SystemFilter& filter, std::size_t input, const SeatMeasurements& before);

/// The prediction is the complex sum of each output's measurement through its chain.
/// @throws Error as above, or if the measurements have no band in common.
Verification compareWithPrediction(const SystemFilter& filter, std::size_t input,
                                   const SeatMeasurements& before, const Measurement& after);

/// The same for one loudspeaker and its equalizer.
Verification compareWithPrediction(const Measurement& before, const ParallelFilter& filter,
                                   const Measurement& after);

} // namespace polewright
