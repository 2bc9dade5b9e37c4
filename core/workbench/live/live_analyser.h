#pragma once

#include "core/measure/calibration.h"
#include "core/workbench/live/drift_follower.h"
#include "core/workbench/live/live_kautz.h"
#include "core/workbench/live/live_settings.h"
#include "core/workbench/live/transfer_averager.h"

namespace polewright {

/// What holds for a whole run.
struct LiveRig {
    double sampleRateHz = 0; ///< Of the reference.
    Band band;
    /// Where the measured sound comes on a clock of its own: its nominal rate.
    std::optional<double> otherClockHz;
    std::size_t periodFrames = 0; ///< If the reference repeats exactly: a power of two.
    double settleSeconds = 0;     ///< Until the sound is steady.
    std::vector<Calibration> calibrations;
};

struct LiveView {
    CoherentResponse transfer;
    std::vector<Spectrum> adapted; ///< At the same frequencies, for each AdaptiveStructure that runs.
    double delayMs = 0;
    bool isDelayKnown = false;
    double averages = 0;
    double averagedSeconds = 0;
    std::optional<double> driftPpm;
};

/// The transfer function from a reference to a measured sound, as both come in. Its memory does not grow.
class LiveAnalyser {
public:
    explicit LiveAnalyser(LiveRig rig);

    void addMeasured(std::span<const double> samples);
    /// How much of the reference it lacks, to be as long as the measured sound.
    [[nodiscard]] std::size_t lackingFrames() const
    {
        return std::max<std::ptrdiff_t>(m_measured.end() - m_reference.end(), 0);
    }
    /// Works through all that both now have. @return Whether the view has changed.
    bool addReference(std::span<const double> samples);

    [[nodiscard]] const LiveSettings& settings() const { return m_settings; }
    void setSettings(const LiveSettings& settings);
    void findDelay();
    void restartAverage();

    /// The coherence of a single frame is always 1, so it takes a little more.
    [[nodiscard]] bool hasView() const { return m_averager.averages() > 1.2; }
    /// @pre It has one.
    [[nodiscard]] LiveView view() const;
    /// The average as an impulse response, timed from the reference, with what is blanked as unusable.
    /// @throws Error if there is none, or next to nothing of it is coherent.
    [[nodiscard]] Measurement kept() const;

private:
    [[nodiscard]] std::ptrdiff_t hopFrames() const { return static_cast<std::ptrdiff_t>(m_size / 32); }
    void lookForDelay();
    void alignAt(std::ptrdiff_t delayFrames);

    LiveRig m_rig;
    LiveSettings m_settings;
    std::size_t m_size;
    History m_reference;
    History m_measured;
    TransferAverager m_averager;
    std::optional<DriftFollower> m_follower;
    std::optional<LiveKautz> m_kautz;
    std::vector<Complex> m_calibrationGains; ///< By bin.
    std::ptrdiff_t m_nextFrame;              ///< Of the measured sound, where the next frame ends.
    std::ptrdiff_t m_searchFrame;            ///< Likewise, of the next look for the delay.
    std::ptrdiff_t m_averagedFrames = 0;
    std::ptrdiff_t m_delayFrames = 0;
    bool m_isDelayKnown = false;
};

} // namespace polewright
