#pragma once

#include "core/signal/time/resampler.h"
#include "core/signal/units.h"

#include <optional>

namespace polewright {

/// Brings a microphone with a clock of its own onto the player's, by watching the response slide in time.
class DriftFollower {
public:
    /// @param frameFrames Of the frames whose cross-spectra it is shown.
    DriftFollower(double inputRateHz, double playingRateHz, std::size_t frameFrames);

    [[nodiscard]] std::vector<double> onPlayersClock(std::span<const double> samples)
    {
        return m_resampler.process(samples);
    }

    /// @param endFrame Of that frame. @param knownFrames How much has been resampled already.
    /// @return Whether the frames up to `knownFrames` were smeared by a drift that is now taken out.
    bool follow(std::span<const Complex> crossSpectrum, std::ptrdiff_t endFrame, std::ptrdiff_t knownFrames);
    /// After the frames have been aligned anew.
    void forgetPlace() { m_anchor.clear(); }

    [[nodiscard]] double driftPpm() const { return 1e6 * m_drift; }

private:
    [[nodiscard]] std::optional<double> slideFrames(std::span<const Complex> crossSpectrum) const;
    void steerBy(double drift);

    double m_inputRateHz;
    double m_playingRateHz;
    std::ptrdiff_t m_frameFrames;
    Resampler m_resampler;
    std::vector<Complex> m_anchor;
    std::ptrdiff_t m_lastFrame = 0;
    double m_lastSlideFrames = 0;
    double m_drift = 0;
    int m_triesLeft = 3; ///< To find the drift at once. Afterwards it is only followed.
};

} // namespace polewright
