#include "core/measure/quality/distortion.h"

#include "core/measure/quality/noise.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/time/window.h"

#include <bit>
#include <functional>

namespace polewright {
namespace {

/// Up to where the response of the order below begins.
double windowSeconds(int order, double timeConstantSeconds)
{
    return order == 1
               ? noiseWindowSeconds
               : std::min(timeConstantSeconds * std::log(order / (order - 1.0)) * 0.8, noiseWindowSeconds);
}

/// The power of one order's response, at that multiple of each frequency.
std::vector<double> powersOfOrder(const CircularResponse& whole, std::ptrdiff_t peakLag, int order,
                                  double timeConstantSeconds, std::span<const double> atHz)
{
    const double rateHz = whole.sampleRateHz;
    const std::size_t leadFrames =
        toFrames(std::min(0.2 * timeConstantSeconds * std::log((order + 1.0) / order), 0.1), rateHz);
    const std::size_t frames = toFrames(windowSeconds(order, timeConstantSeconds), rateHz);
    const auto aheadFrames =
        static_cast<std::ptrdiff_t>(toFrames(timeConstantSeconds * std::log(order), rateHz) + leadFrames);
    ImpulseResponse response{whole.cut(peakLag - aheadFrames, leadFrames + frames), rateHz};
    fadeIn(std::span(response.samples).first(leadFrames / 2));
    fadeOut(std::span(response.samples).last(frames / 3));
    return smooth(spectrumOf(response, std::bit_ceil(toFrames(1.2, rateHz))), Stepwise::constant(6),
                  mapped(atHz, [order](double frequencyHz) { return order * frequencyHz; }))
        .powers();
}

} // namespace

std::vector<DistortionPoint> harmonicDistortion(const CircularResponse& whole, std::ptrdiff_t peakLag,
                                                const SweepTrack& track, std::span<const BandNoise> noise,
                                                Band band)
{
    const std::optional<double> timeConstantSeconds = track.timeConstantSeconds();
    if (!timeConstantSeconds || noise.empty())
        return {};
    // The sweep fades at its ends, and distorts less there.
    const double topHz = track.band().highHz / 1.1;
    const std::vector<double> gridHz = logGridHz(band.within({1.5 * track.band().lowHz, topHz / 2}), 12);
    const std::vector<double> fundamentals = powersOfOrder(whole, peakLag, 1, *timeConstantSeconds, gridHz);
    auto points = mapped(gridHz, [](double frequencyHz) { return DistortionPoint{frequencyHz}; });
    for (int order = 2; order <= highestHarmonic; ++order) {
        const std::vector<double> powers = powersOfOrder(whole, peakLag, order, *timeConstantSeconds, gridHz);
        for (std::size_t i = 0; i < points.size() && order * gridHz[i] <= topHz; ++i) {
            points[i].harmonics.push_back(std::sqrt(powers[i] / (fundamentals[i] + 1e-300)));
            points[i].total = std::hypot(points[i].total, points[i].harmonics.back());
        }
    }

    const auto centresHz = mapped(noise, std::mem_fn(&BandNoise::centreHz));
    const auto ratiosDb = mapped(noise, std::mem_fn(&BandNoise::snrDb));
    const auto doubledHz = mapped(gridHz, [](double frequencyHz) { return 2 * frequencyHz; });
    const std::vector<double> linearAtDouble =
        powersOfOrder(whole, peakLag, 1, *timeConstantSeconds, doubledHz);
    for (std::size_t i = 0; i < points.size(); ++i) {
        const double noisePower = linearAtDouble[i] *
                                  dbToPower(-interpolateLog(centresHz, ratiosDb, doubledHz[i])) *
                                  windowSeconds(2, *timeConstantSeconds) / noiseWindowSeconds;
        points[i].noiseFloor = std::sqrt(noisePower / (fundamentals[i] + 1e-300));
    }
    return points;
}

} // namespace polewright
