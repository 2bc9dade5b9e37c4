#include "core/measure/card_calibration.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/curve.h"
#include "core/signal/delay.h"
#include "core/signal/smoothing.h"

#include <bit>

namespace polewright {

Spectrum cardResponse(const Measurement& throughCable)
{
    if (!throughCable.take.warnings.empty())
        throw Error("%1", throughCable.take.warnings.front());
    const ImpulseResponse& response = *throughCable.impulseResponse();
    const Band played = throughCable.take.band.value_or(Band{10, response.sampleRateHz / 2});
    const std::size_t peak = peakFrame(response.samples);
    const double polarity = std::copysign(1.0, response.samples[peak]);
    const double peakFrames =
        interpolatedPeak(mapped(response.samples, [=](double sample) { return polarity * sample; }), peak)
            .frame;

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
    return card;
}

} // namespace polewright
