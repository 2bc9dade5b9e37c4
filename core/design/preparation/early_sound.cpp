#include "core/design/preparation/early_sound.h"

#include "core/signal/time/arrival.h"
#include "core/signal/time/window.h"

namespace polewright {

EarlySound earlySoundOf(const Measurement& position, const PreparedResponse& prepared)
{
    const auto whole = std::get<ImpulseResponse>(asImpulseResponse(position, prepared.sampleRateHz).data);
    const std::size_t guardFrames =
        toFrames(std::max(0.001, 2 / prepared.aim.levelBand.highHz), prepared.sampleRateHz);
    const auto firstFrame =
        static_cast<std::ptrdiff_t>(onsetFrame(whole)) - static_cast<std::ptrdiff_t>(guardFrames);
    std::vector<double> samples =
        cutFrames(whole.samples, firstFrame, guardFrames + toFrames(0.3, whole.sampleRateHz));
    fadeIn(std::span(samples).first(guardFrames / 2));
    return {{std::move(samples), whole.sampleRateHz}, position.weight};
}

} // namespace polewright
