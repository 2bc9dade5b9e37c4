#pragma once

#include "audio/devices/audio_system.h"
#include "audio/progress.h"
#include "audio/take/route.h"
#include "core/workbench/live/live_analyser.h"

namespace polewright {

/// Takes a route's blocks to an analyser. Its reference is the loopback, or else what is played.
class LiveFeed {
public:
    /// @param played Must outlive it. So many frames at its end repeat. @param isNoise Those are one period.
    LiveFeed(Route route, MeasureSettings settings, const Signal& played, std::size_t loopFrames,
             bool isNoise);

    /// @return Whether there is a new view.
    bool add(const std::vector<std::vector<double>>& blocks);
    /// The present trace as a take. @throws Error
    [[nodiscard]] Measurement kept() const;
    /// What takes the levels to dB SPL, where a known level is played to a calibrated microphone.
    [[nodiscard]] std::optional<double> splOffsetDb() const;
    /// Within the last two seconds.
    [[nodiscard]] bool hasClipped() const
    {
        return m_framesSinceClip < toFrames(2, m_route.input.sampleRateHz);
    }

    LiveAnalyser analyser;

private:
    Route m_route;
    MeasureSettings m_settings;
    const Signal& m_played;
    std::size_t m_loopFrames;
    std::size_t m_position = 0;
    std::size_t m_framesSinceClip = SIZE_MAX / 2;
};

/// The live transfer function to the first microphone. It plays on the first of the loudspeakers, unless
/// there is no output, and then the loopback must hear what another player sends.
/// @param music It repeats after five minutes at most. Empty for pink noise.
/// @param onTurn Is called some forty times a second, with whether the view is new, and ends the run by
/// returning false. @throws Error, Cancelled
void watchTransfer(AudioSystem& audio, MeasureSettings settings, const std::filesystem::path& music,
                   const RunControl& control,
                   const std::function<bool(LiveFeed&, bool isNew, double seconds)>& onTurn);

} // namespace polewright
