#include "core/design/rivals.h"

#include "core/design/refit/rate_refit.h"
#include "core/design/seat_figures.h"

namespace polewright {

const Method& importedMethod()
{
    static constexpr Method imported{"imported", "Imported", "An equalizer from another program",
                                     nullptr,    "",         MethodOrigin::Imported};
    return imported;
}

MethodOutcome scoreRival(const Rival& rival, std::size_t loudspeaker, const PreparedResponse& prepared,
                         const Cancellation& cancellation)
{
    MethodOutcome outcome{.method = &importedMethod(), .rivalName = rival.name};
    try {
        const FilterChannel& own = rival.channels->at(loudspeaker % rival.channels->size());
        const FilterChannel channel = channelsAtRate({own}, prepared.sampleRateHz, cancellation).front();
        Equalizer equalizer{.method = &importedMethod(),
                            .filter = channel.filter,
                            .parametric = own.parametric,
                            .peakGainDb = channel.filter.peakGainDb(),
                            .preampDb = own.preampDb};
        // Its 0 dB may lie anywhere, and only the shape is judged.
        equalizer.filter.scale(dbToGain(levelBelowTargetDb(prepared, equalizer.filter)));
        equalizer.error = errorFigures(prepared, equalizer.filter);
        equalizer.seats = seatFigures(prepared, equalizer, cancellation);
        outcome.equalizer = equalizer;
    } catch (const Error& error) {
        outcome.failure = error.what();
    }
    return outcome;
}

} // namespace polewright
