#include "core/design/assessment/stored_equalizer.h"

#include "core/design/assessment/seat_figures.h"
#include "core/design/refit/rate_refit.h"

namespace polewright {

const FilterChannel& StoredEqualizer::channelFor(const std::string& loudspeaker, std::size_t place) const
{
    const auto named = std::ranges::find(*channels, loudspeaker, &FilterChannel::name);
    return isPinned && named != channels->end() ? *named : (*channels)[place % channels->size()];
}

const Method& importedMethod()
{
    static constexpr Method imported{"imported", "Imported",
                                     "A finished equalizer: imported, or pinned earlier", nullptr,
                                     MethodOrigin::Imported};
    return imported;
}

MethodOutcome scoreStoredEqualizer(const StoredEqualizer& stored, std::size_t loudspeaker,
                                   const PreparedResponse& prepared, const Cancellation& cancellation)
{
    MethodOutcome outcome{.method = &importedMethod(), .storedName = stored.name};
    try {
        const FilterChannel& own = stored.channelFor(prepared.loudspeaker, loudspeaker);
        const FilterChannel channel = filterAtRate({own}, prepared.grid.sampleRateHz, cancellation).front();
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
