#include "core/signal/time/window.h"

#include "core/signal/units.h"

namespace polewright {

void fadeIn(std::span<double> samples)
{
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= raisedCosine(static_cast<double>(i) / static_cast<double>(samples.size()));
}

void fadeOut(std::span<double> samples)
{
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] *= 1 - raisedCosine(static_cast<double>(i + 1) / static_cast<double>(samples.size()));
}

void applyHannWindow(std::span<double> samples)
{
    fadeIn(samples.first(samples.size() / 2));
    fadeOut(samples.last(samples.size() / 2));
}

} // namespace polewright
