// Horvath and Bank's seven adaptive structures, side by side.
#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/filter/structures/equivalents.h"
#include "core/filter/structures/nlms.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/identify/adaptive_network.h"
#include "core/lab/identify/synchronization.h"
#include "core/lab/identify/transfer.h"
#include "core/lab/tools.h"
#include "core/measure/quality/recording_faults.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/frequency/unusable_bands.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

/// Table 2 of the paper, with the 4 P + 3 of the update.
std::size_t adaptiveOperations(const TappedFilter& filter)
{
    constexpr std::array<std::size_t, 5> perSection{0, 0, 17, 9, 11};
    return perSection.at(static_cast<std::size_t>(filter.backbone)) * filter.poles.size() +
           2 * filter.firTaps + 4 * filter.size() + 3;
}

/// The mean dB distance from the path as Welch's method sees it, both smoothed, in the excited bands.
class Yardstick {
public:
    Yardstick(const Measurement& path, Band band, std::span<const Band> unexcited, double sampleRateHz)
        : gridHz(logGridHz(band, 48)), m_sampleRateHz(sampleRateHz), m_unexcited(unexcited)
    {
        const std::vector<double> denseHz = logGridHz(band, 400);
        wantedDb = smooth({denseHz, responseOnGrid(path, denseHz, sampleRateHz), true},
                          Stepwise::constant(12), gridHz)
                       .levelsDb();
    }

    [[nodiscard]] std::vector<double> levelsDb(const TappedFilter& filter) const
    {
        const auto values =
            mapped(gridHz, [&](double hz) { return filter.responseAt(toAngleRad(hz, m_sampleRateHz)); });
        return smooth({gridHz, values, true}, Stepwise::constant(12), gridHz).levelsDb();
    }

    [[nodiscard]] double errorDb(const TappedFilter& filter) const
    {
        const std::vector<double> actualDb = levelsDb(filter);
        std::vector<double> errorsDb;
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            if (std::ranges::none_of(m_unexcited, [&](Band band) { return band.contains(gridHz[i]); }))
                errorsDb.push_back(std::min(std::abs(actualDb[i] - wantedDb[i]), 100.0));
        }
        return std::reduce(errorsDb.begin(), errorsDb.end()) /
               std::max(static_cast<double>(errorsDb.size()), 1.0);
    }

    std::vector<double> gridHz;
    std::vector<double> wantedDb;

private:
    double m_sampleRateHz;
    std::span<const Band> m_unexcited;
};

struct Adaptation {
    TappedFilter filter;
    std::vector<double> seconds;
    std::vector<double> errorsDb;
};

/// What is left of the band without the unexcited parts at its ends.
Band excitedPart(Band band, std::span<const Band> unexcited)
{
    const double reach = std::cbrt(2.0);
    Band excited = band;
    for (const Band& idle : unexcited) {
        if (idle.lowHz < band.lowHz * reach)
            excited.lowHz = idle.highHz;
        if (idle.highHz > band.highHz / reach)
            excited.highHz = idle.lowHz;
    }
    return excited;
}

std::vector<Message> doubtsOf(const Measurement& recorded, std::span<const Band> unexcited)
{
    std::vector<Message> doubts;
    if (!unexcited.empty())
        doubts.emplace_back(
            "The sound did not excite %1, or was lost in the noise there. The result tells nothing of that.",
            bandsText(unexcited));
    if (isClipped(recorded.impulseResponse()->samples))
        doubts.emplace_back("%1 is clipped. Lower the input gain or the level, and record again.",
                            recorded.name);
    return doubts;
}

} // namespace

std::span<const OptionChoice> adaptiveStructures()
{
    static constexpr std::array table{OptionChoice{"delayed-kautz", "Delayed Kautz"},
                                      OptionChoice{"delayed-orthogonal", "Delayed orthogonal"},
                                      OptionChoice{"delayed-parallel", "Delayed parallel"},
                                      OptionChoice{"kautz", "Kautz"},
                                      OptionChoice{"orthogonal", "Orthogonal parallel"},
                                      OptionChoice{"parallel", "Parallel"},
                                      OptionChoice{"fir", "Plain FIR"}};
    return table;
}

