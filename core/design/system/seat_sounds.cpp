#include "core/design/system/seat_sounds.h"

#include "core/base/parallel_for.h"
#include "core/base/text.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"
#include "core/signal/time/arrival.h"

#include <numeric>

namespace polewright {
namespace {

bool hasPhase(const Measurement& measurement)
{
    const auto* spectrum = std::get_if<Spectrum>(&measurement.data);
    return spectrum == nullptr || spectrum->hasPhase;
}

bool isTimedByTogether(const System& system, std::span<const std::size_t> players)
{
    return std::ranges::any_of(system.together, [&](const Together& together) {
        return std::ranges::all_of(players, [&](std::size_t place) {
            return std::ranges::count(together.outputs, system.outputs[place].id) > 0;
        });
    });
}

void requireCommonTiming(const System& system, std::span<const std::size_t> players, bool isTrusted)
{
    const Output& first = system.outputs[players.front()];
    if (system.timing == SystemTiming::None) {
        if (!isTimedByTogether(system, players))
            throw Error("%1 and %2 add up, but their measurements have no common timing. Measure them with a "
                        "timing reference, or add a measurement of them playing together.",
                        excerpt(first.name), excerpt(system.outputs[players.back()].name));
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

/// Delays each output but the first until their sum has the level that was measured of them together.
void matchTogether(SeatSounds& sounds, const System& system, const Together& together,
                   std::optional<double> windowCycles, const Cancellation& cancellation)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    const Measurement& measured = *together.measurement;
    const Spectrum level = windowedSpectrum({&measured, 1}, {.windowMs = 1000, .windowCycles = windowCycles});
    SummedSound sound{.parts = std::vector<std::vector<Complex>>(system.outputs.size()),
                      .targetDb = smooth(level, Stepwise::constant(24), gridHz).levelsDb(),
                      .band = level.range(),
                      .isLevelFree = true};
    SumProblem problem{.frequenciesHz = gridHz, .cancellationWeight = 0};
    std::vector<Adjustment> start(system.outputs.size());
    const std::size_t first = system.placeOf(together.outputs.front());
    for (const OutputId id : together.outputs) {
        const std::size_t place = system.placeOf(id);
        sound.parts[place] = sounds.byOutput[place].front();
        start[place].delayMs = sounds.arrivalsMs[first] - sounds.arrivalsMs[place];
        const Band passband = passbandOf(system, system.output(id));
        const Band firstPassband = passbandOf(system, system.outputs[first]);
        const double meetingHz =
            std::clamp(std::sqrt(std::max({passband.lowHz, firstPassband.lowHz, 40.0}) *
                                 std::min({passband.highHz, firstPassband.highHz, 5000.0})),
                       40.0, 5000.0);
        // Unfiltered, they overlap far above their crossover.
        if (place != first)
            problem.moves.push_back({{place}, 4 * meetingHz, 3000 / meetingHz, 0, false});
    }
    problem.sounds = {std::move(sound)};
    const std::vector<Adjustment> offsets = alignForBestSum(problem, start, cancellation);
    for (std::size_t place = 0; place < offsets.size(); ++place) {
        std::vector<Complex>& own = sounds.byOutput[place].front();
        for (std::size_t i = 0; i < own.size(); ++i)
            own[i] *= offsets[place].at(gridHz[i]);
        sounds.arrivalsMs[place] += offsets[place].delayMs;
    }
}

} // namespace

std::vector<Complex> timedResponse(const Measurement& measurement, std::span<const double> frequenciesHz,
                                   std::optional<double> windowCycles)
{
    const ImpulseResponse* own = measurement.impulseResponse();
    const Measurement timed = asImpulseResponse(measurement, own != nullptr ? own->sampleRateHz : 48'000);
    // Without the delay, straight lines between the bins are true.
    const double onsetSeconds = onsetSecondsOf(std::get<ImpulseResponse>(timed.data));
    const AnalysisSettings window{
        .windowMs = 1000, .windowLeadMs = 200, .windowCycles = own != nullptr ? windowCycles : std::nullopt};
    const Spectrum spectrum = windowedSpectrum({&timed, 1}, window);
    const std::vector<double>& binsHz = spectrum.frequenciesHz;
    std::vector<Complex> values;
    for (const double frequencyHz : frequenciesHz) {
        const auto above =
            std::lower_bound(binsHz.begin() + 1, binsHz.end() - 1, frequencyHz) - binsHz.begin();
        const auto undelayed = [&](std::ptrdiff_t bin) {
            return spectrum.values[bin] * std::polar(1.0, 2 * pi * binsHz[bin] * onsetSeconds);
        };
        const double share =
            std::clamp((frequencyHz - binsHz[above - 1]) / (binsHz[above] - binsHz[above - 1]), 0.0, 1.0);
        values.push_back(
            (undelayed(above - 1) * (1 - share) + undelayed(above) * share) *
            std::polar(1.0, -2 * pi * frequencyHz * (onsetSeconds - timed.take.timeZeroSeconds)));
    }
    return values;
}

bool sharesTiming(std::span<const Measurement* const> measurements)
{
    return std::ranges::all_of(measurements, [&](const Measurement* measurement) {
        return measurement->take.timing != TimingReference::None && hasPhase(*measurement) &&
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
                if (!hasPhase(*measurement))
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

    const auto windowsCycles = mapped(system.outputs, [&](const Output& output) {
        return settingsOf(system, project, output).analysis.windowCycles;
    });
    const std::size_t seats = sounds.seats.size();
    sounds.byOutput.assign(system.outputs.size(), std::vector<std::vector<Complex>>(seats));
    sounds.arrivalsMs.resize(system.outputs.size());
    parallelFor(system.outputs.size() * seats, [&](std::size_t job) {
        cancellation.throwIfRequested();
        const std::size_t place = job / seats;
        const Measurement& measurement = *system.outputs[place].measurementAt(sounds.seats[job % seats]);
        sounds.byOutput[place][job % seats] =
            timedResponse(measurement, sounds.frequenciesHz, windowsCycles[place]);
        if (job % seats == 0)
            sounds.arrivalsMs[place] = 1000 * arrivalSeconds(measurement);
    });
    for (const Together& together :
         system.timing == SystemTiming::None ? system.together : decltype(system.together)())
        matchTogether(sounds, system, together, windowsCycles[system.placeOf(together.outputs.front())],
                      cancellation);
    return sounds;
}

} // namespace polewright
