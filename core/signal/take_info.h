#pragma once

#include "core/signal/spectrum.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace polewright {

/// What time zero of a measurement means. Delay and phase compare only between those with the same reference.
enum class TimingReference : std::uint8_t { None, Loopback, Acoustic };
inline constexpr std::array<std::string_view, 3> timingNames{"none", "loopback", "acoustic"};

struct BandNoise {
    double centreHz = 0; ///< Of a third-octave band.
    double noiseDbfs = 0;
    std::optional<double> noiseDbSpl;
    double snrDb = 0; ///< Against the noise that a window of 500 ms lets into the response.
};

/// At one frequency of the sweep, as ratios of amplitude to the fundamental.
struct DistortionPoint {
    double frequencyHz = 0;
    std::vector<double> harmonics; ///< From the second on, as far as they lie in the sweep's band.
    double total = 0;
    double noiseFloor = 0; ///< What noise alone would read as the second harmonic.
};

enum class BandFault : std::uint8_t {
    Noise,
    SuddenNoise,
    Cut,       ///< By a codec, or by a lower rate on the way.
    Incoherent ///< What was heard did not follow what was played.
};

inline constexpr std::array<std::string_view, 4> bandFaultNames{"noise", "sudden-noise", "cut", "incoherent"};

/// Where a measurement does not show its loudspeaker. No design follows it there.
struct UnusableBand {
    Band band;
    BandFault fault = BandFault::Noise;
};

struct SweepQuality {
    std::vector<BandNoise> bands;
    std::optional<Band> usableBand; ///< Where the loudspeaker plays and stands above the noise.
    std::vector<DistortionPoint> distortion;
};

/// A microphone's or a sound card's response, which was taken out of a measurement.
struct AppliedCalibration {
    std::string name;
    std::shared_ptr<const Spectrum> response; ///< Null where a file kept only the name.
};

/// How a measurement was made, as far as that is known.
struct TakeInfo {
    std::string outputDevice;
    std::string inputDevice;
    int outputChannel = 0; ///< From 1.
    int inputChannel = 0;
    std::optional<double> levelDbfs;
    std::string date; ///< ISO 8601, in UTC.
    std::string notes;

    std::optional<Band> band;          ///< What was played.
    std::optional<double> splOffsetDb; ///< Takes the measurement's levels to dB SPL, if it is calibrated.
    TimingReference timing = TimingReference::None;
    double timeZeroSeconds = 0;        ///< Where the reference lies in the impulse response.
    std::vector<std::string> warnings; ///< If there are any, the take is doubtful.
    SweepQuality quality;
    std::vector<AppliedCalibration> calibrations;
    std::optional<double> gateMs;            ///< The window that its data were taken through.
    std::vector<UnusableBand> unusableBands; ///< Ascending.
};

} // namespace polewright
