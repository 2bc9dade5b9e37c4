#include "core/design/channels.h"

#include "core/design/assessment/seat_figures.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"

namespace polewright {
namespace {

bool sharesTiming(std::span<const Measurement* const> positions)
{
    return std::ranges::all_of(positions, [&](const Measurement* position) {
        const Spectrum* table = std::get_if<Spectrum>(&position->data);
        return position->take.timing != TimingReference::None && (table == nullptr || table->hasPhase) &&
               position->take.timing == positions.front()->take.timing;
    });
}

/// How far the equalized response lies above the target's shape, which all channels share.
double levelOverShapeDb(const DesignedChannel& channel)
{
    const PreparedResponse& prepared = channel.prepared;
    std::vector<double> levelsDb = equalizedDb(prepared, channel.equalizer.filter);
    for (std::size_t i = 0; i < levelsDb.size(); ++i)
        levelsDb[i] -= prepared.target.shapeDb[i];
    return median(prepared.grid.within(prepared.target.aim.levelBand, levelsDb));
}

void align(std::span<DesignedChannel> channels, Alignment alignment)
{
    const auto firstPositions =
        mapped(channels, [](const DesignedChannel& channel) { return channel.prepared.mainPosition.get(); });
    const bool isTimed =
        channels.size() > 1 &&
        (alignment == Alignment::On || (alignment == Alignment::Auto && sharesTiming(firstPositions)));

    // Modelling delays that differ are made up for in any case.
    std::vector<double> arrivalsMs(channels.size());
    std::vector<double> levelsDb(channels.size());
    for (std::size_t i = 0; i < channels.size(); ++i) {
        arrivalsMs[i] = channels[i].equalizer.phase.value_or(PhaseFigures()).latencyMs;
        if (isTimed) {
            arrivalsMs[i] += 1000 * arrivalSeconds(*firstPositions[i]);
            levelsDb[i] = levelOverShapeDb(channels[i]);
        }
    }
    for (std::size_t i = 0; i < channels.size(); ++i) {
        channels[i].delayMs = std::round(1000 * (std::ranges::max(arrivalsMs) - arrivalsMs[i])) / 1000;
        channels[i].trimDb = 0 - std::round(100 * (levelsDb[i] - std::ranges::min(levelsDb))) / 100;
        if (channels[i].trimDb < -12 || channels[i].delayMs > 100) {
            channels[i].equalizer.warnings.emplace_back(
                "%1 gets a trim of %2 dB and a delay of %3 ms, which is unusually much. Check that all "
                "loudspeakers "
                "were measured at one place and one volume, or switch the alignment off.",
                channels[i].name, channels[i].trimDb, channels[i].delayMs);
        }
    }
}

} // namespace

std::vector<PreparedResponse> prepareChannels(std::span<const MeasuredChannel> channels,
                                              const DesignSettings& settings,
                                              const Cancellation& cancellation)
{
    const auto inputOf = [&](const MeasuredChannel& channel) {
        return DesignInput{channel.name, channel.positions, settings};
    };
    return prepareTogether(mapped(channels, inputOf), cancellation);
}

std::vector<DesignedChannel> designChannels(std::span<const MeasuredChannel> channels,
                                            const DesignSettings& settings, const Cancellation& cancellation)
{
    std::vector<DesignedChannel> designed = designPrepared(prepareChannels(channels, settings, cancellation),
                                                           methodNamed(settings.method), cancellation);
    for (DesignedChannel& channel : designed)
        channel.equalizer.seats = seatFigures(channel.prepared, channel.equalizer, cancellation);
    return designed;
}

std::vector<DesignedChannel> designPrepared(std::vector<PreparedResponse> responses, const Method& method,
                                            const Cancellation& cancellation)
{
    std::vector<Equalizer> equalizers = mapped(responses, [&](const PreparedResponse& prepared) {
        return designEqualizer(prepared, method, cancellation);
    });
    return joinChannels(std::move(responses), std::move(equalizers));
}

std::vector<DesignedChannel> joinChannels(std::vector<PreparedResponse> responses,
                                          std::vector<Equalizer> equalizers)
{
    const double preampDb = std::ranges::min(equalizers, {}, &Equalizer::preampDb).preampDb;
    std::vector<DesignedChannel> designed(responses.size());
    for (std::size_t i = 0; i < designed.size(); ++i) {
        designed[i] = {.name = responses[i].loudspeaker, .outputChannel = responses[i].outputChannel};
        designed[i].prepared = std::move(responses[i]);
        designed[i].equalizer = std::move(equalizers[i]);
        designed[i].equalizer.preampDb = preampDb;
    }
    align(designed, designed.front().prepared.settings->alignment);
    return designed;
}

} // namespace polewright
