#pragma once

#include "core/signal/spectrum.h"

#include <optional>
#include <string>

namespace polewright {

enum class TargetShape : std::uint8_t {
    Flat,
    Tilt,    ///< A straight slope.
    Natural, ///< The measurement's own downward slope.
    Curve    ///< From a file.
};

/// What the equalized response should look like. Only its shape counts: the level follows the measurement.
struct Target {
    TargetShape shape = TargetShape::Flat;
    double tiltDbPerOctave = -1;
    std::string curveName;
    std::vector<double> curveHz; ///< The end levels are held beyond the curve.
    std::vector<double> curveDb;
    std::optional<double> highpassHz; ///< Fourth-order Butterworth.
    std::optional<double> lowpassHz;  ///< Likewise.

    void setCurve(std::string name, const Spectrum& curve);

    bool operator==(const Target&) const = default;
};

/// The target's shape without its high-pass and low-pass.
/// @param measuredDb, band Where a natural target finds its slope.
std::vector<double> targetShapeDb(const Target& target, std::span<const double> frequenciesHz,
                                  std::span<const double> measuredDb, Band band);

/// The target's high-pass and low-pass alone.
double targetRollOffDb(const Target& target, double frequencyHz);

} // namespace polewright
