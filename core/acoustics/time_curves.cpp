#include "core/acoustics/time_curves.h"

#include "core/signal/analysis.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/delay.h"

#include <numeric>

namespace polewright {

TimeCurve timeCurveOf(const Measurement& position, TimeCurveKind kind)
{
    if (position.impulseResponse() == nullptr)
        return timeCurveOf(asImpulseResponse(position, 48'000), kind);
    // The impulse response itself stays whole, since the gate is set on it.
    ImpulseResponse response =
        kind == TimeCurveKind::Impulse ? *position.impulseResponse() : gatedResponse(position);
    response.samples.resize(position.impulseResponse()->samples.size());
    const double rateHz = response.sampleRateHz;
    const std::size_t onset = onsetFrame(*position.impulseResponse());
    const std::size_t leadFrames = toFrames(0.02, rateHz);
    std::vector<double> values = cutFrames(
        response.samples, static_cast<std::ptrdiff_t>(onset) - static_cast<std::ptrdiff_t>(leadFrames),
        leadFrames + std::min(response.samples.size() - onset, toFrames(20, rateHz)));
    if (kind == TimeCurveKind::Step)
        std::partial_sum(values.begin(), values.end(), values.begin());
    else if (kind == TimeCurveKind::EnergyTime)
        values = envelope(values);

    const std::size_t wholeFrames = leadFrames + toFrames(0.1, rateHz);
    // Noise makes a step response drift, so its later part does not set the scale.
    const double peak =
        std::max(peakValue(std::span(values).first(
                     kind == TimeCurveKind::Step ? std::min(wholeFrames, values.size()) : values.size())),
                 1e-300);
    TimeCurve curve{.onsetMs = 1000 * (static_cast<double>(onset) / rateHz - position.take.timeZeroSeconds)};
    const auto add = [&](std::size_t frame) {
        curve.timesMs.push_back(1000 * (static_cast<double>(frame) - static_cast<double>(leadFrames)) /
                                rateHz);
        curve.values.push_back(kind == TimeCurveKind::EnergyTime ? gainToDb(values[frame] / peak)
                                                                 : 100 * values[frame] / peak);
    };
    for (std::size_t frame = 0; frame < values.size();) {
        const std::size_t count =
            std::min(frame < wholeFrames ? 1 : std::max<std::size_t>(frame / 500, 1), values.size() - frame);
        const std::span stretch = std::span(values).subspan(frame, count);
        const auto [lowest, highest] = std::ranges::minmax_element(stretch);
        const auto [first, second] = std::minmax({lowest - stretch.begin(), highest - stretch.begin()});
        add(frame + first);
        if (second != first)
            add(frame + second);
        frame += count;
    }
    return curve;
}

} // namespace polewright
