#include "core/design/preparation/measured_response.h"

#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"
#include "core/signal/time/window.h"

#include <utility>

namespace polewright {
namespace {

std::vector<double> levelsOnGridDb(const Spectrum& spectrum, const std::optional<Stepwise>& smoothing,
                                   std::span<const double> gridHz)
{
    const auto powers = smoothing ? smooth(spectrum, *smoothing, gridHz).powers()
                                  : interpolateLog(spectrum.frequenciesHz, spectrum.powers(), gridHz);
    // A true zero cannot be inverted.
    const double floor = std::ranges::max(powers) * dbToPower(-120);
    return mapped(powers, [floor](double power) { return powerToDb(std::max(power, floor)); });
}

} // namespace

MeasuredResponse measuredOn(const DesignGrid& grid, Spectrum average, std::vector<Measurement> seats,
                            const DesignSettings& settings)
{
    const auto& smoothing = settings.analysis.smoothing;
    const std::vector<double>& gridHz = grid.frequenciesHz;
    MeasuredResponse measured;
    measured.levelsDb = levelsOnGridDb(average, smoothing, gridHz);
    measured.thirdOctaveDb = settings.outsideBand == OutsideBand::Faded
                                 ? levelsOnGridDb(average, Stepwise::constant(3), gridHz)
                                 : measured.levelsDb;
    measured.dipLimitedDb = measured.levelsDb;
    if (settings.analysis.dipLimitDb) {
        average = limitDips(std::move(average), *settings.analysis.dipLimitDb);
        measured.dipLimitedDb = levelsOnGridDb(average, smoothing, gridHz);
    }
    measured.unsmoothedDb = levelsOnGridDb(average, std::nullopt, gridHz);
    if (seats.size() > 1) {
        measured.seatsDb = mapped(seats, [&](const Measurement& seat) {
            return levelsOnGridDb(std::get<Spectrum>(seat.data), smoothing, gridHz);
        });
        measured.seats = std::make_shared<const std::vector<Measurement>>(std::move(seats));
    }
    return measured;
}

EarlySound earlySoundOf(const Measurement& position, double highestHz, double sampleRateHz)
{
    const auto whole = std::get<ImpulseResponse>(asImpulseResponse(position, sampleRateHz).data);
    const std::size_t guardFrames = toFrames(std::max(0.001, 2 / highestHz), sampleRateHz);
    const auto firstFrame =
        static_cast<std::ptrdiff_t>(onsetFrame(whole)) - static_cast<std::ptrdiff_t>(guardFrames);
    std::vector<double> samples =
        cutFrames(whole.samples, firstFrame, guardFrames + toFrames(0.3, whole.sampleRateHz));
    fadeIn(std::span(samples).first(guardFrames / 2));
    return {{std::move(samples), whole.sampleRateHz}, position.weight};
}

} // namespace polewright
