#include "core/acoustics/room_modes.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

constexpr Band modalBand{15, 250};
/// The fit sees the bass as if it were sampled at this rate, which spreads it over the whole unit circle.
constexpr double zoomedRateHz = 640;
constexpr double modalSeconds = 2;

/// The bass, with time zero just before the onset.
Spectrum bassOf(const ImpulseResponse& whole)
{
    const std::size_t leadFrames = toFrames(0.01, whole.sampleRateHz);
    const auto first =
        static_cast<std::ptrdiff_t>(onsetFrame(whole)) - static_cast<std::ptrdiff_t>(leadFrames);
    const std::size_t frames =
        std::min(toFrames(modalSeconds, whole.sampleRateHz), whole.samples.size() - onsetFrame(whole)) +
        leadFrames;
    ImpulseResponse cut{cutFrames(whole.samples, first, frames), whole.sampleRateHz};
    fadeOut(std::span(cut.samples).last(frames / 8));
    Spectrum spectrum = spectrumOf(cut, fastFftSize(toFrames(2 * modalSeconds, whole.sampleRateHz)));
    std::erase_if(spectrum.frequenciesHz, [](double frequencyHz) { return frequencyHz >= zoomedRateHz / 2; });
    spectrum.values.resize(spectrum.frequenciesHz.size());
    return spectrum;
}

/// Whether two poles in the s plane lie within a share of their half width.
bool isSameMode(Complex first, Complex second, double share)
{
    return std::abs(first - second) < share * std::abs(first.real());
}

Complex sPoleOf(const RoomMode& mode)
{
    return {-3 * std::numbers::ln10 / mode.decaySeconds, 2 * pi * mode.frequencyHz};
}

} // namespace

std::vector<RoomMode> roomModes(const Measurement& position, const Cancellation& cancellation)
{
    constexpr double lowestQ = 4;
    constexpr double faintestDb = -3;
    const ImpulseResponse response = responseUpToGate(position, modalBand.lowHz);
    const Spectrum bass = bassOf(response);
    const std::vector<double> octaveDb = smooth(bass, Stepwise::constant(1), bass.frequenciesHz).levelsDb();
    const double floorDb = std::ranges::max(octaveDb) - 25; // Below it lies the roll-off, and noise.
    const FitProblem problem{
        toAnglesRad(bass.frequenciesHz, zoomedRateHz), std::vector<Complex>(bass.values.size(), 1.0),
        bass.values, mapped(octaveDb, [=](double levelDb) { return dbToGain(-std::max(levelDb, floorDb)); })};
    const auto fits = mapped(std::array{100, 84, 116},
                             [&](int order) { return steiglitzMcBridePoles(problem, order, cancellation); });
    const ParallelFilter model =
        fitInFrequency(problem, {zoomedRateHz, pairedPoles(fits.front())}, cancellation);

    const Band band = modalBand.within(commonRange({&position, 1}));
    // A pole that outlasts the response by far is a hum, or an artefact of its end.
    const auto longestSecondsAt = [&](double hz) {
        return 3 * std::min({response.durationSeconds(), modalSeconds,
                             position.gate.value_or(Gate()).cycles.value_or(1e9) / hz});
    };
    std::vector<RoomMode> modes;
    for (const Section& section : model.sections) {
        const Complex pole = std::log(section.poles.poles()[0]) * zoomedRateHz;
        RoomMode mode{pole.imag() / (2 * pi), -3 * std::numbers::ln10 / pole.real()};
        if (!band.contains(mode.frequencyHz) || !(mode.q() >= lowestQ) ||
            mode.decaySeconds > longestSecondsAt(mode.frequencyHz))
            continue;
        const double aroundDb = interpolateLinear(bass.frequenciesHz, octaveDb, mode.frequencyHz);
        mode.levelDb =
            gainToDb(ParallelFilter{zoomedRateHz, {}, {section}}.responseAt(mode.frequencyHz)) - aroundDb;
        const auto holdsIt = [&](const std::vector<Complex>& fit) {
            return std::ranges::any_of(
                fit, [&](Complex other) { return isSameMode(pole, std::log(other) * zoomedRateHz, 0.25); });
        };
        if (aroundDb > floorDb && mode.levelDb >= faintestDb && std::ranges::all_of(fits, holdsIt))
            modes.push_back(mode);
    }
    std::ranges::sort(modes, {}, &RoomMode::frequencyHz);
    return modes;
}

std::vector<RoomMode> mergedModes(std::span<const std::vector<RoomMode>> positions)
{
    std::vector<RoomMode> merged;
    for (const std::vector<RoomMode>& modes : positions) {
        const auto earlier = static_cast<std::ptrdiff_t>(merged.size());
        for (const RoomMode& mode : modes) {
            const auto same =
                std::find_if(merged.begin(), merged.begin() + earlier, [&](const RoomMode& other) {
                    return isSameMode(sPoleOf(mode), sPoleOf(other), 1);
                });
            if (same == merged.begin() + earlier)
                merged.push_back(mode);
            else if (mode.levelDb > same->levelDb)
                *same = mode;
        }
    }
    std::ranges::sort(merged, {}, &RoomMode::frequencyHz);
    return merged;
}

} // namespace polewright
