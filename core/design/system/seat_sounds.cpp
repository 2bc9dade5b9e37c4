#include "core/design/system/seat_sounds.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/drivers/multiway.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/together.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/unusable_bands.h"
#include "core/signal/time/arrival.h"

#include <numeric>

namespace polewright {
namespace {

void requireCommonTiming(const System& system, std::span<const std::size_t> players, bool isTrusted)
{
    const Output& first = system.outputs[players.front()];
    if (system.timing == SystemTiming::None) {
        const std::vector<OutputId> timed = outputsTimedWith(system, first.id);
        const auto untimed = std::ranges::find_if(players, [&](std::size_t place) {
            return std::ranges::count(timed, system.outputs[place].id) == 0;
        });
        if (untimed != players.end())
            throw Error("%1 and %2 add up, but their measurements have no common timing. Measure them with a "
                        "timing reference, or add a measurement of them playing together.",
                        excerpt(first.name), excerpt(system.outputs[*untimed].name));
        return;
    }
    for (const std::size_t place : players) {
        for (const auto& measurement : system.outputs[place].measurements) {
            // Of our own takes we know; of other files only the user does.
            const bool isOurs = !measurement->take.inputDevice.empty();
            if ((isOurs || !isTrusted) &&
                !sharesTiming(std::array{first.measurements.front().get(), measurement.get()}))
                throw Error(
                    "%1 adds up with other outputs, but its measurement %2 has no timing reference in "
                    "common with theirs. Measure them in one run; or, if the files do share a time "
                    "zero, set the timing to common.",
                    excerpt(system.outputs[place].name), excerpt(measurement->name));
        }
    }
}

} // namespace

std::vector<Complex> timedResponse(const Measurement& measurement, std::span<const double> frequenciesHz,
                                   const Gate& window)
{
    const ImpulseResponse* own = measurement.impulseResponse();
    if (own == nullptr && measurement.hasPhase())
        return valuesAt(windowedSpectrum({&measurement, 1}, {}), frequenciesHz);
    const Measurement timed = asImpulseResponse(measurement, own != nullptr ? own->sampleRateHz : 48'000);
    // Without the delay, straight lines between the bins are true.
    const double onsetSeconds = onsetSecondsOf(std::get<ImpulseResponse>(timed.data));
    const Spectrum spectrum =
        windowedSpectrum({&timed, 1}, {window.lengthMs ? window : Gate{1000, 200, window.cycles}});
    const std::vector<double>& binsHz = spectrum.frequenciesHz;
    Spectrum sound{{frequenciesHz.begin(), frequenciesHz.end()}, {}, true};
    for (const double frequencyHz : frequenciesHz) {
        const auto above =
            std::lower_bound(binsHz.begin() + 1, binsHz.end() - 1, frequencyHz) - binsHz.begin();
        const auto undelayed = [&](std::ptrdiff_t bin) {
            return spectrum.values[bin] * std::polar(1.0, 2 * pi * binsHz[bin] * onsetSeconds);
        };
        const double share =
            std::clamp((frequencyHz - binsHz[above - 1]) / (binsHz[above] - binsHz[above - 1]), 0.0, 1.0);
        sound.values.push_back(undelayed(above - 1) * (1 - share) + undelayed(above) * share);
    }
    return delayed(bridged(std::move(sound), measurement.take.unusableBands),
                   onsetSeconds - timed.take.timeZeroSeconds)
        .values;
}

std::vector<std::size_t> SeatSounds::placesNear(std::span<const double> atHz) const
{
    return mapped(atHz, [&](double hz) {
        return std::min<std::size_t>(std::ranges::lower_bound(frequenciesHz, hz / 1.003) -
                                         frequenciesHz.begin(),
                                     frequenciesHz.size() - 1);
    });
}

std::vector<Seat> SeatSounds::seatsIn(const System& system) const
{
    return mapped(
        seats, [&](const std::string& name) { return *std::ranges::find(system.seats, name, &Seat::name); });
}

Gate soundWindowOf(const System& system, const DesignSettings& project, const Output& output)
{
    const Gate own = settingsOf(system, project, output).analysis.gate;
    return isDriver(system, system.placeOf(output.id)) ? own : Gate{.cycles = own.cycles};
}

bool lacksPhase(const Output& output)
{
    return !std::ranges::all_of(output.measurements, &Measurement::hasPhase);
}

bool sharesTiming(std::span<const Measurement* const> measurements)
{
    return std::ranges::all_of(measurements, [&](const Measurement* measurement) {
        return measurement->take.timing != TimingReference::None && measurement->hasPhase() &&
               measurement->take.timing == measurements.front()->take.timing;
    });
}

void requireSummable(const System& system, const DesignSettings& project)
{
    for (const SpeakerPosition input : system.inputs) {
        std::vector<std::size_t> players = playersOf(system, input);
        if (system.bass.hasSupport) {
            players.resize(system.outputs.size());
            std::iota(players.begin(), players.end(), 0);
        }
        if (players.size() < 2)
            continue;
        for (const std::size_t place : players) {
            for (const auto& measurement : system.outputs[place].measurements) {
                if (!measurement->hasPhase() && !isDriver(system, place))
                    throw Error("%1 adds up with other outputs, but its measurement %2 has no phase. Give an "
                                "impulse response, or a frequency response with phase.",
                                excerpt(system.outputs[place].name), excerpt(measurement->name));
            }
        }
        requireCommonTiming(system, players,
                            system.timing == SystemTiming::Common || project.alignment == Alignment::On);
    }
}

SeatSounds seatSoundsOf(const System& system, const DesignSettings& project, double sampleRateHz,
                        const Cancellation& cancellation)
{
    requireSummable(system, project);
    SeatSounds sounds{logGridHz({10, std::min(20'500.0, 0.48 * sampleRateHz)}, SumProblem::pointsPerOctave)};
    auto order = system.outputs.front().measurements;
    const auto main =
        std::ranges::find_if(order, [](const auto& measurement) { return measurement->weight > 0; });
    if (main != order.end())
        std::rotate(order.begin(), main, main + 1);
    if (system.timing == SystemTiming::None)
        order = {system.outputs.front().measurements.front()};
    sounds.seats = mapped(order, [](const auto& measurement) { return measurement->name; });
    sounds.weights = mapped(order, [](const auto& measurement) { return measurement->weight; });
    sounds.weights.front() = order.size() == 1 ? 1 : sounds.weights.front();

    const auto windows =
        mapped(system.outputs, [&](const Output& output) { return soundWindowOf(system, project, output); });
    const std::size_t seats = sounds.seats.size();
    sounds.byOutput.assign(system.outputs.size(), std::vector<std::vector<Complex>>(seats));
    sounds.arrivalsMs.resize(system.outputs.size());
    parallelFor(system.outputs.size() * seats, [&](std::size_t job) {
        cancellation.throwIfRequested();
        const std::size_t place = job / seats;
        const Measurement& given = *system.outputs[place].measurementAt(sounds.seats[job % seats]);
        const std::optional<Measurement> completed =
            given.hasPhase() ? std::optional<Measurement>()
                             : Measurement{.data = withMinimumPhase(windowedSpectrum({&given, 1}, {}))};
        const Measurement& measurement = completed ? *completed : given;
        sounds.byOutput[place][job % seats] =
            timedResponse(measurement, sounds.frequenciesHz, windows[place]);
        if (job % seats == 0)
            sounds.arrivalsMs[place] = 1000 * arrivalSeconds(measurement);
    });
    if (system.timing == SystemTiming::None)
        matchTogether(sounds, system, windows, cancellation);
    return sounds;
}

} // namespace polewright
