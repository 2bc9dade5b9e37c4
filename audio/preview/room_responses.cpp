#include "audio/preview/room_responses.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/resampler.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

constexpr double roomLeadSeconds = 0.002;

/// From the timing reference to the onset.
double timedOnsetSeconds(const Measurement& measurement)
{
    return onsetSecondsOf(*measurement.impulseResponse()) - measurement.take.timeZeroSeconds;
}

ImpulseResponse heardResponse(const ImpulseResponse& response, double startSeconds, double sampleRateHz)
{
    const auto first =
        static_cast<std::ptrdiff_t>(std::llround((startSeconds - roomLeadSeconds) * response.sampleRateHz));
    const std::size_t remainingFrames = std::ssize(response.samples) - first;
    // The zeros leave the resampler room to ring.
    const std::size_t frames =
        std::min(remainingFrames + remainingFrames / 8 + 1024, toFrames(1.5, response.sampleRateHz));
    ImpulseResponse heard =
        resampled({cutFrames(response.samples, first, frames), response.sampleRateHz}, sampleRateHz);
    fadeOut(std::span(heard.samples).last(heard.samples.size() / 10));
    for (double& sample : heard.samples)
        sample *= response.sampleRateHz / sampleRateHz; // More taps would otherwise be louder.
    return heard;
}

ImpulseResponse heardSpectrum(const Spectrum& spectrum, double sampleRateHz)
{
    std::vector<double> binsHz = binFrequenciesHz(fastFftSize(toFrames(2, sampleRateHz)), sampleRateHz);
    binsHz.front() = binsHz[1];
    const ImpulseResponse response = minimumPhaseImpulse(
        interpolateLog(spectrum.frequenciesHz, spectrum.levelsDb(), binsHz), sampleRateHz);
    return heardResponse({cutFrames(response.samples, 0, toFrames(0.5, sampleRateHz)), sampleRateHz}, 0,
                         sampleRateHz);
}

} // namespace

std::vector<ImpulseResponse> roomResponses(std::span<const std::shared_ptr<const Measurement>> room,
                                           double sampleRateHz)
{
    const bool isTimed = std::ranges::all_of(room, [&](const auto& each) {
        return each->impulseResponse() != nullptr && each->take.timing != TimingReference::None &&
               each->take.timing == room.front()->take.timing;
    });
    return mapped(room, [&](const std::shared_ptr<const Measurement>& each) {
        if (each->impulseResponse() == nullptr)
            return heardSpectrum(std::get<Spectrum>(each->data), sampleRateHz);
        double onsetSeconds = timedOnsetSeconds(*each);
        for (const auto& other : room)
            onsetSeconds = isTimed ? std::min(onsetSeconds, timedOnsetSeconds(*other)) : onsetSeconds;
        return heardResponse(*each->impulseResponse(), onsetSeconds + each->take.timeZeroSeconds,
                             sampleRateHz);
    });
}

} // namespace polewright
