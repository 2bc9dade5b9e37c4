#include "core/design/system/together.h"

#include "core/base/text.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/predicted_sum.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

/// Only where the second loudest is near the loudest does their sum tell their timing.
Band overlapOf(const SeatSounds& sounds, const SummedSound& sound)
{
    constexpr double nearDb = 15;
    std::vector<std::vector<double>> levelsDb;
    for (const std::vector<Complex>& part : sound.parts) {
        if (!part.empty())
            levelsDb.push_back(smoothedLevelsDb(part));
    }
    std::vector<double> nearHz;
    for (std::size_t i = 0; i < sounds.frequenciesHz.size(); ++i) {
        std::vector<double> ownDb = mapped(levelsDb, [i](const std::vector<double>& own) { return own[i]; });
        std::ranges::sort(ownDb, std::greater{});
        if (ownDb[0] - ownDb[1] < nearDb && sound.band.contains(sounds.frequenciesHz[i]))
            nearHz.push_back(sounds.frequenciesHz[i]);
    }
    // Stray points, as in noise, must not widen it.
    const std::size_t stray = nearHz.size() / 20;
    return nearHz.size() < SumProblem::pointsPerOctave / 2
               ? sound.band
               : Band{nearHz[stray], nearHz[nearHz.size() - 1 - stray]};
}

std::vector<double> levelsOfSumDb(const SeatSounds& sounds, const SummedSound& sound,
                                  std::span<const Adjustment> offsets)
{
    std::vector<Complex> sum(sounds.frequenciesHz.size());
    for (std::size_t place = 0; place < offsets.size(); ++place) {
        for (std::size_t i = 0; i < sound.parts[place].size(); ++i)
            sum[i] += sound.parts[place][i] * offsets[place].at(sounds.frequenciesHz[i]);
    }
    return smoothedLevelsDb(sum);
}

/// The search finds the right period. This finds the offsets within it, in ever shorter steps.
std::vector<Adjustment> polished(std::vector<Adjustment> offsets, std::span<const SumMove> moves,
                                 const std::function<double(std::span<const Adjustment>)>& errorDb)
{
    double leastDb = errorDb(offsets);
    for (int halvings = 0, rounds = 0; halvings < 7 && rounds < 100; ++rounds) {
        const double beforeDb = leastDb;
        for (const SumMove& move : moves) {
            for (const double sign : {-1.0, 1.0}) {
                std::vector<Adjustment> tried = offsets;
                for (const std::size_t place : move.outputs)
                    tried[place].delayMs += sign * std::exp2(-halvings) * 100 / move.frequencyHz;
                if (const double ownDb = errorDb(tried); ownDb < leastDb) {
                    leastDb = ownDb;
                    offsets = std::move(tried);
                }
            }
        }
        halvings += leastDb == beforeDb ? 1 : 0;
    }
    return offsets;
}

