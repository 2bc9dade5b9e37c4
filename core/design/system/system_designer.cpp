#include "core/design/system/system_designer.h"

#include "core/base/once.h"
#include "core/base/text.h"
#include "core/design/bass/bass_design.h"
#include "core/design/bass/bass_doubts.h"
#include "core/design/drivers/crossover_range.h"
#include "core/design/drivers/driver_assessment.h"
#include "core/design/drivers/driver_design.h"
#include "core/design/drivers/input_filters.h"
#include "core/design/system/alignment.h"
#include "core/design/system/grouping.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/together.h"
#include "core/design/system/validation.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

constexpr std::size_t mostSums = 12;

using SumKey = std::tuple<System, DesignSettings, std::vector<ParallelFilter>>;

/// Without what is put in front later. All that the user may spend is designed at once.
SumKey sumKeyOf(const System& system, DesignSettings project, std::span<const DesignedOutput> outputs,
                bool isJoint)
{
    System bare = system.withoutLabels();
    bare.bass.spentDb.reset();
    bare.bass.isJoint = isJoint;
    bare.drivers.isLinearPhase = false;
    bare.roomEqualizer.reset();
    project.handEdits = {};
    return {bare, project,
            mapped(outputs, [](const DesignedOutput& output) { return output.equalizer.filter; })};
}

SystemFilter asLoneSubwoofer(SystemFilter filter)
{
    filter.front().position = filter.front().position.value_or(SpeakerPosition::LFE);
    return filter.others == OtherChannels::Silent ? filter : SystemFilter(filter.channels);
}

bool sumsOnlyDrivers(const System& system)
{
    return !system.bass.hasSupport && std::ranges::all_of(system.inputs, [&](SpeakerPosition input) {
        const std::vector<std::size_t> players = playersOf(system, input);
        return players.size() < 2 ||
               std::ranges::all_of(players, [&](std::size_t place) { return isDriver(system, place); });
    });
}

/// What follows takes the drivers and their crossovers as they are.
System withDriversSettled(System system, const Tuning& tuning, std::vector<DesignedOutput>& outputs)
{
    for (std::size_t k = 0; k < system.crossovers.size(); ++k) {
        if (joinsDrivers(system, system.crossovers[k]))
            system.crossovers[k].frequencyHz = {tuning.crossoversHz[k], tuning.crossoversHz[k]};
    }
    for (std::size_t place = 0; place < outputs.size(); ++place)
        outputs[place].equalizer = tuning.equalizers[place];
    return system;
}

void takeSounds(SystemDesign& design, const System& system, const SeatSounds& sounds)
{
    for (const std::vector<Message>& doubts :
         {doubtsAboutSubwoofers(system, sounds), doubtsAboutMatches(system, sounds)})
        std::ranges::copy(doubts, std::back_inserter(design.warnings));
    for (const Output& output : system.outputs) {
        if (lacksPhase(output) && isDriver(system, system.placeOf(output.id)))
            design.warnings.emplace_back(
                system.timing == SystemTiming::None
                    ? "%1 has no phase, so it is given the minimum phase of its levels."
                    : "%1 has no phase, so it is given the minimum phase of its levels, and its sound is "
                      "taken to start at time zero. Measure the drivers playing together to find its offset.",
                excerpt(output.name));
    }
    for (const TogetherMatch& match : sounds.matches)
        std::ranges::move(offsetsOf(system, match), std::back_inserter(design.offsets));
}

/// @param sounds Null if no sum is asked.
void finishLoudspeakers(SystemDesign& design, const System& system, const DesignSettings& project,
                        const SeatSounds* sounds, const Cancellation& cancellation)
{
    if (multiwaysOf(system).empty())
        return;
    if (sounds != nullptr && designsDriversJointly(system, project))
        assessDrivers(design, system, project, *sounds);
    if (design.drivers && !design.sum) {
        const std::vector<LoudspeakerFigures>& all = design.drivers->loudspeakers;
        SumFigures& mean = design.sum.emplace();
        for (const LoudspeakerFigures& own : all) {
            mean.errorDb += own.sum.errorDb / static_cast<double>(all.size());
            mean.cancellationDb += own.sum.cancellationDb / static_cast<double>(all.size());
        }
    }
    if (system.roomEqualizer)
        design.filter = withRoomEqualizer(design.filter, system, cancellation);
    if (!system.drivers.isLinearPhase)
        return;
    if (!design.drivers || sounds == nullptr)
        throw UsageError("Linear phase needs drivers that are aligned and designed together. Leave out "
                         "--linear-phase, or --separate, --receiver and --align off.");
    const auto [unwound, latencyMs] = withLinearPhase(design.filter, system);
    design.filter = unwound;
    design.drivers->linearPhase = linearPhaseFiguresOf(system, project, unwound, *sounds, latencyMs);
}

