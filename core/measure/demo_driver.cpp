#include "core/measure/demo_driver.h"

#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

#include <bit>

namespace polewright {

ImpulseResponse demo_driver::impulseResponse(int input, double sampleRateHz)
{
    // A cone of 13 cm: fs is 38.6 Hz, Qts 0.40 and Vas 25 litres.
    const double massKg = 0.017 + (input == 2 ? addedMassGrams / 1000 : 0);
    const double newtonsPerMetre = 1000 * (1 + (input == 3 ? 24.96 / boxLitres : 0));
    const auto ratioAt = [&](double frequencyHz) {
        const Complex s(0, 2 * pi * std::max(frequencyHz, 1e-6));
        const Complex ohms = 5.6 + 0.0004 * s + 7.2 * 7.2 / (1.1 + s * massKg + newtonsPerMetre / s);
        // Every input ends below Nyquist, and a little late, as a converter does.
        const Complex converter =
            std::polar(raisedCosine(50 * (0.5 - frequencyHz / sampleRateHz)), -0.005 * s.imag());
        return input == 0 ? converter : converter * ohms / (ohms + resistorOhms);
    };
    return {
        inverseFft(mapped(binFrequenciesHz(std::bit_ceil(toFrames(1, sampleRateHz)), sampleRateHz), ratioAt)),
        sampleRateHz};
}

} // namespace polewright
