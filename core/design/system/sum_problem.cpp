#include "core/design/system/sum_problem.h"

#include "core/design/bass/bass_doubts.h"
#include "core/design/system/output_settings.h"
#include "core/design/system/signal_flow.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

/// Of those that play one input.
std::size_t leadingPlayer(const System& system, std::span<const std::size_t> players)
{
    return std::ranges::max(players, {}, [&](std::size_t place) {
        const Output& output = system.outputs[place];
        return output.role == Role::Subwoofer ? -100 : passbandOf(system, output).within(midrange).octaves();
    });
}

std::vector<double> shapeOf(const DesignedOutput& output, std::span<const double> gridHz)
{
    return mapped(gridHz, [&](double frequencyHz) {
        return targetShapeDb(output.prepared.settings->target, frequencyHz,
                             output.prepared.target.aim.naturalTiltDbPerOctave);
    });
}

/// What is the same for one input at every seat.
struct InputSum {
    std::vector<std::size_t> players;
    std::size_t leader = 0;
    std::vector<std::vector<Complex>> drives; ///< By player.
    std::vector<double> shapeDb;
    Band band;
};

/// The leader's target holds for the sum, but where an output with a target of its own takes over.
std::vector<double> sumShapeDb(const System& system, std::span<const DesignedOutput> outputs,
                               const InputSum& sum, std::span<const double> gridHz)
{
    const std::vector<double> leadingDb = shapeOf(outputs[sum.leader], gridHz);
    const auto ownDb = mapped(sum.players, [&](std::size_t place) {
        return settingsHolder(system, system.outputs[place]).settings.target ? shapeOf(outputs[place], gridHz)
                                                                             : leadingDb;
    });
    std::vector<double> shapeDb(gridHz.size());
    for (std::size_t i = 0; i < shapeDb.size(); ++i) {
        double total = 1e-300;
        for (std::size_t k = 0; k < ownDb.size(); ++k) {
            total += std::abs(sum.drives[k][i]);
            shapeDb[i] += std::abs(sum.drives[k][i]) * ownDb[k][i];
        }
        shapeDb[i] /= total;
    }
    return shapeDb;
}

/// Where the others play, and half an octave into the leader's range. A very wide range would drown what
/// happens at the crossover.
Band judgedBand(const System& system, std::span<const DesignedOutput> outputs, const InputSum& sum)
{
    Band played{1e9, 0};
    Band others = played;
    const auto widen = [](Band& band, Band part) {
        band = {std::min(band.lowHz, part.lowHz), std::max(band.highHz, part.highHz)};
    };
    for (const std::size_t place : sum.players) {
        const Band own = outputs[place].prepared.measured.levelBand;
        widen(played, own);
        if (const Band passed = passbandOf(system, system.outputs[place]); place != sum.leader)
            widen(others, passed == allFrequencies ? own : passed);
    }
    return played.within({others.lowHz / std::numbers::sqrt2, others.highHz * std::numbers::sqrt2});
}

SummedSound summedAt(const SeatSounds& sounds, std::size_t seat, const InputSum& sum, Band levelBand,
                     const Adjustment& leading)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    SummedSound sound{.parts = std::vector<std::vector<Complex>>(sounds.byOutput.size()),
                      .band = sum.band,
                      .weight = sounds.weights[seat],
                      .seat = seat};
    for (std::size_t k = 0; k < sum.players.size(); ++k) {
        std::vector<Complex>& part = sound.parts[sum.players[k]] = sounds.byOutput[sum.players[k]][seat];
        std::ranges::transform(part, sum.drives[k], part.begin(), std::multiplies{});
    }
    const std::vector<double> levelGridHz =
        levelBand.octaves() > 0 ? logGridHz(levelBand, 48) : std::vector<double>();
    std::vector<double> overShapeDb;
    if (levelGridHz.size() > 1) {
        overShapeDb =
            smooth({gridHz, sound.parts[sum.leader]}, Stepwise::constant(12), levelGridHz).levelsDb();
        std::ranges::transform(overShapeDb, interpolateAscending(gridHz, sum.shapeDb, levelGridHz),
                               overShapeDb.begin(), std::minus{});
    }
    sound.isLevelFree = overShapeDb.empty();
    const double levelDb = sound.isLevelFree ? 0 : median(overShapeDb) + leading.gainDb;
    sound.targetDb = mapped(sum.shapeDb, [&](double shapeDb) { return shapeDb + levelDb; });
    return sound;
}

/// The midrange that the leader plays alone, which the rest is heard against; none for a subwoofer.
Band leadingBand(const System& system, const DesignedOutput& designed, const Output& leader)
{
    const Band passed = passbandOf(system, leader);
    const Band alone = designed.prepared.measured.levelBand.within({2 * passed.lowHz, passed.highHz / 2});
    if (leader.role == Role::Subwoofer)
        return {};
    return alone.within(midrange).octaves() > 1 ? alone.within(midrange) : alone;
}

double meetingHz(const System& system, const DesignedOutput& designed, const Output& output)
{
    double lowestHz = std::numeric_limits<double>::infinity();
    for (const Branch& branch : branchesOf(system, output)) {
        for (const CrossoverFilter& filter : branch.protection) {
            if (!filter.isHighPass || output.role != Role::Subwoofer)
                lowestHz = std::min(lowestHz, filter.frequencyHz);
        }
    }
    return std::isinf(lowestHz) ? designed.prepared.measured.levelBand.atShareHz(0.75) : lowestHz;
}

