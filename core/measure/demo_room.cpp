#include "core/measure/demo_room.h"

#include "core/base/expects.h"
#include "core/signal/numerics/fft.h"

#include <array>
#include <bit>
#include <span>

namespace polewright::demo_room {
namespace {

using PointMetres = std::array<double, 3>;

constexpr PointMetres roomSizeMetres{4.3, 5.6, 2.6};
constexpr std::array<PointMetres, seats> seatPlaces{
    {{1.9, 3.3, 1.0}, {1.55, 3.35, 1.05}, {2.3, 3.25, 0.95}, {1.85, 3.0, 0.9}, {2.0, 3.65, 1.1}}};
constexpr double soundMetresPerSecond = 343;
constexpr double decaySeconds = 0.5;

/// What one reflection leaves of the pressure in the bass, the midrange and the treble.
constexpr std::array wallGains{0.78, 0.7, 0.5};

struct AxisImage {
    double offsetMetres;
    int reflections;
};

std::vector<AxisImage> imagesAlong(std::size_t axis, const PointMetres& source, const PointMetres& seat)
{
    const int reach = static_cast<int>(decaySeconds * soundMetresPerSecond / roomSizeMetres[axis]) + 1;
    std::vector<AxisImage> images;
    for (int cell = -reach; cell <= reach; ++cell) {
        const double withinMetres = cell % 2 == 0 ? source[axis] : roomSizeMetres[axis] - source[axis];
        images.push_back({cell * roomSizeMetres[axis] + withinMetres - seat[axis], std::abs(cell)});
    }
    return images;
}

/// The image source method (Allen and Berkley 1979), with each arrival at its nearest sample.
std::vector<double> arrivals(const PointMetres& source, const PointMetres& seat, double wallGain,
                             double sampleRateHz)
{
    std::vector<double> gains{1};
    while (gains.back() > 1e-5)
        gains.push_back(gains.back() * wallGain);

    std::vector<double> samples(toFrames(decaySeconds, sampleRateHz));
    const auto ys = imagesAlong(1, source, seat);
    const auto zs = imagesAlong(2, source, seat);
    for (const AxisImage x : imagesAlong(0, source, seat)) {
        for (const AxisImage y : ys) {
            for (const AxisImage z : zs) {
                const int reflections = x.reflections + y.reflections + z.reflections;
                if (reflections >= std::ssize(gains))
                    continue;
                const double metres = std::hypot(x.offsetMetres, y.offsetMetres, z.offsetMetres);
                if (const std::size_t frame = toFrames(metres / soundMetresPerSecond, sampleRateHz);
                    frame < samples.size())
                    samples[frame] += gains[reflections] / metres;
            }
        }
    }
    return samples;
}

/// Analogue prototypes at one frequency.
struct Prototypes {
    double frequencyHz;