/// @param timed Outputs whose offsets are settled. The others are moved against them, and join them.
TogetherMatch matchOne(SeatSounds& sounds, const System& system, const Together& together, const Gate& window,
                       std::vector<OutputId>& timed, const Cancellation& cancellation)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    const std::span measured(together.measurement.get(), 1);
    const Spectrum level = windowedSpectrum(
        measured, {.gate = {window.lengthMs.value_or(1000), window.leadMs, window.cycles, window.shape}});
    SummedSound sound{.parts = std::vector<std::vector<Complex>>(system.outputs.size()),
                      .targetDb = smooth(level, Stepwise::constant(24), gridHz).levelsDb(),
                      .band = commonRange(measured).within({gridHz.front(), gridHz.back()}),
                      .isLevelFree = true};
    for (const OutputId id : together.outputs) {
        sound.parts[system.placeOf(id)] = sounds.byOutput[system.placeOf(id)].front();
        sound.band = sound.band.within(commonRange({system.output(id).measurements.front().get(), 1}));
    }
    if (sound.band.octaves() < 0.5)
        throw Error(
            "%1 shares less than half an octave with the measurements of its outputs alone. Measure them "
            "over the same band.",
            together.measurement->name);
    const Band common = sound.band;
    sound.band = overlapOf(sounds, sound);
    const std::size_t fixed = system.placeOf(*std::ranges::find_first_of(together.outputs, timed));
    SumProblem problem{.frequenciesHz = gridHz, .sounds = {sound}, .cancellationWeight = 0};
    std::vector<Adjustment> start(system.outputs.size());
    for (const OutputId id : together.outputs) {
        if (std::ranges::count(timed, id) > 0)
            continue;
        const std::size_t place = system.placeOf(id);
        start[place].delayMs = sounds.arrivalsMs[fixed] - sounds.arrivalsMs[place];
        const double topHz = std::min(sound.band.highHz, 8 * sound.band.atShareHz(0.5));
        problem.moves.push_back({{place}, topHz, std::max(3000 / sound.band.atShareHz(0.5), 1.0), 0, false});
        timed.push_back(id);
    }
    if (problem.moves.size() > 1) { // Those that are in step must also be able to move as one.
        SumMove all = problem.moves.front();
        all.outputs = mapped(problem.moves, [](const SumMove& move) { return move.outputs.front(); });
        problem.moves.push_back(all);
    }

    TogetherMatch match{.outputs = together.outputs,
                        .measured = common,
                        .band = sound.band,
                        .measuredDb = smooth(level, Stepwise::constant(12), gridHz).levelsDb()};
    const std::vector<double> judgedHz = logGridHz(sound.band, SumProblem::pointsPerOctave);
    const auto missesDb = [&](std::vector<double> levelsDb) {
        std::ranges::transform(levelsDb, match.measuredDb, levelsDb.begin(), std::minus{});
        return interpolateAscending(gridHz, levelsDb, judgedHz);
    };
    const auto errorDb = [&](std::span<const Adjustment> own) {
        return meanDeviation(missesDb(levelsOfSumDb(sounds, sound, own)));
    };
    const std::vector<Adjustment> offsets =
        polished(alignForBestSum(problem, start, cancellation), problem.moves, errorDb);
    match.matchedDb = levelsOfSumDb(sounds, sound, offsets);
    match.errorDb = errorDb(offsets);
    match.unshiftedErrorDb = errorDb(std::vector<Adjustment>(offsets.size()));
    const double louderDb = median(missesDb(match.matchedDb));
    for (double& levelDb : match.matchedDb)
        levelDb -= louderDb;
    for (const OutputId id : together.outputs) {
        const std::size_t place = system.placeOf(id);
        std::vector<Complex>& own = sounds.byOutput[place].front();
        for (std::size_t i = 0; i < own.size(); ++i)
            own[i] *= offsets[place].at(gridHz[i]);
        sounds.arrivalsMs[place] += offsets[place].delayMs;
    }
    return match;
}

} // namespace

std::vector<OutputId> outputsTimedWith(const System& system, OutputId id)
{
    std::vector timed{id};
    for (std::size_t next = 0; next < timed.size(); ++next) {
        for (const Together& together : system.together) {
            for (const OutputId other : together.outputs) {
                if (std::ranges::count(together.outputs, timed[next]) > 0 &&
                    std::ranges::count(timed, other) == 0)
                    timed.push_back(other);
            }
        }
    }
    return timed;
}

void matchTogether(SeatSounds& sounds, const System& system, std::span<const Gate> windows,
                   const Cancellation& cancellation)
{
    const std::vector<double> ownArrivalsMs = sounds.arrivalsMs;
    std::vector<Together> left = system.together;
    std::vector<OutputId> timed;
    while (!left.empty()) {
        auto next = std::ranges::find_if(left, [&](const Together& own) {
            return std::ranges::find_first_of(own.outputs, timed) != own.outputs.end();
        });
        if (next == left.end()) {
            next = left.begin();
            timed.push_back(next->outputs.front());
        }
        const std::size_t first = system.placeOf(next->outputs.front());
        TogetherMatch match = matchOne(sounds, system, *next, windows[first], timed, cancellation);
        const auto shiftMs = [&](std::size_t place) {
            return sounds.arrivalsMs[place] - ownArrivalsMs[place];
        };
        match.offsetsMs =
            mapped(match.outputs, [&](OutputId id) { return shiftMs(system.placeOf(id)) - shiftMs(first); });
        sounds.matches.push_back(std::move(match));
        left.erase(next);
    }
}

std::vector<FoundOffset> offsetsOf(const System& system, const TogetherMatch& match)
{
    std::vector<FoundOffset> offsets;
    for (std::size_t k = 1; k < match.outputs.size(); ++k)
        offsets.push_back({system.output(match.outputs[k]).name, system.output(match.outputs.front()).name,
                           match.offsetsMs[k], match.errorDb, match.unshiftedErrorDb});
    return offsets;
}

std::vector<Message> doubtsAboutMatches(const System& system, const SeatSounds& sounds)
{
    constexpr double poorDb = 1;
    std::vector<Message> doubts;
    for (const TogetherMatch& match : sounds.matches) {
        if (match.errorDb > poorDb)
            doubts.emplace_back(
                "No offset makes %1 add up to their measurement together: %2 dB remain, so their "
                "delays may be wrong. Measure all again without moving the microphone, and with "
                "the same filters, levels and polarities.",
                join(mapped(match.outputs, [&](OutputId id) { return excerpt(system.output(id).name); }),
                     " + "),
                formatFixed(match.errorDb, 1));
    }
    return doubts;
}

} // namespace polewright
