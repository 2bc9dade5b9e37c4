#pragma once

#include "audio/preview/choices.h"
#include "audio/preview/crossfader.h"
#include "core/base/cancellation.h"
#include "core/filter/loudness.h"

#include <map>

namespace polewright {

/// Turns choices into voices at the stream's rate, and remembers the refits. Use it from one thread at a
/// time.
class VoiceMaker {
public:
    struct Made {
        std::unique_ptr<Voice> voice;
        std::vector<double> matchesDb; ///< What each option is turned down by, to be as loud as the others.
    };

    VoiceMaker(LoudnessSpectrum spectrum, std::size_t channels, double sampleRateHz);

    /// All options get the same loudness and the same latency, so that neither gives one away.
    /// @throws Error if a filter is unsafe or has the wrong number of channels. @throws Cancelled
    Made make(const PreviewChoices& choices, const Cancellation& cancellation = {});

private:
    /// An option for each of the stream's channels, with a preamp that covers its peak.
    struct Fitted {
        SystemFilter channels;
        bool isRouted = false;
        std::vector<std::vector<double>> powerGains;
        std::size_t latencyFrames = 0;
    };
    struct Loudness {
        double meanDb = 0;
        double peakDb = 0; ///< Of the loudest band.
    };

    [[nodiscard]] Fitted fit(const Equalization& option, const Cancellation& cancellation) const;
    [[nodiscard]] Fitted fitMatrix(SystemFilter paths) const;
    void takeRoom(const std::vector<std::shared_ptr<const Measurement>>& room);
    [[nodiscard]] Loudness loudnessOf(const Fitted& option, bool isInRoom) const;

    LoudnessSpectrum m_spectrum;
    std::size_t m_channels;
    double m_sampleRateHz;
    std::map<Equalization, Fitted> m_fitted;
    std::vector<std::shared_ptr<const Measurement>> m_room;
    std::vector<ImpulseResponse> m_roomResponses;
    std::vector<std::vector<double>> m_roomPowerGains;
};

} // namespace polewright
