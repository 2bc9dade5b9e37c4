#include "core/design/preparation/preparation.h"

#include "core/design/preparation/band_choice.h"
#include "core/design/preparation/correction.h"
#include "core/design/preparation/positions.h"
#include "core/design/settings/consistency.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

double designRateHz(std::span<const DesignInput> loudspeakers)
{
    std::optional<double> namedHz;
    for (const DesignInput& loudspeaker : loudspeakers) {
        const std::optional<double>& ownHz = loudspeaker.settings.sampleRateHz;
        if (namedHz && ownHz && ownHz != namedHz)
            throw UsageError("%1 is set to a sample rate of %2 Hz, and another loudspeaker to %3 Hz. Choose "
                             "one rate for all.",
                             loudspeaker.name, *ownHz, *namedHz);
        namedHz = namedHz ? namedHz : ownHz;
    }
    for (const Measurement& position : loudspeakers.front().positions) {
        if (const ImpulseResponse* response = position.impulseResponse();
            response != nullptr && position.weight > 0)
            return namedHz.value_or(response->sampleRateHz);
    }
    return namedHz.value_or(48'000);
}

/// All that does not depend on the target.
PreparedResponse measuredFrom(std::vector<Measurement> seats, const DesignSettings& settings, Band passband,
                              double sampleRateHz)
{
    const Band range = commonRange(seats);
    Spectrum average = seats.size() > 1 ? windowedSpectrum(seats, {})
                                        : std::get<Spectrum>(std::exchange(seats.front().data, {}));
    ChosenBands bands = chooseBands({seats.front().name, average, range}, passband, sampleRateHz, settings);

    PreparedResponse prepared;
    prepared.settings = std::make_shared<const DesignSettings>(settings);
    prepared.passband = passband;
    prepared.warnings = std::move(bands.warnings);
    prepared.grid = designGridFor(bands.corrected, sampleRateHz, settings);
    prepared.measured = measuredOn(prepared.grid, std::move(average), std::move(seats), settings);
    prepared.measured.range = range;
    prepared.measured.levelBand = bands.level;
    prepared.limits = limitsSparingRollOffs(prepared.grid, prepared.measured, settings);
    return prepared;
}

PreparedResponse measuredLoudspeaker(const DesignInput& input, double sampleRateHz,
                                     const Cancellation& cancellation)
{
    const std::span<const Measurement> positions = input.positions;
    const DesignSettings& settings = input.settings;
    Seats seats = seatsOf(positions, settings, cancellation);
    PreparedResponse prepared = measuredFrom(std::move(seats.tables), settings, input.passband, sampleRateHz);
    prepared.loudspeaker = input.name;
    prepared.outputChannel = positions.front().take.outputChannel;
    prepared.mainPosition = std::make_shared<const Measurement>(positions[seats.sources.front()]);

    MeasuredResponse& measured = prepared.measured;
    measured.isInDbSpl = isInDbSpl(positions);
    measured.isSimulated = std::ranges::any_of(positions, &Measurement::isSimulated);
    for (const std::vector<Message>& warnings : {doubtsAbout(positions), seats.warnings})
        prepared.warnings.insert(prepared.warnings.end(), warnings.begin(), warnings.end());
    if (const std::optional<double>& windowMs = settings.analysis.windowMs;
        windowMs && lowestValidHz(*windowMs) > 1.1 * prepared.grid.band.lowHz &&
        std::ranges::any_of(positions, &Measurement::impulseResponse))
        prepared.warnings.emplace_back(
            "A window of %1 ms tells nothing below %2 Hz, but the band starts at %3 "
            "Hz. Lengthen the window, or raise the band.",
            *windowMs, std::round(lowestValidHz(*windowMs)), std::round(prepared.grid.band.lowHz));
    if (settings.equalizesMeasuredPhase())
        measured.earlySounds = mapped(seats.sources, [&](std::size_t i) {
            return earlySoundOf(positions[i], measured.levelBand.highHz, sampleRateHz);
        });
    return prepared;
}

AimBasis basisOf(const PreparedResponse& prepared)
{
    return {prepared.grid, prepared.measured, prepared.limits, *prepared.settings};
}

void aimAt(PreparedResponse& prepared, const Aim& aim)
{
    const AimBasis basis = basisOf(prepared);
    prepared.target = targetFor(basis, aim);
    prepared.correction = correctionFor(basis, aim);
    for (Message& warning : rollOffWarnings(basis, aim))
        prepared.warnings.push_back(std::move(warning));
}

} // namespace

PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings)
{
    const DesignInput input{.positions = positions, .settings = settings};
    return std::move(prepareTogether({&input, 1}).front());
}

std::vector<PreparedResponse> prepareTogether(std::span<const DesignInput> loudspeakers,
                                              const Cancellation& cancellation)
{
    for (const DesignInput& loudspeaker : loudspeakers)
        requireConsistent(loudspeaker.settings);
    const double sampleRateHz = designRateHz(loudspeakers);
    auto prepared = mapped(loudspeakers, [&](const DesignInput& loudspeaker) {
        return measuredLoudspeaker(loudspeaker, sampleRateHz, cancellation);
    });
    const std::vector<Aim> aims = sharedAims(mapped(prepared, basisOf));
    for (std::size_t i = 0; i < aims.size(); ++i)
        aimAt(prepared[i], aims[i]);
    return prepared;
}

PreparedResponse preparedWithoutSeat(const PreparedResponse& prepared, std::size_t seat)
{
    std::vector<Measurement> others = *prepared.measured.seats;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(seat));
    PreparedResponse without =
        measuredFrom(std::move(others), *prepared.settings, prepared.passband, prepared.grid.sampleRateHz);
    without.loudspeaker = prepared.loudspeaker;
    // The target is the one that the seats are judged by.
    const Aim& aim = prepared.target.aim;
    aimAt(without, {aim.naturalTiltDbPerOctave, without.measured.levelBand, aim.targetLevelDb});
    return without;
}

} // namespace polewright
