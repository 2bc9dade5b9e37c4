#include "core/measure/card_calibration.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/time/delay.h"

#include <bit>

namespace polewright {
namespace {

/// Coupling capacitors are minimum-phase, and roll off further than a sweep reaches. With any other phase in
/// the bass, the correction would ring before the impulse, where it is cut off.
Spectrum withCausalBass(Spectrum card, int pointsPerOctave, double sampleRateHz)
{
    const double gainPerStep = std::min(
        std::pow(std::abs(card.values[0] / card.values[pointsPerOctave / 4]), 4.0 / pointsPerOctave), 1.0);
    for (int step = 0; step < pointsPerOctave; ++step) {
        card.frequenciesHz.insert(card.frequenciesHz.begin(),
                                  card.frequenciesHz[0] * std::exp2(-1.0 / pointsPerOctave));
        card.values.insert(card.values.begin(), card.values[0] * gainPerStep);
    }
    const auto causalRad = minimumPhaseRad(toAnglesRad(card.frequenciesHz, sampleRateHz), card.levelsDb());
    for (std::size_t i = 0; i < card.values.size(); ++i) {
        const double excessRad = std::remainder(std::arg(card.values[i]) - causalRad[i], 2 * pi);
        card.values[i] *=
            std::polar(1.0, -excessRad * raisedCosine(std::log2(2000 / card.frequenciesHz[i]) / 3));
    }
    return card;
}

} // namespace

Spectrum cardResponse(const Measurement& throughCable)
{
    if (!throughCable.take.warnings.empty())
        throw Error("%1", throughCable.take.warnings.front());
    const ImpulseResponse& response = *throughCable.impulseResponse();
    const Band played = throughCable.take.band.value_or(Band{10, response.sampleRateHz / 2});
    const double peakFrames = interpolatedPeakFrame(response.samples);

    // The sweep fades at the ends of its band.
    const std::vector<double> gridHz = logGridHz({played.lowHz * 1.3, played.highHz / 1.05}, 24);
    if (gridHz.size() < 48)
        throw Error("The sweep's band is too narrow to calibrate a sound card. Use the whole band.");
    const Spectrum whole = delayed(spectrumOf(response, 4 * std::bit_ceil(response.samples.size())),
                                   -peakFrames / response.sampleRateHz);
    Spectrum card = smooth(whole, Stepwise::constant(24), gridHz, SmoothingKind::EquivalentComplex);
    const double gain = dbToGain(median(card.levelsDb()));
    double worstDb = 0;
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        card.values[i] /= gain;
        if (Band{100, 0.4 * played.highHz}.contains(gridHz[i]))
            worstDb = std::max(worstDb, std::abs(gainToDb(card.values[i])));
    }
    if (worstDb > 2)
        throw Error("The response strays by %1 dB in the midrange, which no sound card does. Join the output "
                    "to the input with a cable, and switch off direct monitoring.",
                    formatFixed(worstDb, 1));
    return played.lowHz < 20 ? withCausalBass(card, 24, response.sampleRateHz) : card;
}

} // namespace polewright