/// The outputs show what is played.
void takeBack(SystemDesign& design, const Tuning& tuning, bool isSummed)
{
    for (std::size_t i = 0; i < design.outputs.size(); ++i) {
        Equalizer& equalizer = design.outputs[i].equalizer;
        const FilterChannel& channel = design.filter[i];
        const Method* method = equalizer.method;
        equalizer = tuning.equalizers[i];
        equalizer.method = method;
        equalizer.preampDb = channel.preampDb;
        if (equalizer.filter != channel.filter) {
            equalizer.filter = channel.filter;
            equalizer.parametric = channel.parametric;
            equalizer.peakGainDb = channel.filter.peakGainDb();
            equalizer.isPartOfSum = true;
        }
        // Drivers and subwoofers differ in sensitivity by nature.
        if (channel.trimDb < (isSummed ? -30 : -12) || channel.delayMs > 100)
            equalizer.warnings.emplace_back(
                "%1 gets a trim of %2 dB and a delay of %3 ms, which is unusually much. Check that all "
                "loudspeakers were measured at one place and one volume, or switch the alignment off.",
                channel.name, channel.trimDb, channel.delayMs);
    }
}

} // namespace

struct SystemDesigner::Sounds {
    std::tuple<System, std::vector<Gate>, Alignment, double> key;
    Once<SeatSounds> sounds;
};

struct SystemDesigner::Drivers {
    SumKey key;
    Once<Tuning> tuning;
};

struct SystemDesigner::Sum {
    struct Result {
        Tuning separate;
        SumFigures figures;
        std::optional<BassDesigns> bass;
    };

    SumKey key;
    Once<Result> result;
};

std::shared_ptr<const SeatSounds> SystemDesigner::seatSounds(const System& system,
                                                             const DesignSettings& project,
                                                             double sampleRateHz,
                                                             const Cancellation& cancellation)
{
    System measured = system.withoutLabels();
    measured.bass = {.hasSupport = system.bass.hasSupport};
    measured.drivers = {};
    measured.roomEqualizer.reset();
    for (Output& output : measured.outputs) {
        output.settings = {};
        output.locks = {};
    }
    for (Crossover& crossover : measured.crossovers)
        crossover = {crossover.low, crossover.high};
    const auto windows =
        mapped(system.outputs, [&](const Output& output) { return soundWindowOf(system, project, output); });
    return entryFor(m_sounds, std::tuple(measured, windows, project.alignment, sampleRateHz), 2)
        ->sounds.get([&] { return seatSoundsOf(system, project, sampleRateHz, cancellation); }, cancellation);
}

Tuning SystemDesigner::tunedDrivers(const System& system, const DesignSettings& project,
                                    std::span<const DesignedOutput> outputs, const SeatSounds& sounds,
                                    const Tuning& matched, std::span<const NumberRange> rangesHz,
                                    const Cancellation& cancellation)
{
    const auto work = [&] {
        return designedDrivers({system, project, outputs, sounds}, matched, rangesHz, cancellation);
    };
    return *entryFor(m_drivers, sumKeyOf(system, project, outputs, true), mostSums)
                ->tuning.get(work, cancellation);
}

Tuning SystemDesigner::tunedForSums(SystemDesign& design, const System& system, const DesignSettings& project,
                                    const SeatSounds& sounds, const Tuning& matched, bool isJoint,
                                    const JobControl& control)
{
    const Cancellation& cancellation = control.cancellation;
    const std::vector<DesignedOutput>& outputs = design.outputs;
    const auto work = [&] {
        auto [separate, figures] = alignedTuning(system, outputs, sounds, matched, cancellation);
        Sum::Result result{separate, figures};
        if (isJoint)
            result.bass.emplace(system, outputs, sounds, matched, separate, control);
        return result;
    };
    const auto sum = entryFor(m_sums, sumKeyOf(system, project, outputs, isJoint), mostSums)
                         ->result.get(work, cancellation);
    design.sum = sum->figures;
    const std::optional<BassDesigns>& joint = sum->bass;
    if (!joint) {
        Tuning tuning = sum->separate;
        tuning.equalizers = matched.equalizers;
        return tuning;
    }
    auto [tuning, bass] = joint->chosen(system, outputs, sounds, cancellation);
    // Where nothing is gained together, the outputs get the full search that a separate design gives them.
    if (bass.figures == bass.separate && !matched.hasExactDelays) {
        const auto alone = designedOutputs(system, project, Seats::AsKnown, control.between(1, 1));
        std::vector<Message> toldAlready;
        const Tuning start = matchedTuning(system, project, alone, &sounds, toldAlready);
        const Tuning own = alignedTuning(system, alone, sounds, start, cancellation).first;
        const JointFigures figures = bassFiguresOf(system, alone, sounds, own);
        if (figures.cost < bass.figures.cost &&
            figures.lossDb <= std::max(bass.figures.lossDb, system.bass.maxLossDb)) {
            tuning = own;
            bass.figures = bass.separate = figures;
        }
    }
    design.bass = bass;
    design.sum = {bass.figures.errorDb, bass.figures.cancellationDb};
    return tuning;
}

