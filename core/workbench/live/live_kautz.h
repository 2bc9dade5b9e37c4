#pragma once

#include "core/filter/structures/nlms.h"
#include "core/signal/spectrum.h"
#include "core/workbench/live/history.h"

namespace polewright {

/// The filters of `identify`, adapting as the sound comes in. Both sides are whitened alike.
class LiveKautz {
public:
    /// @param structures How many, in the order of AdaptiveStructure.
    LiveKautz(Band band, double sampleRateHz, std::ptrdiff_t startFrame, std::size_t structures);

    /// On all that both have beyond the last call. @param delayFrames Of the measured sound's peak.
    void adapt(const History& reference, const History& measured, std::ptrdiff_t delayFrames);

    /// With the peak at time zero. Empty until it has begun.
    [[nodiscard]] std::vector<Spectrum> responsesAt(const std::vector<double>& frequenciesHz) const;

private:
    struct Adapting {
        TappedFilter filter; ///< With the weights' recent mean, which has little of their jitter.
        Nlms nlms;
    };

    std::vector<Adapting> m_filters;
    double m_sampleRateHz;
    Band m_band;
    std::vector<double> m_whitening;
    std::ptrdiff_t m_frame; ///< Of the reference, up to which it has adapted.
    std::ptrdiff_t m_whitenedFrame = 0;
    double m_usualPower = 0;
};

} // namespace polewright
