#include "core/measure/sweeps/harmonics.h"

#include "core/measure/sweeps/deconvolution.h"
#include "core/measure/sweeps/pass_location.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/window.h"

namespace polewright {
namespace {

/// cos(k phase) of the sweep, from its analytic signal, so that no start phase needs to be known. It fades
/// out before it would fold back.
Signal harmonicSweep(const Signal& sweep, const SweepTrack& track, int order)
{
    const double amplitude = peakValue(sweep.samples);
    std::vector<Complex> bins = forwardFft(sweep.samples, fastFftSize(2 * sweep.samples.size()));
    for (Complex& bin : bins)
        bin *= Complex(0, -1);
    bins.front() = bins.back() = 0;
    const std::vector<double> quadrature = inverseFft(bins);
    Signal harmonic = sweep;
    for (std::size_t i = 0; i < harmonic.samples.size() && order > 1; ++i) {
        const double frequencyHz = order * track.frequencyHzAt(static_cast<double>(i) / sweep.sampleRateHz);
        harmonic.samples[i] = amplitude *
                              std::pow(Complex(sweep.samples[i], quadrature[i]) / amplitude, order).real() *
                              raisedCosine(25 * (0.49 - frequencyHz / sweep.sampleRateHz));
    }
    return harmonic;
}

/// Below where a harmonic's sweep begins, the division makes much of whatever the lower orders left there.
CircularResponse fadedBelow(const CircularResponse& whole, double lowHz)
{
    std::vector<Complex> bins = forwardFft(whole.samples, whole.samples.size());
    const std::vector<double> binsHz = binFrequenciesHz(whole.samples.size(), whole.sampleRateHz);
    for (std::size_t i = 0; binsHz.at(i) < std::min(2 * lowHz, binsHz.back()); ++i)
        bins[i] *= raisedCosine(binsHz[i] / lowHz - 1);
    return {inverseFft(bins), whole.sampleRateHz};
}

/// How much of cos(harmonic x) there is in cos(x) to the power. @pre Both are even or both odd.
double shareOfHarmonic(int harmonic, int power)
{
    expects((power - harmonic) % 2 == 0);
    double binomial = 1;
    for (int j = 1; j <= (power - harmonic) / 2; ++j)
        binomial = binomial * (power + 1 - j) / j;
    return std::ldexp(binomial, 1 - power);
}

} // namespace

PowerResponses powerResponsesOf(const Signal& played, const Signal& recorded, int highestOrder)
{
    Programme programme = recognizeProgramme({{1, played}});
    programme.probe = {}; // Here the level may bend the response.
    const SweepTrack track(programme.sweep);
    const std::optional<double> timeConstantSeconds = track.timeConstantSeconds();
    if (!timeConstantSeconds)
        throw Error(
            "Only a logarithmic sweep parts the harmonics. Make one with Polewright, and record that.");
    const LocatedPasses located = locatePasses({recorded}, programme, Playings::Repeats);
    const PassLocation& location = located.passes.front().location;
    const PassResult pass = analysePass(located.recording, recorded, programme, location, {});

    const double rateHz = programme.sweep.sampleRateHz;
    const auto fromFrame = static_cast<std::ptrdiff_t>(toFrames(location.fromSeconds, rateHz));
    const Signal stretch{
        cutFrames(
            located.recording.samples, fromFrame,
            toFrames(std::min(location.toSeconds, located.recording.durationSeconds()) - location.fromSeconds,
                     rateHz)),
        rateHz};
    PowerResponses found{peakValue(programme.sweep.samples), {pass.response}, track.band(), pass.warnings};
    const std::size_t frames = pass.response.samples.size();
    for (int order = 2; order <= highestOrder; ++order) {
        // The order below follows so much later.
        const std::size_t ownFrames =
            std::min(toFrames(0.9 * *timeConstantSeconds * std::log(order / (order - 1.0)), rateHz), frames);
        std::vector<double> samples =
            fadedBelow(deconvolve(stretch, harmonicSweep(programme.sweep, track, order)),
                       order * found.band.lowHz)
                .cut(std::llround(pass.firstSampleSeconds * rateHz) - fromFrame, ownFrames);
        fadeIn(std::span(samples).first(std::min(toFrames(0.002, rateHz), ownFrames)));
        fadeOut(std::span(samples).last(ownFrames / 4));
        samples.resize(frames);
        found.responses.push_back({std::move(samples), rateHz});
    }
    // Each power makes its own harmonic and every second one below it.
    for (int order = highestOrder; order >= 1; --order) {
        std::vector<double>& own = found.responses[order - 1].samples;
        for (int power = order + 2; power <= highestOrder; power += 2)
            std::ranges::transform(own, found.responses[power - 1].samples, own.begin(),
                                   [share = shareOfHarmonic(order, power)](double sum, double higher) {
                                       return sum - share * higher;
                                   });
        own = mapped(own, [share = shareOfHarmonic(order, order)](double sample) { return sample / share; });
    }
    return found;
}

} // namespace polewright
