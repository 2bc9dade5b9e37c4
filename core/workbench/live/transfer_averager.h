#pragma once

#include "core/signal/numerics/fft.h"
#include "core/signal/spectrum.h"
#include "core/signal/time/circular_response.h"

namespace polewright {

/// A transfer function and how far the measured sound follows the reference, from 0 to 1.
struct CoherentResponse {
    Spectrum response;
    std::vector<double> coherences;
};

/// Welch's averages of overlapping frames. One long frame serves all frequencies, so that the treble keeps
/// its reverberation, and smoothing makes the resolution constant per octave.
class TransferAverager {
public:
    /// @param isPeriodic The reference repeats with the frame. Then no window is needed, and nothing leaks.
    /// @pre The size is a power of two.
    TransferAverager(std::size_t size, std::size_t hopFrames, double sampleRateHz, bool isPeriodic);

    /// @param keptShare Of the average so far. @pre Both are one frame, and a hop later than the last.
    void add(std::span<const double> reference, std::span<const double> measured, double keptShare);
    void reset();

    /// How many frames that do not overlap the average is worth.
    [[nodiscard]] double averages() const { return m_weight > 0 ? m_weight * m_weight / m_likeness : 0; }
    /// Of the last frame alone.
    [[nodiscard]] const std::vector<Complex>& lastCrossSpectrum() const { return m_last; }

    /// At 48 points an octave, or at every bin where those lie wider. Neither curve is biased by noise or by
    /// how few averages there are. @param fraction Of an octave. @pre There is more than one average.
    [[nodiscard]] CoherentResponse smoothed(Band band, double fraction) const;
    /// Unsmoothed, and wrapped around. Outside the band the level is held.
    [[nodiscard]] CircularResponse impulseResponse(Band band) const;

private:
    void transform(std::span<const double> samples);
    /// In the bass a smoothing window holds few bins. A periodic reference also tells what lies between them.
    [[nodiscard]] Complex smoothedBetweenBins(double middleBin, double fraction) const;

    double m_sampleRateHz;
    bool m_isPeriodic;
    FixedFft m_fft;
    std::vector<double> m_window;
    std::vector<double> m_overlaps; ///< How alike a frame's noise is to that one hop earlier, two, and so on.
    std::vector<Complex> m_last;
    std::vector<Complex> m_cross;
    std::vector<double> m_referencePowers;
    std::vector<double> m_measuredPowers;
    std::vector<double> m_recentWeights; ///< Of the frames that the next overlaps, the newest first.
    double m_weight = 0;
    double m_likeness = 0; ///< The sum of weight times weight times overlap, over all pairs of frames.
};

} // namespace polewright
