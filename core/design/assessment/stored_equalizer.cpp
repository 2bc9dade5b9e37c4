#include "core/design/assessment/stored_equalizer.h"

#include "core/design/assessment/seat_figures.h"
#include "core/design/refit/rate_refit.h"

namespace polewright {

const FilterChannel* StoredEqualizer::channelFor(const std::string& loudspeaker, std::size_t place,
                                                 int output) const
{
    if (!isPinned && channels->others == OtherChannels::Silent) {
        const auto there = std::ranges::find(*channels, output > 0 ? output : static_cast<int>(place) + 1,
                                             &FilterChannel::output);
        return there != channels->end() ? &*there : nullptr;
    }
    const auto named = std::ranges::find(*channels, loudspeaker, &FilterChannel::name);
    return isPinned && named != channels->end() ? &*named : &(*channels)[place % channels->size()];
}

const Method& importedMethod()
{
    static constexpr Method imported{"imported", "Imported",
                                     "A finished equalizer: imported, or pinned earlier", nullptr,
                                     MethodOrigin::Imported};
    return imported;
}

void addStartsFrom(std::span<const StoredEqualizer> stored, DesignSettings& settings)
{
    constexpr std::size_t mostStarts = 8; // Each takes its time. The latest are kept.
    auto& starts = settings.parametricStarts;
    for (const StoredEqualizer& own : stored) {
        for (const FilterChannel& channel : *own.channels) {
            if (!channel.parametric.empty() && channel.parametric.size() <= usualMostSections &&
                std::ranges::count(starts, channel.parametric) == 0)
                starts.push_back(channel.parametric);
        }
    }
    starts.erase(starts.begin(),
                 starts.end() - static_cast<std::ptrdiff_t>(std::min(starts.size(), mostStarts)));
}

MethodOutcome scoreStoredEqualizer(const StoredEqualizer& stored, std::size_t loudspeaker,
                                   const PreparedResponse& prepared, int output,
                                   const Cancellation& cancellation)
{
    MethodOutcome outcome{.method = &importedMethod(), .storedName = stored.name};
    try {
        const FilterChannel* found = stored.channelFor(prepared.loudspeaker, loudspeaker, output);
        if (found == nullptr)
            throw Error("It plays nothing on this loudspeaker's channel.");
        const FilterChannel& own = *found;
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
