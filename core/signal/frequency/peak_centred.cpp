#include "core/signal/frequency/peak_centred.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

namespace polewright {

std::vector<Complex> peakCentredSpectrum(std::span<const double> response, double sampleRateHz,
                                         std::size_t fftSize, std::span<const double> atHz)
{
    expects(!response.empty());
    std::vector<double> centred = cutFrames(response, 0, fftSize);
    std::ranges::rotate(centred, centred.begin() + static_cast<std::ptrdiff_t>(peakFrame(response)));
    const std::vector<Complex> bins = forwardFft(centred, fftSize);
    const std::vector<double> binsHz = binFrequenciesHz(fftSize, sampleRateHz);
    const auto reals = interpolateCubic(binsHz, mapped(bins, [](Complex bin) { return bin.real(); }), atHz);
    const auto imaginaries =
        interpolateCubic(binsHz, mapped(bins, [](Complex bin) { return bin.imag(); }), atHz);
    std::vector<Complex> values(atHz.size());
    for (std::size_t i = 0; i < values.size(); ++i)
        values[i] = {reals[i], imaginaries[i]};
    return values;
}

} // namespace polewright
