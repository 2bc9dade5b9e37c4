#include "core/design/assessment/prediction.h"

#include "core/design/refit/rate_refit.h"

namespace polewright {
namespace {

void protect(Measurement& measurement, const FilterChannel& channel)
{
    if (auto* response = std::get_if<ImpulseResponse>(&measurement.data)) {
        filterByRows(*response, protectionRows(channel.protection, response->sampleRateHz));
        return;
    }
    auto& spectrum = std::get<Spectrum>(measurement.data);
    const double rateHz = channel.filter.sampleRateHz;
    const BiquadRows rows = protectionRows(channel.protection, rateHz);
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const Complex gain = responseOf(rows, std::min(spectrum.frequenciesHz[i], 0.499 * rateHz), rateHz);
        spectrum.values[i] *= spectrum.hasPhase ? gain : std::abs(gain);
    }
}

} // namespace

Measurement predictedThrough(Measurement measurement, const ParallelFilter& filter)
{
    if (auto* response = std::get_if<ImpulseResponse>(&measurement.data)) {
        // No more is added than the taps' delay: a longer, quieter tail would pass for less noise.
        const ParallelFilter own = refittedToRate(filter, response->sampleRateHz);
        response->samples.resize(std::max(response->samples.size() + own.fir.size() - 1,
                                          onsetFrame(*response) + toFrames(0.5, response->sampleRateHz)));
        FilterEngine(own).process(response->samples);
        return measurement;
    }
    auto& spectrum = std::get<Spectrum>(measurement.data);
    for (std::size_t i = 0; i < spectrum.values.size(); ++i) {
        const Complex gain = filter.responseAt(std::min(spectrum.frequenciesHz[i], filter.sampleRateHz / 2));
        spectrum.values[i] *= spectrum.hasPhase ? gain : std::abs(gain);
    }
    return measurement;
}

Measurement predictedThrough(Measurement measurement, const FilterChannel& channel)
{
    ParallelFilter filter = channel.filter;
    filter.scale((channel.isInverted ? -1 : 1) * dbToGain(channel.trimDb));
    measurement = predictedThrough(std::move(measurement), filter);
    if (!channel.protection.empty())
        protect(measurement, channel);
    if (Spectrum* spectrum = std::get_if<Spectrum>(&measurement.data); spectrum == nullptr)
        measurement.take.timeZeroSeconds -= channel.delayMs / 1000;
    else if (spectrum->hasPhase)
        *spectrum = delayed(std::move(*spectrum), channel.delayMs / 1000);
    return measurement;
}

} // namespace polewright