SystemDesign SystemDesigner::designInOrder(const System& system, const DesignSettings& project, Seats seats,
                                           const JobControl& control)
{
    const Cancellation& cancellation = control.cancellation;
    const bool isBassJoint = designsBassJointly(system, project);
    const bool hasDrivers = designsDriversJointly(system, project);
    const std::vector<NumberRange> rangesHz =
        hasDrivers ? workableRangesHz(system, project) : std::vector<NumberRange>();
    // A joint design leaves seats out as a whole.
    const bool isJoint = isBassJoint || hasDrivers;
    const double firstShare = isJoint ? 0.4 : 1;
    SystemDesign design{
        designedOutputs(system, project, isJoint ? Seats::Later : seats, control.between(0, firstShare)),
        {},
        doubtsAbout(system)};
    if (withoutAlternativesTo(system, project, system.outputs.front().id).outputs.size() <
        system.outputs.size())
        design.warnings.emplace_back("These outputs become channels of one filter, though a headphone plays "
                                     "by itself. Choose one with --loudspeaker.");
    const auto sounds =
        alignsSums(system, project)
            ? seatSounds(system, project, design.outputs.front().prepared.grid.sampleRateHz, cancellation)
            : nullptr;
    Tuning tuning = matchedTuning(system, project, design.outputs, sounds.get(), design.warnings);
    if (sounds) {
        takeSounds(design, system, *sounds);
        if (hasDrivers)
            tuning = tunedDrivers(system, project, design.outputs, *sounds, tuning, rangesHz, cancellation);
        if (!hasDrivers || !sumsOnlyDrivers(system))
            tuning =
                tunedForSums(design, hasDrivers ? withDriversSettled(system, tuning, design.outputs) : system,
                             project, *sounds, tuning, isBassJoint, control.between(firstShare, 1));
    }
    design.filter = tunedFilter(system, tuning);
    for (std::size_t i = 0; i < design.outputs.size(); ++i)
        design.filter[i].limits = limitsOf(design.outputs[i].prepared);
    if (design.outputs.size() == 1 && design.outputs.front().prepared.settings->preset == "subwoofer")
        design.filter = asLoneSubwoofer(design.filter);
    finishLoudspeakers(design, system, project, sounds.get(), cancellation);
    takeBack(design, tuning, sounds != nullptr);
    return design;
}

SystemDesign SystemDesigner::design(const System& system, const DesignSettings& project, Seats seats,
                                    const JobControl& control)
{
    requireMeasured(system);
    if (!alignsSums(system, project))
        return designInOrder(system, project, seats, control);
    requireSummable(system, project);
    // So that no digit depends on the order of the outputs.
    System byId = system;
    std::ranges::sort(byId.outputs, {}, &Output::id);
    const SystemDesign ordered = designInOrder(byId, project, seats, control);
    SystemDesign design = ordered;
    for (std::size_t i = 0; i < system.outputs.size(); ++i) {
        design.outputs[i] = ordered.outputs[byId.placeOf(system.outputs[i].id)];
        design.filter[i] = ordered.filter[byId.placeOf(system.outputs[i].id)];
    }
    return design;
}

BassFigures SystemDesigner::bassFigures(const System& system, const DesignSettings& project,
                                        const JobControl& control)
{
    requireMeasured(system);
    if (designsDriversJointly(system, project) && designsBassJointly(system, project))
        return design(system, project, Seats::Later, control).bass.value_or(BassFigures());
    SystemDesign design{designedOutputs(system, project, Seats::Later, control.between(0, 0.4))};
    const auto sounds =
        seatSounds(system, project, design.outputs.front().prepared.grid.sampleRateHz, control.cancellation);
    const Tuning matched = matchedTuning(system, project, design.outputs, sounds.get(), design.warnings);
    tunedForSums(design, system, project, *sounds, matched, true, control.between(0.4, 1));
    return design.bass.value_or(BassFigures());
}

} // namespace polewright
