#include "core/signal/time/circular_response.h"

#include "core/signal/signal.h"

namespace polewright {

std::vector<double> CircularResponse::cut(std::ptrdiff_t firstLag, std::size_t frames) const
{
    const auto size = std::ssize(samples);
    auto index = (firstLag % size + size) % size;
    std::vector<double> part(frames);
    for (double& sample : part) {
        sample = samples[index];
        index = index + 1 < size ? index + 1 : 0;
    }
    return part;
}

std::ptrdiff_t CircularResponse::peakLag(std::ptrdiff_t firstLag, std::size_t frames) const
{
    return firstLag + static_cast<std::ptrdiff_t>(peakFrame(cut(firstLag, frames)));
}

std::ptrdiff_t CircularResponse::onsetLag(std::ptrdiff_t ofPeakLag) const
{
    const std::size_t searchedFrames = toFrames(onsetSearchSeconds, sampleRateHz);
    const std::ptrdiff_t firstLag = ofPeakLag - static_cast<std::ptrdiff_t>(searchedFrames);
    return firstLag +
           static_cast<std::ptrdiff_t>(onsetFrame({cut(firstLag, searchedFrames + 1), sampleRateHz}));
}

} // namespace polewright
