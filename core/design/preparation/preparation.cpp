#include "core/design/preparation/preparation.h"

#include "core/design/preparation/band_choice.h"
#include "core/design/preparation/correction.h"
#include "core/design/preparation/early_sound.h"
#include "core/design/preparation/positions.h"
#include "core/design/settings/consistency.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"

#include <functional>
#include <utility>

namespace polewright {
namespace {

/// Enough to keep the fit from boosting what it is not judged on, and too little to cost accuracy in the
/// band.
constexpr double outsideWeight = 0.1;

double designRateHz(std::span<const Measurement> positions)
{
    for (const Measurement& position : positions) {
        if (const ImpulseResponse* response = position.impulseResponse();
            response != nullptr && position.weight > 0)
            return response->sampleRateHz;
    }
    return 48'000;
}

void layGrid(PreparedResponse& prepared)
{
    // 100 points an octave as in the thesis; more where sections crowd the band or no smoothing widens the
    // peaks.
    const DesignSettings& settings = prepared.settings;
    const double resolution =
        settings.analysis.smoothing ? std::ranges::max(settings.analysis.smoothing->values) : 100;
    const int sections =
        std::max(settings.sections, static_cast<int>(settings.methodSettings.polesHz.size()));
    const double wantedPerOctave = std::max(4 * resolution, 6 * sections / prepared.band.octaves());
    prepared.pointsPerOctave = 100 * static_cast<int>(std::ceil(std::min(wantedPerOctave, 1200.0) / 100));

    const double nyquistHz = prepared.sampleRateHz / 2;
    const double denseFromHz = std::min(10.0, prepared.band.lowHz / 2);
    const double lastStep = std::exp2(0.1 / prepared.pointsPerOctave);
    prepared.frequenciesHz = logGridHz({denseFromHz / 16, denseFromHz / 1.05}, 10);
    const auto denseHz = logGridHz({denseFromHz, nyquistHz / lastStep}, prepared.pointsPerOctave);
    prepared.frequenciesHz.insert(prepared.frequenciesHz.end(), denseHz.begin(), denseHz.end());
    prepared.frequenciesHz.push_back(nyquistHz);

    for (const double frequencyHz : prepared.frequenciesHz) {
        prepared.anglesRad.push_back(toAngleRad(frequencyHz, prepared.sampleRateHz));
        // What the user asked to leave alone counts like the band.
        const bool counts =
            prepared.band.contains(frequencyHz) || frequencyHz > settings.correctBelowHz.value_or(nyquistHz);
        const double weight = settings.weights ? settings.weights->at(frequencyHz) : 1;
        prepared.weights.push_back(counts ? weight : weight * outsideWeight);
    }
}

std::vector<double> levelsOnGridDb(const Spectrum& spectrum, const std::optional<Stepwise>& smoothing,
                                   std::span<const double> gridHz)
{
    const auto powers = smoothing ? smooth(spectrum, *smoothing, gridHz).powers()
                                  : interpolateLog(spectrum.frequenciesHz, spectrum.powers(), gridHz);
    // A true zero cannot be inverted.
    const double floor = std::ranges::max(powers) * dbToPower(-120);
    return mapped(powers, [floor](double power) { return powerToDb(std::max(power, floor)); });
}

/// All that does not depend on the target. @pre The settings have a sample rate.
PreparedResponse measuredFrom(std::vector<Measurement> seats, const DesignSettings& settings)
{
    PreparedResponse prepared;
    prepared.settings = settings;
    prepared.sampleRateHz = settings.sampleRateHz.value_or(0);
    prepared.measuredRange = commonRange(seats);
    Spectrum spectrum = seats.size() > 1 ? windowedSpectrum(seats, {})
                                         : std::get<Spectrum>(std::exchange(seats.front().data, {}));
    chooseBands(prepared, spectrum, seats.front().name);
    layGrid(prepared);

    const auto& smoothing = settings.analysis.smoothing;
    const std::vector<double>& gridHz = prepared.frequenciesHz;
    prepared.measuredDb = levelsOnGridDb(spectrum, smoothing, gridHz);
    prepared.thirdOctaveDb = settings.outsideBand == OutsideBand::Faded
                                 ? levelsOnGridDb(spectrum, Stepwise::constant(3), gridHz)
                                 : prepared.measuredDb;
    prepared.dipLimitedDb = prepared.measuredDb;
    if (settings.analysis.dipLimitDb) {
        spectrum = limitDips(std::move(spectrum), *settings.analysis.dipLimitDb);
        prepared.dipLimitedDb = levelsOnGridDb(spectrum, smoothing, gridHz);
    }
    prepared.unsmoothedDb = levelsOnGridDb(spectrum, std::nullopt, gridHz);
    if (seats.size() > 1) {
        prepared.seatsDb = mapped(seats, [&](const Measurement& seat) {
            return levelsOnGridDb(std::get<Spectrum>(seat.data), smoothing, gridHz);
        });
        prepared.seats = std::make_shared<const std::vector<Measurement>>(std::move(seats));
    }
    prepared.limits = evenLimits(settings, gridHz.size(), prepared.pointsPerOctave);
    guardRollOffs(prepared, prepared.thirdOctaveDb);
    return prepared;
}

PreparedResponse measuredLoudspeaker(std::span<const Measurement> positions, const DesignSettings& settings,
                                     const Cancellation& cancellation)
{
    Seats seats = seatsOf(positions, settings, cancellation);
    PreparedResponse prepared = measuredFrom(std::move(seats.tables), settings);
    prepared.seatSources = seats.sources;
    prepared.isInDbSpl = isInDbSpl(positions);
    prepared.isSimulated = std::ranges::any_of(positions, &Measurement::isSimulated);
    for (const std::vector<Message>& warnings : {doubtsAbout(positions), seats.warnings})
        prepared.warnings.insert(prepared.warnings.end(), warnings.begin(), warnings.end());
    if (const std::optional<double>& windowMs = settings.analysis.windowMs;
        windowMs && lowestValidHz(*windowMs) > 1.1 * prepared.band.lowHz &&
        std::ranges::any_of(positions, &Measurement::impulseResponse))
        prepared.warnings.emplace_back(
            "A window of %1 ms tells nothing below %2 Hz, but the band starts at %3 "
            "Hz. Lengthen the window, or raise the band.",
            *windowMs, std::round(lowestValidHz(*windowMs)), std::round(prepared.band.lowHz));
    if (settings.equalizesMeasuredPhase())
        prepared.earlySounds =
            mapped(seats.sources, [&](std::size_t i) { return earlySoundOf(positions[i], prepared); });
    return prepared;
}

} // namespace

std::vector<double> PreparedResponse::within(Band part, std::span<const double> curve) const
{
    const auto first = std::ranges::lower_bound(frequenciesHz, part.lowHz) - frequenciesHz.begin();
    const auto end = std::ranges::upper_bound(frequenciesHz, part.highHz) - frequenciesHz.begin();
    return {curve.begin() + first, curve.begin() + end};
}

FitProblem equalizerProblem(std::vector<double> anglesRad, std::span<const double> correctionDb,
                            std::vector<double> weights)
{
    std::vector<Complex> system = minimumPhaseResponse(anglesRad, mapped(correctionDb, std::negate{}));
    std::vector<Complex> target(system.size(), 1.0);
    return {std::move(anglesRad), std::move(system), std::move(target), std::move(weights)};
}

PreparedResponse prepare(std::span<const Measurement> positions, const DesignSettings& settings)
{
    return std::move(prepareTogether({&positions, 1}, settings).front());
}

std::vector<PreparedResponse> prepareTogether(std::span<const std::span<const Measurement>> loudspeakers,
                                              DesignSettings settings, const Cancellation& cancellation)
{
    requireConsistent(settings);
    const std::optional<double> givenRateHz = settings.sampleRateHz;
    settings.sampleRateHz = givenRateHz.value_or(designRateHz(loudspeakers.front()));
    auto prepared = mapped(
        loudspeakers, [&](auto positions) { return measuredLoudspeaker(positions, settings, cancellation); });
    prepared.front().settings.sampleRateHz = givenRateHz;
    aimTogether(prepared);
    return prepared;
}

PreparedResponse preparedWithoutSeat(const PreparedResponse& prepared, std::size_t seat)
{
    DesignSettings settings = prepared.settings;
    settings.sampleRateHz = prepared.sampleRateHz;
    if (settings.equalizesMeasuredPhase())
        settings.phase = PhaseMode::Minimum;
    std::vector<Measurement> others = *prepared.seats;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(seat));
    PreparedResponse without = measuredFrom(std::move(others), settings);
    without.loudspeaker = prepared.loudspeaker;
    // The target is the one that the seats are judged by.
    aimAt(without, {prepared.aim.naturalTiltDbPerOctave, without.aim.levelBand, prepared.aim.targetLevelDb});
    return without;
}

} // namespace polewright
