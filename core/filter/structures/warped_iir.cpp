#include "core/filter/structures/warped_iir.h"

#include "core/base/expects.h"
#include "core/signal/frequency/warping.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/signal.h"

#include <bit>

namespace polewright {

WarpedIirFilter WarpedIirFilter::of(const ParallelFilter& filter, double lambda)
{
    expects(filter.fir.size() == 1);
    // Both polynomials come from their values on the warped unit circle.
    const std::size_t length = 2 * filter.sections.size() + 1;
    std::vector<Complex> numerator;
    std::vector<Complex> denominator;
    for (const double angleRad : binFrequenciesHz(std::bit_ceil(2 * length), 2 * pi)) {
        Complex product = 1;
        for (const Section& section : filter.sections) {
            for (const Complex pole : section.poles.poles())
                product *= 1.0 - dewarpedPole(pole, -lambda) * std::polar(1.0, -angleRad);
        }
        const double frequencyHz =
            toFrequencyHz(std::abs(warpedAngleRad(angleRad, -lambda)), filter.sampleRateHz);
        denominator.push_back(product);
        numerator.push_back(product * filter.responseAt(frequencyHz));
    }
    return {lambda, cutFrames(inverseFft(numerator), 0, length),
            cutFrames(inverseFft(denominator), 0, length)};
}

std::vector<double> WarpedIirFilter::impulseResponse(std::size_t frames) const
{
    std::vector<double> states(denominator.size());
    // The chain's taps for an input, weighted and summed. Each all-pass gives state - lambda * input.
    const auto sumOfTaps = [&](double tap, const std::vector<double>& weights, bool advances) {
        double sum = 0;
        for (std::size_t k = 0; k < states.size(); ++k) {
            sum += weights[k] * tap;
            const double next = states[k] - lambda * tap;
            if (advances)
                states[k] = tap + lambda * next;
            tap = next;
        }
        return sum;
    };
    const double loopGain = sumOfTaps(1, denominator, false);
    std::vector<double> response(frames);
    for (std::size_t n = 0; n < frames; ++n)
        response[n] =
            sumOfTaps(((n == 0 ? 1 : 1e-100) - sumOfTaps(0, denominator, false)) / loopGain, numerator, true);
    return response;
}

} // namespace polewright
