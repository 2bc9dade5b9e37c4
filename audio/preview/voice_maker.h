#pragma once

#include "audio/preview/crossfader.h"
#include "audio/preview/option_routing.h"
#include "core/base/cancellation.h"
#include "core/filter/loudness.h"

#include <map>
#include <variant>

namespace polewright {

/// Turns choices into voices at the stream's rate, and remembers the refits. Use it from one thread at a
/// time.
class VoiceMaker {
public:
    struct Made {
        std::unique_ptr<Voice> voice;
        std::vector<OptionStatus> options;
    };

    VoiceMaker(LoudnessSpectrum spectrum, PreviewWiring wiring, double sampleRateHz);

    /// All options get the same loudness and the same latency, so that neither gives one away. In place of a
    /// chosen one that cannot be played, the first that can is heard.
    /// @throws Error if there is none. @throws Cancelled
    Made make(const PreviewChoices& choices, const Cancellation& cancellation = {});

private:
    struct Loudness {
        double meanDb = 0;
        double peakDb = 0; ///< Of the loudest band.
    };
    /// For each output that plays, in their order, its gain in each band of the spectrum.
    using PowerGains = std::vector<std::vector<double>>;

    void takeOptions(const PreviewChoices& choices, const Cancellation& cancellation);
    void takeRoom(const std::vector<std::shared_ptr<const Measurement>>& room);
    [[nodiscard]] SystemFilter refitted(const Equalization& option, const Cancellation& cancellation);
    [[nodiscard]] PowerGains powerGainsOf(const SystemFilter& filter) const;
    [[nodiscard]] Loudness loudnessOf(const PowerGains& outputs, bool isInRoom) const;
    [[nodiscard]] std::unique_ptr<Voice> voiceOf(const SystemFilter& filter) const;

    LoudnessSpectrum m_spectrum;
    PreviewWiring m_wiring;
    double m_sampleRateHz;
    std::map<Equalization, std::variant<SystemFilter, std::string>> m_refits; ///< Or why there is none.
    std::optional<PreviewChoices> m_routedFor;
    std::vector<RoutedOption> m_options; ///< At the stream's rate, with a preamp under which none can clip.
    std::vector<PowerGains> m_powerGains;
    std::vector<std::shared_ptr<const Measurement>> m_room;
    std::vector<ImpulseResponse> m_roomResponses;
    PowerGains m_roomPowerGains;
};

} // namespace polewright