std::vector<SumMove> movesOf(const System& system, std::span<const DesignedOutput> outputs,
                             const SeatSounds& sounds)
{
    constexpr double reachPeriods = 2;
    const std::vector<std::size_t> silent = silentSubwoofers(system, sounds);
    const std::vector<bool> anchors = anchorsOf(system);
    std::vector<SumMove> moves;
    for (std::size_t place = 0; place < outputs.size(); ++place) {
        const double frequencyHz = meetingHz(system, outputs[place], system.outputs[place]);
        const Locks& locks = system.outputs[place].locks;
        if (!anchors[place] && std::ranges::count(silent, place) == 0)
            moves.push_back({.outputs = {place},
                             .frequencyHz = frequencyHz,
                             .reachMs = locks.delayMs ? 0 : 1000 * reachPeriods / frequencyHz,
                             .reachDb = locks.gainDb ? 0.0 : 6.0,
                             .mayInvert = !locks.isInverted,
                             .peers = peersOf(system, place)});
    }
    // Subwoofers that are in step with each other must also be able to move as one.
    std::vector<SumMove> subwoofers = moves;
    std::erase_if(subwoofers, [&](const SumMove& move) {
        return system.outputs[move.outputs.front()].role != Role::Subwoofer;
    });
    if (subwoofers.size() > 1) {
        SumMove all = std::ranges::min(subwoofers, {}, &SumMove::reachMs);
        all.reachDb = std::ranges::min(subwoofers, {}, &SumMove::reachDb).reachDb;
        all.mayInvert = std::ranges::all_of(subwoofers, &SumMove::mayInvert);
        all.peers.clear();
        all.outputs = mapped(subwoofers, [](const SumMove& move) { return move.outputs.front(); });
        moves.insert(moves.begin(), all);
    }
    return moves;
}

} // namespace

std::vector<std::size_t> peersOf(const System& system, std::size_t place)
{
    const Output& output = system.outputs[place];
    std::vector<std::size_t> peers = playersOf(system, inputsPlayedBy(system, output).front());
    std::erase_if(peers, [&](std::size_t other) {
        return other == place || system.outputs[other].role != output.role ||
               passbandOf(system, system.outputs[other]) != passbandOf(system, output);
    });
    return peers;
}

std::vector<bool> anchorsOf(const System& system)
{
    std::vector<bool> anchors(system.outputs.size(), !system.isDescribed());
    std::vector<std::vector<std::size_t>> groups =
        mapped(system.inputs, [&](SpeakerPosition input) { return playersOf(system, input); });
    // The subwoofers that play LFE alone are placed by the mains that they also serve.
    std::ranges::stable_partition(groups, [&](const auto& players) {
        return system.outputs[leadingPlayer(system, players)].role != Role::Subwoofer;
    });
    std::vector<bool> isPlaced = anchors;
    for (const std::vector<std::size_t>& players : groups) {
        const std::size_t leader = leadingPlayer(system, players);
        anchors[leader] = anchors[leader] || !isPlaced[leader];
        for (const std::size_t place : players)
            isPlaced[place] = true;
    }
    return anchors;
}

SystemFilter plainFilter(const System& system, std::span<const DesignedOutput> outputs)
{
    return routedFilter(system, mapped(outputs, [](const DesignedOutput& output) {
                            return FilterChannel{.filter = output.equalizer.filter};
                        }));
}

std::vector<SummedSound> soundsOfInput(const System& system, std::span<const DesignedOutput> outputs,
                                       const SystemFilter& filter, const SeatSounds& sounds,
                                       std::span<const Adjustment> start, std::size_t input)
{
    const std::vector<double>& gridHz = sounds.frequenciesHz;
    InputSum sum{playersOf(system, system.inputs[input])};
    sum.leader = leadingPlayer(system, sum.players);
    sum.drives = mapped(sum.players, [&](std::size_t place) {
        return filter.responseAt(input, system.outputs[place].channel, gridHz);
    });
    sum.shapeDb = sumShapeDb(system, outputs, sum, gridHz);
    sum.band = judgedBand(system, outputs, sum);
    const Band levelBand = leadingBand(system, outputs[sum.leader], system.outputs[sum.leader]);
    std::vector<SummedSound> bySeat;
    for (std::size_t seat = 0; seat < sounds.seats.size(); ++seat)
        bySeat.emplace_back(summedAt(sounds, seat, sum, levelBand, start[sum.leader])).input = input;
    return bySeat;
}

SumProblem sumProblemOf(const System& system, std::span<const DesignedOutput> outputs,
                        const SystemFilter& filter, const SeatSounds& sounds,
                        std::span<const Adjustment> start)
{
    SumProblem problem{.frequenciesHz = sounds.frequenciesHz,
                       .moves = movesOf(system, outputs, sounds),
                       .delayStepMs = 1000 / filter.front().filter.sampleRateHz};
    // Drivers that are out of phase also tilt their lobe, which the sum on the axis does not show.
    if (system.subwoofers().empty())
        problem.cancellationWeight = 1;
    for (std::size_t input = 0; input < system.inputs.size(); ++input) {
        if (playersOf(system, system.inputs[input]).size() > 1)
            std::ranges::move(soundsOfInput(system, outputs, filter, sounds, start, input),
                              std::back_inserter(problem.sounds));
    }
    return problem;
}

} // namespace polewright
