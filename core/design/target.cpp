#include "core/design/target.h"

#include "core/signal/curve.h"

namespace polewright {
namespace {

/// The slope of a straight line through the midrange, above the room's modes and below the tweeter's
/// roll-off. In rooms that sound right it falls by up to 1.5 dB an octave; anything beyond that is a fault to
/// correct.
double naturalTiltDbPerOctave(std::span<const double> frequenciesHz, std::span<const double> measuredDb,
                              Band band)
{
    const Band midrange{std::max(band.lowHz, 200.0), std::min(band.highHz, 10'000.0)};
    if (midrange.octaves() < 2)
        return 0;
    const double centreHz = midrange.atShareHz(0.5);
    double covariance = 0;
    double variance = 0;
    for (const double share : evenSteps(0, 1, 200)) {
        const double frequencyHz = midrange.atShareHz(share);
        const double octaves = std::log2(frequencyHz / centreHz);
        covariance += octaves * interpolateLog(frequenciesHz, measuredDb, frequencyHz);
        variance += octaves * octaves;
    }
    return std::clamp(covariance / variance, -1.5, 0.0);
}

} // namespace

void Target::setCurve(std::string name, const Spectrum& curve)
{
    shape = TargetShape::Curve;
    curveName = std::move(name);
    curveHz = curve.frequenciesHz;
    curveDb = curve.levelsDb();
}

std::vector<double> targetShapeDb(const Target& target, std::span<const double> frequenciesHz,
                                  std::span<const double> measuredDb, Band band)
{
    if (target.shape == TargetShape::Curve)
        return interpolateLog(target.curveHz, target.curveDb, frequenciesHz);
    if (target.shape == TargetShape::Natural) {
        // Level below 200 Hz, so that the slope does not ask for ever more bass.
        const double tilt = naturalTiltDbPerOctave(frequenciesHz, measuredDb, band);
        return mapped(frequenciesHz, [tilt](double frequencyHz) {
            return tilt * std::log2(std::hypot(frequencyHz, 200.0) / 1000);
        });
    }
    const double tilt = target.shape == TargetShape::Tilt ? target.tiltDbPerOctave : 0;
    return mapped(frequenciesHz, [tilt](double frequencyHz) { return tilt * std::log2(frequencyHz / 1000); });
}

double targetRollOffDb(const Target& target, double frequencyHz)
{
    const auto butterworthDb = [](double ratio) { return -powerToDb(1 + std::pow(ratio, 8)); };
    return (target.highpassHz ? butterworthDb(*target.highpassHz / frequencyHz) : 0) +
           (target.lowpassHz ? butterworthDb(frequencyHz / *target.lowpassHz) : 0);
}

} // namespace polewright
