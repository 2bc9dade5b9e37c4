#include "core/design/assessment/prediction.h"

#include "core/design/refit/rate_refit.h"

namespace polewright {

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
    auto& table = std::get<Spectrum>(measurement.data);
    for (std::size_t i = 0; i < table.values.size(); ++i) {
        const Complex gain = filter.responseAt(std::min(table.frequenciesHz[i], filter.sampleRateHz / 2));
        table.values[i] *= table.hasPhase ? gain : std::abs(gain);
    }
    return measurement;
}

Measurement predictedThrough(Measurement measurement, const FilterChannel& channel)
{
    ParallelFilter filter = channel.filter;
    filter.scale(dbToGain(channel.trimDb));
    measurement = predictedThrough(std::move(measurement), filter);
    if (Spectrum* table = std::get_if<Spectrum>(&measurement.data); table == nullptr)
        measurement.take.timeZeroSeconds -= channel.delayMs / 1000;
    else if (table->hasPhase)
        *table = delayed(std::move(*table), channel.delayMs / 1000);
    return measurement;
}

} // namespace polewright