    [[nodiscard]] Complex s(double cornerHz) const { return {0, frequencyHz / cornerHz}; }
    [[nodiscard]] Complex onePole(double cornerHz) const { return 1.0 / (1.0 + s(cornerHz)); }
    [[nodiscard]] Complex lowpass(double cornerHz, double q) const
    {
        return 1.0 / (1.0 + s(cornerHz) / q + s(cornerHz) * s(cornerHz));
    }
    [[nodiscard]] Complex highpass(double cornerHz, double q) const
    {
        return s(cornerHz) * s(cornerHz) * lowpass(cornerHz, q);
    }
    [[nodiscard]] Complex resonance(double centreHz, double gainDb, double q) const
    {
        return 1.0 + (dbToGain(gainDb) - 1) * s(centreHz) / q * lowpass(centreHz, q);
    }
};

/// A fourth-order high-pass, as of a vented box.
Complex ventedBox(const Prototypes& at, double tuningHz)
{
    return at.highpass(tuningHz, 1.31) * at.highpass(tuningHz, 0.54);
}

/// A vented woofer with a cabinet resonance, and a tweeter that is a little loud and rings, crossed at 2.2
/// kHz.
Complex passiveTwoWay(const Prototypes& at, double tuningHz)
{
    constexpr double crossoverHz = 2200;
    constexpr double butterworthQ = std::numbers::sqrt2 / 2;
    const Complex low = at.lowpass(crossoverHz, butterworthQ);
    const Complex high = at.highpass(crossoverHz * 1.15, butterworthQ);
    const Complex woofer = ventedBox(at, tuningHz) * at.resonance(820, 4, 3) * low * low;
    const Complex tweeter = dbToGain(1.5) * high * high * at.resonance(7400, 4, 4) * at.lowpass(19'000, 0.8);
    return woofer + tweeter;
}

Complex largeBox(const Prototypes& at)
{
    return passiveTwoWay(at, 44);
}

Complex smallBox(const Prototypes& at)
{
    return passiveTwoWay(at, 62);
}

/// With its amplifier's own low-pass turned all the way up.
Complex subwoofer(const Prototypes& at)
{
    return ventedBox(at, 23) * at.lowpass(180, 1.31) * at.lowpass(180, 0.54);
}

/// With no crossover, its cone breaks up before it rolls off.
Complex bareWoofer(const Prototypes& at)
{
    return ventedBox(at, 44) * at.resonance(820, 4, 3) * at.resonance(4300, 5, 4) * at.lowpass(4800, 0.7);
}

/// A dome that resonates at 850 Hz.
Complex bareTweeter(const Prototypes& at)
{
    return at.highpass(850, 0.8) * at.resonance(7400, 4, 4) * at.lowpass(19'000, 0.8);
}

struct Source {
    Complex (*response)(const Prototypes&);
    PointMetres place;
    double gain = 1; ///< Negative if it is wired in reverse.
    double latencySeconds = 0;
};

constexpr PointMetres leftPlace{0.8, 0.5, 0.9};
constexpr PointMetres rightPlace{3.35, 0.5, 0.9};
constexpr Source frontSubwoofer{subwoofer, {1.35, 0.35, 0.25}, 0.8, 0.003};

constexpr std::array pairSources{Source{largeBox, leftPlace}, Source{largeBox, rightPlace}};
constexpr std::array twoPointTwoSources{Source{smallBox, leftPlace}, Source{smallBox, rightPlace},
                                        frontSubwoofer, Source{subwoofer, {3.9, 1.6, 0.25}, -0.7, 0.0045}};
constexpr std::array fivePointOneSources{Source{smallBox, leftPlace},
                                         Source{smallBox, rightPlace},
                                         Source{smallBox, {2.05, 0.45, 0.65}},
                                         frontSubwoofer,
                                         Source{smallBox, {0.45, 4.8, 1.35}, 0.8},
                                         Source{smallBox, {3.8, 4.85, 1.35}, 0.8}};
// A cone's sound starts a few centimetres behind the baffle.
constexpr std::array activeTwoWaySources{
    Source{bareWoofer, {0.8, 0.47, 0.9}}, Source{bareTweeter, {0.8, 0.5, 1.04}, 1.5},
    Source{bareWoofer, {3.35, 0.47, 0.9}}, Source{bareTweeter, {3.35, 0.5, 1.04}, 1.5}};

std::span<const Source> sourcesOf(Layout layout)
{
    const std::array<std::span<const Source>, 4> all{pairSources, twoPointTwoSources, fivePointOneSources,
                                                     activeTwoWaySources};
    return all.at(static_cast<std::size_t>(layout));
}

} // namespace

int outputCount(Layout layout)
{
    return static_cast<int>(sourcesOf(layout).size());
}

ImpulseResponse impulseResponse(int loudspeaker, int seat, double sampleRateHz)
{
    return impulseResponseIn(Layout::Pair, loudspeaker, seat, sampleRateHz);
}

ImpulseResponse impulseResponseIn(Layout layout, int output, int seat, double sampleRateHz)
{
    expects(output >= 0 && output < outputCount(layout));
    const Source& source = sourcesOf(layout)[output];
    const std::size_t frames = toFrames(decaySeconds + 0.15, sampleRateHz);
    const std::size_t size = std::bit_ceil(frames);
    std::array<std::vector<Complex>, wallGains.size()> rooms;
    for (std::size_t band = 0; band < rooms.size(); ++band)
        rooms[band] =
            forwardFft(arrivals(source.place, seatPlaces.at(seat), wallGains[band], sampleRateHz), size);

    const auto& [bass, midrange, treble] = rooms;
    const std::vector<double> binsHz = binFrequenciesHz(size, sampleRateHz);
    std::vector<Complex> bins(binsHz.size());
    for (std::size_t i = 0; i < bins.size(); ++i) {
        const Prototypes at{binsHz[i]};
        const Complex room = treble[i] + at.onePole(2500) * (midrange[i] - treble[i]) +
                             at.onePole(250) * (bass[i] - midrange[i]);
        const double antiAlias = raisedCosine(20 * (1 - 2 * binsHz[i] / sampleRateHz));
        bins[i] = room * source.response(at) * (antiAlias * source.gain);
    }
    std::vector<double> samples = inverseFft(bins);
    samples.insert(samples.begin(), toFrames(source.latencySeconds, sampleRateHz), 0.0);
    samples.resize(frames);
    return {std::move(samples), sampleRateHz};
}

} // namespace polewright::demo_room
