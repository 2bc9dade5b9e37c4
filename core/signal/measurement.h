#pragma once

#include "core/signal/spectrum.h"
#include "core/signal/take_info.h"
#include "core/signal/time/gate.h"

#include <atomic>
#include <string>
#include <variant>

namespace polewright {

/// A measurement's identity while the program runs. Copies keep it, and so does a take that replaces it.
using MeasurementId = std::uint64_t;

inline MeasurementId newMeasurementId()
{
    static std::atomic<MeasurementId> last = 0;
    return ++last;
}

/// One loudspeaker at one position: an impulse response, or a frequency response.
struct Measurement {
    std::string name;
    std::variant<ImpulseResponse, Spectrum> data;
    bool isSimulated = false;
    TakeInfo take;
    double weight = 1; ///< How much it counts among the positions of its loudspeaker.
    std::optional<Gate>
        gate; ///< Of an impulse response. It takes the place of a design's, in every view too.
    bool isImpedance = false; ///< Then it is a frequency response in ohms, and no loudspeaker's position.
    MeasurementId id = newMeasurementId();

    /// Null for a frequency response.
    [[nodiscard]] const ImpulseResponse* impulseResponse() const
    {
        return std::get_if<ImpulseResponse>(&data);
    }

    [[nodiscard]] bool hasPhase() const
    {
        const auto* spectrum = std::get_if<Spectrum>(&data);
        return spectrum == nullptr || spectrum->hasPhase;
    }
};

} // namespace polewright
