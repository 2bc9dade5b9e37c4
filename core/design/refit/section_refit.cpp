#include "core/design/refit/section_refit.h"

#include "core/design/methods/methods.h"
#include "core/design/preparation/preparation.h"
#include "core/filter/level_difference.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Held above its own Nyquist frequency.
std::vector<double> heldLevelsDb(const ParallelFilter& filter, std::span<const double> frequenciesHz)
{
    const double floorDb = filter.peakGainDb() - 100;
    return mapped(frequenciesHz, [&](double frequencyHz) {
        return std::max(gainToDb(filter.responseAt(std::min(frequencyHz, filter.sampleRateHz / 2))), floorDb);
    });
}

/// The design problem whose answer is the filter, less the offset.
PreparedResponse problemAnsweredBy(const ParallelFilter& filter, double offsetDb, int sections,
                                   double sampleRateHz)
{
    DesignSettings settings = presetSettings("exact");
    settings.sections = sections;
    settings.sampleRateHz = sampleRateHz;
    settings.band = Band{16, std::min(20'000.0, 0.47 * sampleRateHz)};
    settings.analysis.smoothing = Stepwise::constant(24);
    const std::vector<double> responseHz = logGridHz({1, sampleRateHz / 2}, 200);
    const auto powers =
        mapped(heldLevelsDb(filter, responseHz), [](double levelDb) { return dbToPower(-levelDb); });
    const Measurement inverse{"design", spectrumFromPowers(responseHz, powers)};
    PreparedResponse prepared = prepare({&inverse, 1}, settings);

    std::vector<double>& wantedDb = prepared.correction.levelsDb;
    wantedDb = heldLevelsDb(filter, prepared.grid.frequenciesHz);
    for (double& levelDb : wantedDb)
        levelDb -= offsetDb;
    prepared.correction.fit = equalizerProblem(prepared.grid.anglesRad, wantedDb, prepared.grid.weights);
    // Where the design spares a loudspeaker below its range, so must the refit.
    GainLimits& limits = prepared.limits;
    const double peakDb = std::max(filter.peakGainDb() - offsetDb, 0.0);
    for (std::size_t i = 0; i < wantedDb.size(); ++i) {
        const bool isInBand = prepared.grid.band.contains(prepared.grid.frequenciesHz[i]);
        limits.ceilingDb[i] = std::min(std::max(wantedDb[i], 0.0) + (isInBand ? 3 : 1), peakDb);
    }
    return prepared;
}

} // namespace

FilterChannel refittedToSections(FilterChannel channel, RefitKind kind, int sections, double sampleRateHz,
                                 const Cancellation& cancellation)
{
    const ParallelFilter design = channel.filter;
    const double trimDb = channel.trimDb;
    const std::vector<double> gridHz = logGridHz(audibleBand(sampleRateHz), 48);
    const std::vector<double> designDb = heldLevelsDb(design, gridHz);

    // Parametric filters have no gain of their own, so it matters which level they take for 0 dB.
    std::vector<double> offsetsDb{0};
    const double usualDb = std::round(10 * median(designDb)) / 10;
    if (kind == RefitKind::Parametric && std::abs(usualDb) > 0.3)
        offsetsDb.push_back(usualDb);
    double leastDb = INFINITY;
    for (const double offsetDb : offsetsDb) {
        const PreparedResponse prepared = problemAnsweredBy(design, offsetDb, sections, sampleRateHz);
        const Placement placement = methodNamed(kind == RefitKind::Parametric ? "parametric" : "optimized")
                                        .place(prepared, *prepared.settings, cancellation);
        if (!placement.filter || !placement.filter->isStableAndFinite())
            continue;
        double missDb = 0;
        for (std::size_t i = 0; i < gridHz.size(); ++i)
            missDb += std::abs(gainToDb(placement.filter->responseAt(gridHz[i])) + offsetDb - designDb[i]);
        if (missDb < leastDb) {
            leastDb = missDb;
            channel.filter = *placement.filter;
            channel.parametric = placement.parametric;
            channel.trimDb = trimDb + offsetDb;
        }
    }
    if (!std::isfinite(leastDb))
        throw Error("%1 cannot be refitted to %2 filters. Design it again with so many sections.",
                    channel.title(), sections);
    if (invertsPolarity(design) != invertsPolarity(channel.filter))
        channel.filter.scale(-1);
    return channel;
}

} // namespace polewright
