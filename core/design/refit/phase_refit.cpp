#include "core/design/refit/phase_refit.h"

#include "core/base/expects.h"
#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/refit/rate_refit.h"
#include "core/design/refit/section_refit.h"
#include "core/filter/forms/zeros.h"
#include "core/signal/frequency/angles.h"

#include <functional>
#include <iterator>

namespace polewright {
namespace {

Biquad allPassOn(PolePair poles)
{
    if (poles.a2 == 0)
        return {poles.a1, {1 / poles.a1, 0}, poles};
    return {poles.a2, {poles.a1 / poles.a2, 1 / poles.a2}, poles};
}

/// Exact, since the fit has all the poles of the product.
ParallelFilter timesAllPass(const ParallelFilter& filter, std::span<const Biquad> allPass,
                            const Cancellation& cancellation)
{
    const double rateHz = filter.sampleRateHz;
    PoleSet poles = mapped(filter.sections, std::mem_fn(&Section::poles));
    std::ranges::transform(allPass, std::back_inserter(poles), &Biquad::poles);
    const auto product = [&](double hz) {
        return filter.responseAt(hz) * cascadeResponse(allPass, toAngleRad(hz, rateHz));
    };
    return filterWithResponse({rateHz, poles, filter.fir.size()}, product, cancellation);
}

bool opposesInTheBass(const ParallelFilter& design, const ParallelFilter& refit)
{
    double agreement = 0;
    for (const double frequencyHz : logGridHz(phaseKeepingBand, 12))
        agreement += (refit.responseAt(frequencyHz) * std::conj(design.responseAt(frequencyHz))).real();
    return agreement < 0;
}

} // namespace

std::vector<Biquad> allPassPartOf(const ParallelFilter& filter, double sampleRateHz)
{
    expects(!filter.fir.empty() && filter.fir.front() != 0);
    constexpr double leastRadius = 1 + 1e-6; // A zero on the circle may be found a hair outside.
    std::vector<Complex> poles;
    for (const Complex zero : zerosOf(filter)) {
        const Complex s = filter.sampleRateHz / sampleRateHz * (1.0 - zero) / (1.0 + zero);
        if (std::abs(zero) > leastRadius)
            poles.push_back((1.0 + s) / (1.0 - s));
    }
    return mapped(quadraticFactors(poles), allPassOn);
}

FilterChannel refittedAroundAllPass(const FilterChannel& design, std::span<const Biquad> allPass,
                                    int sections, double sampleRateHz, const Cancellation& cancellation)
{
    expects(std::ssize(allPass) < sections);
    FilterChannel channel = refittedToSections(
        design, RefitKind::Biquads, sections - static_cast<int>(allPass.size()), sampleRateHz, cancellation);
    if (!allPass.empty())
        channel.filter = timesAllPass(channel.filter, allPass, cancellation);
    // The peak of an impulse response does not tell the polarity once all-pass sections have smeared it.
    if (opposesInTheBass(design.filter, channel.filter))
        channel.filter.scale(-1);
    return channel;
}

} // namespace polewright
