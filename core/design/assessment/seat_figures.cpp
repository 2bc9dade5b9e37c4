#include "core/design/assessment/seat_figures.h"

#include "core/base/text.h"
#include "core/design/assessment/explanation.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// The weighted mean over the seats of the error that is left by each one's gains.
double errorAtSeatsDb(const PreparedResponse& prepared,
                      const std::function<std::vector<double>(std::size_t)>& gainsDbAt)
{
    double sumDb = 0;
    double weights = 0;
    for (std::size_t seat = 0; seat < prepared.measured.seatsDb.size(); ++seat) {
        std::vector<double> deviationsDb = gainsDbAt(seat);
        for (std::size_t i = 0; i < deviationsDb.size(); ++i)
            deviationsDb[i] += prepared.measured.seatsDb[seat][i] - prepared.target.levelsDb[i];
        const double weight = (*prepared.measured.seats)[seat].weight;
        sumDb += weight * meanDeviation(prepared.grid.inBand(deviationsDb));
        weights += weight;
    }
    return sumDb / weights;
}

} // namespace

std::optional<SeatFigures> seatFigures(const PreparedResponse& prepared, const Equalizer& equalizer,
                                       const Cancellation& cancellation)
{
    return seatFigures(prepared, *prepared.settings, equalizer, cancellation);
}

std::optional<SeatFigures> seatFigures(const PreparedResponse& prepared, const DesignSettings& settings,
                                       const Equalizer& equalizer, const Cancellation& cancellation)
{
    std::optional<SeatFigures> figures = measuredSeatFigures(prepared, equalizer.filter);
    if (!figures || prepared.measured.seatsDb.size() < 3 ||
        equalizer.method->origin == MethodOrigin::Imported)
        return figures;

    const std::vector<double>& gridHz = prepared.grid.frequenciesHz;
    DesignSettings alike = settings;
    alike.sections = static_cast<int>(equalizer.filter.sections.size());
    alike.toleranceDb.reset();
    alike.phase = settings.equalizesMeasuredPhase() ? PhaseMode::Minimum : settings.phase;
    try {
        figures->unmeasuredDb = errorAtSeatsDb(prepared, [&](std::size_t seat) {
            const PreparedResponse others = preparedWithoutSeat(prepared, seat);
            // A fit this close is as good as its goal, which then stands in for it.
            if (equalizer.error.fitDb < 0.01)
                return interpolateAscending(others.grid.frequenciesHz, others.correction.levelsDb, gridHz);
            return designEqualizer(others, alike, *equalizer.method, cancellation).filter.levelsDb(gridHz);
        });
    } catch (const Error&) {
        // Without a seat the band may be another, which the user's own settings need not suit.
        figures->unmeasuredDb.reset();
    }
    return figures;
}

std::optional<SeatFigures> measuredSeatFigures(const PreparedResponse& prepared, const ParallelFilter& filter)
{
    if (prepared.measured.seatsDb.size() < 2)
        return std::nullopt;
    const std::vector<double>& gridHz = prepared.grid.frequenciesHz;
    return SeatFigures{
        errorAtSeatsDb(prepared, [&](std::size_t) { return std::vector<double>(gridHz.size()); }),
        errorAtSeatsDb(prepared, [gainsDb = filter.levelsDb(gridHz)](std::size_t) { return gainsDb; })};
}

std::vector<Message> adviceOn(const PreparedResponse& prepared, const Equalizer& equalizer)
{
    constexpr double worthwhileShare = 0.95;
    std::vector<Message> advice = equalizer.warnings;
    // In a room some miss is the rule. A target with a stop band stands for a crossover, and must be met.
    if (targetPassband(prepared.settings->target) != allFrequencies)
        std::ranges::transform(missesOfTarget(prepared, equalizer), std::back_inserter(advice),
                               &TargetMiss::sentence);
    if (equalizer.isPartOfSum)
        return advice;
    const double beforeDb = errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb;
    const std::optional<SeatFigures>& seats = equalizer.seats;
    const bool helpsTheAverage = equalizer.error.meanAbsoluteDb <= worthwhileShare * beforeDb;
    if (!equalizer.phase && (seats ? seats->beforeDb : beforeDb) < 0.1) {
        advice.emplace_back(
            "An equalizer would not help here: the response is already within %1 dB of the target.",
            formatFixed(beforeDb, 2));
    } else if (seats && (helpsTheAverage || seats->beforeDb > 1.1 * beforeDb) &&
               seats->unmeasuredDb.value_or(seats->measuredDb) > worthwhileShare * seats->beforeDb) {
        advice.emplace_back(
            "An equalizer would not help here: the seats disagree, and their error is expected to go "
            "from %1 to %2 dB. Move the loudspeaker, or equalize for fewer seats.",
            formatFixed(seats->beforeDb, 2), formatFixed(seats->unmeasuredDb.value_or(seats->measuredDb), 2));
    } else if (!equalizer.phase && !helpsTheAverage) {
        advice.emplace_back(
            "This equalizer would not help: the error goes from %1 to %2 dB. Try more sections, "
            "another method or wider limits.",
            formatFixed(beforeDb, 2), formatFixed(equalizer.error.meanAbsoluteDb, 2));
    }
    return advice;
}

} // namespace polewright
