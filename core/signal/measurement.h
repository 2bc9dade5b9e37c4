#pragma once

#include "core/signal/spectrum.h"
#include "core/signal/take_info.h"

#include <string>
#include <variant>

namespace polewright {

/// One loudspeaker at one position: an impulse response, or a frequency response.
struct Measurement {
    std::string name;
    std::variant<ImpulseResponse, Spectrum> data;
    bool isSimulated = false;
    TakeInfo take;
    double weight = 1; ///< How much it counts among the positions of its loudspeaker.

    /// Null for a frequency response.
    [[nodiscard]] const ImpulseResponse* impulseResponse() const
    {
        return std::get_if<ImpulseResponse>(&data);
    }
};

} // namespace polewright
