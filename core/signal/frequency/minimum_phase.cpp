#include "core/signal/frequency/minimum_phase.h"

#include "core/signal/curve.h"
#include "core/signal/frequency/warping.h"
#include "core/signal/numerics/fft.h"

#include <bit>

namespace polewright {
namespace {

/// The complex logarithm of the minimum-phase spectrum at each bin.
std::vector<Complex> minimumPhaseLog(std::span<const double> binLevelsDb)
{
    const double floorDb = std::ranges::max(binLevelsDb) - 200;
    std::vector<double> cepstrum = inverseFft(mapped(binLevelsDb, [floorDb](double levelDb) {
        return Complex(std::max(levelDb, floorDb) * std::numbers::ln10 / 20);
    }));
    const std::size_t size = cepstrum.size();
    cepstrum.resize(size / 2 + 1);
    for (std::size_t i = 1; i < size / 2; ++i)
        cepstrum[i] *= 2;
    return forwardFft(cepstrum, size);
}

} // namespace

std::vector<double> minimumPhaseRad(std::span<const double> anglesRad, std::span<const double> levelsDb)
{
    // All-pass warping keeps a response minimum-phase. Moving the middle point to pi / 2 spreads a
    // logarithmic grid around the circle, so that 2^15 bins resolve the bass as 2^20 unwarped ones would.
    const double tangent = std::tan(std::clamp(anglesRad[anglesRad.size() / 2], 1e-4, pi / 2) / 2);
    const double lambda = (1 - tangent) / (1 + tangent);
    const auto warpedRad = mapped(
        anglesRad, [lambda](double angleRad) { return warpedAngleRad(std::min(angleRad, pi), lambda); });

    const std::size_t size =
        std::bit_ceil(std::clamp<std::size_t>(24 * anglesRad.size(), 1U << 14, 1U << 20));
    const std::vector<double> binsRad = binFrequenciesHz(size, 2 * pi);
    const std::vector<Complex> logarithm = minimumPhaseLog(interpolateCubic(warpedRad, levelsDb, binsRad));
    return interpolateCubic(binsRad, mapped(logarithm, [](Complex value) { return value.imag(); }),
                            warpedRad);
}

std::vector<Complex> minimumPhaseResponse(std::span<const double> anglesRad, std::span<const double> levelsDb)
{
    const std::vector<double> phasesRad = minimumPhaseRad(anglesRad, levelsDb);
    std::vector<Complex> response(phasesRad.size());
    for (std::size_t i = 0; i < response.size(); ++i)
        response[i] = std::polar(dbToGain(levelsDb[i]), phasesRad[i]);
    return response;
}

Spectrum withMinimumPhase(const Spectrum& spectrum)
{
    const Band range = spectrum.range();
    const std::vector<double> ownDb = spectrum.levelsDb();
    const auto levelDbAt = [&](double hz) { return interpolateLog(spectrum.frequenciesHz, ownDb, hz); };
    const double lowSlope = 3 * (levelDbAt(range.lowHz) - levelDbAt(1.26 * range.lowHz));
    const double highSlope = 3 * (levelDbAt(range.highHz) - levelDbAt(range.highHz / 1.26));
    // So far above the table, the digital axis no longer bends the phase.
    const double nyquistHz = 16 * range.highHz;
    std::vector<double> gridHz = logGridHz({range.lowHz / 16, 0.99 * nyquistHz}, 96);
    const std::vector<double> levelsDb = mapped(gridHz, [&](double hz) {
        const double slope = std::clamp(hz < range.lowHz ? lowSlope : highSlope, -24.0, 0.0);
        return levelDbAt(hz) + slope * std::max(range.octavesOutside(hz), 0.0);
    });
    const std::vector<double> phasesRad = interpolateAscending(
        gridHz, minimumPhaseRad(mapped(gridHz, [&](double hz) { return pi * hz / nyquistHz; }), levelsDb),
        spectrum.frequenciesHz);
    Spectrum result{spectrum.frequenciesHz, {}, true};
    for (std::size_t i = 0; i < phasesRad.size(); ++i)
        result.values.push_back(std::polar(std::abs(spectrum.values[i]), phasesRad[i]));
    return result;
}

ImpulseResponse minimumPhaseImpulse(std::span<const double> binLevelsDb, double sampleRateHz)
{
    return {inverseFft(mapped(minimumPhaseLog(binLevelsDb), [](Complex value) { return std::exp(value); })),
            sampleRateHz};
}

} // namespace polewright