LabResult runIdentification(const LabInput& input, const LabSettings& settings, const JobControl& control)
{
    const Measurement& played = *input.paths.at(0).measurement;
    const Measurement& recorded = *input.paths.at(1).measurement;
    const double rateHz = std::get<Signal>(played.data).sampleRateHz;
    const std::size_t firTaps = settings.firTaps.value_or(20);
    const Band band =
        labBand(settings.design, {}, std::min(rateHz, std::get<Signal>(recorded.data).sampleRateHz));
    const SynchronizedPair pair =
        synchronized(played, recorded, std::min<std::size_t>(firTaps / 4, 64), control.cancellation);
    const Transfer rough = Transfer::between(pair.played, pair.recorded, rateHz);
    const std::vector<Band> unexcited = rough.unexcited(band);
    const Band excited = excitedPart(band, unexcited);
    if (!(excited.octaves() > 0.5))
        throw Error("%1 follows %2 in too few bands. Play louder or richer music, for longer.", recorded.name,
                    played.name);

    const std::vector<double> whitening =
        whiteningFilter(pair.played, rateHz, rough.unexcited({band.lowHz, rateHz / 2}));
    // At both ends, the filter would see what one sound has and the other lacks.
    const auto whitened = [&](std::span<const double> samples) {
        return cutFrames(filteredBy(samples, whitening), std::ssize(whitening) / 2,
                         samples.size() - whitening.size());
    };
    const std::vector<double> x = whitened(pair.played);
    const std::vector<double> y = whitened(pair.recorded);
    const Transfer transfer = Transfer::between(x, y, rateHz);
    Measurement path{recorded.name, ImpulseResponse{transfer.response, rateHz}, recorded.isSimulated,
                     recorded.take};
    path.take.timeZeroSeconds = static_cast<double>(transfer.leadFrames) / rateHz;
    const Yardstick yardstick(path, band, unexcited, rateHz);

    const std::span<const OptionChoice> structures = adaptiveStructures();
    std::vector<Adaptation> runs(structures.size());
    for (std::size_t first = 0; first < runs.size(); first += 4) {
        control.onProgress(0.2 + 0.1 * static_cast<double>(first));
        parallelFor(std::min<std::size_t>(4, runs.size() - first), [&](std::size_t k) {
            Adaptation& run = runs[first + k];
            TappedFilter now = adaptiveNetwork(static_cast<AdaptiveStructure>(first + k),
                                               settings.design.sections, firTaps, band, rateHz);
            run.filter = adapted(now, x, y, settings.identification.step, control.cancellation,
                                 [&](std::size_t frames, std::span<const double> weights) {
                                     const double seconds = static_cast<double>(frames) / rateHz;
                                     if (!run.seconds.empty() && seconds < 1.08 * run.seconds.back())
                                         return;
                                     now.weights.assign(weights.begin(), weights.end());
                                     run.seconds.push_back(seconds);
                                     run.errorsDb.push_back(yardstick.errorDb(now));
                                 });
        });
    }

    const TappedFilter& chosen = runs.at(static_cast<std::size_t>(settings.identification.structure)).filter;
    LabResult result{.channels = {labChannelOf(recorded.name, parallelFormOf(chosen))},
                     .ownForm = chosen,
                     .warnings = doubtsOf(recorded, unexcited),
                     .unexcited = unexcited};
    const double latencyMs = 1000 * static_cast<double>(pair.latencyFrames) / rateHz;
    result.channels.front().delayMs =
        settings.dropsDelay || latencyMs < 0 || latencyMs > 10'000 ? 0 : latencyMs;
    LabPlot convergence{Message("Convergence").text(), runs.front().seconds};
    for (std::size_t k = 0; k < runs.size(); ++k) {
        TappedFilter offline =
            runs[k].filter; // The same span of filters, in the basis in which the fit is a product.
        offline.backbone = Backbone::Kautz;
        offline.weights = scalarProducts(offline, std::span(transfer.response).subspan(transfer.leadFrames));
        const std::string title = Message(structures[k].title).text();
        result.comparison.push_back(
            {structures[k].name, title,
             AdaptationFigures{yardstick.errorDb(runs[k].filter),
                               interpolateLinear(runs[k].seconds, runs[k].errorsDb, 0.25),
                               yardstick.errorDb(offline), adaptiveOperations(runs[k].filter)}});
        convergence.curves.push_back({title, runs[k].errorsDb});
    }
    result.figures = IdentificationFigures{yardstick.errorDb(chosen), latencyMs, pair.driftPpm};
    result.plots = {{Message("Level").text(),
                     yardstick.gridHz,
                     {{Message("Measured").text(), yardstick.wantedDb, true},
                      {Message("Model").text(), yardstick.levelsDb(chosen)}},
                     band,
                     unexcited},
                    convergence};
    path.take.band = excited;
    path.take.timeZeroSeconds = 0;
    path.take.unusableBands =
        mapped(unexcited, [](Band idle) { return UnusableBand{idle, BandFault::Incoherent}; });
    if (std::ranges::any_of(unexcited, [&](Band idle) { return excited.contains(idle.atShareHz(0.5)); }) ||
        result.warnings.size() > 1)
        path.take.warnings = mapped(result.warnings, std::mem_fn(&Message::text));
    result.measurement = std::move(path);
    return result;
}

} // namespace polewright
