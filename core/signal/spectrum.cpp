#include "core/signal/spectrum.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"

namespace polewright {

std::vector<double> Spectrum::powers() const
{
    return mapped(values, [](Complex value) { return std::norm(value); });
}

std::vector<double> Spectrum::levelsDb() const
{
    return mapped(values, gainToDb);
}

std::vector<double> Spectrum::unwrappedPhasesRad() const
{
    double phaseRad = 0;
    return mapped(values, [&](Complex value) {
        return phaseRad += std::remainder(std::arg(value) - phaseRad, 2 * pi);
    });
}

Spectrum spectrumOf(const ImpulseResponse& response, std::size_t fftSize)
{
    expects(fftSize >= response.samples.size());
    Spectrum spectrum{binFrequenciesHz(fftSize, response.sampleRateHz), forwardFft(response.samples, fftSize),
                      true};
    spectrum.frequenciesHz.erase(spectrum.frequenciesHz.begin());
    spectrum.values.erase(spectrum.values.begin());
    return spectrum;
}

Spectrum spectrumFromPowers(std::vector<double> frequenciesHz, std::span<const double> powers)
{
    return {std::move(frequenciesHz), mapped(powers, [](double power) { return Complex(std::sqrt(power)); }),
            false};
}

Spectrum delayed(Spectrum spectrum, double delaySeconds)
{
    for (std::size_t i = 0; i < spectrum.values.size(); ++i)
        spectrum.values[i] *= std::polar(1.0, -2 * pi * spectrum.frequenciesHz[i] * delaySeconds);
    return spectrum;
}

} // namespace polewright
