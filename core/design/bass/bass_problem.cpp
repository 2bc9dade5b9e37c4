#include "core/design/bass/bass_problem.h"

#include "core/base/parallel_for.h"
#include "core/design/bass/bass_doubts.h"
#include "core/design/bass/drive_rules.h"
#include "core/design/bass/limited_filter.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/sum_problem.h"
#include "core/signal/curve.h"

#include <numeric>

namespace polewright {
namespace {

constexpr std::size_t supportSections = 4;

Band bassBandOf(const DesignedOutput& output)
{
    return output.prepared.grid.band.within({0, highestBassHz});
}

Band bassBandOf(std::span<const DesignedOutput> outputs, std::span<const std::size_t> places)
{
    Band widest{highestBassHz, 0};
    for (const std::size_t place : places) {
        if (const Band own = bassBandOf(outputs[place]); own.octaves() > 0)
            widest = {std::min(widest.lowHz, own.lowHz), std::max(widest.highHz, own.highHz)};
    }
    return widest;
}

std::vector<Complex> responseOfBranch(const Branch& branch, std::size_t input, std::span<const double> gridHz,
                                      double sampleRateHz)
{
    const auto route = std::ranges::find(branch.routes, input, &InputRoute::input);
    if (route == branch.routes.end())
        return {};
    const BiquadRows rows = protectionRows(branch.protection, sampleRateHz);
    return mapped(gridHz, [&](double hz) { return route->gain * responseOf(rows, hz, sampleRateHz); });
}

/// At each frequency, the most that any of its branches lets through.
std::vector<double> crossoverLevelsDb(const System& system, const Output& output,
                                      std::span<const double> gridHz, double sampleRateHz)
{
    std::vector<double> levelsDb(gridHz.size(), -unlimitedDb);
    for (const Branch& branch : branchesOf(system, output)) {
        const BiquadRows rows = protectionRows(branch.protection, sampleRateHz);
        for (std::size_t i = 0; i < gridHz.size(); ++i)
            levelsDb[i] = std::max(levelsDb[i], gainToDb(responseOf(rows, gridHz[i], sampleRateHz)));
    }
    return levelsDb;
}

/// It keeps its midrange exactly, and without a high-pass also what lies below its band.
OutputRules mainRules(const DesignedOutput& output, std::span<const double> gridHz,
                      std::vector<double> restDb)
{
    OutputRules rules = outputRules(output.prepared, gridHz, std::move(restDb));
    rules.freeBand = bassBandOf(output);
    rules.limitedBelowHz = 1.25 * rules.freeBand.highHz;
    if (output.prepared.passband.lowHz > 0)
        rules.freeBand.lowHz = gridHz.front();
    rules.keptDb = output.equalizer.filter.levelsDb(gridHz);
    rules.keptWeight = 1;
    return rules;
}

/// Each output with each input that it does not play, if it reaches low enough. LFE is too loud for a main.
std::vector<SupportPath> possibleSupports(const System& system, std::span<const DesignedOutput> outputs,
                                          std::span<const Adjustment> adjustments)
{
    constexpr double startDb = -18;
    std::vector<SupportPath> supports;
    for (std::size_t place = 0; place < outputs.size(); ++place) {
        const Output& output = system.outputs[place];
        const std::vector<SpeakerPosition> played = inputsPlayedBy(system, output);
        const double fromHz =
            std::max(outputs[place].prepared.grid.band.lowHz, passbandOf(system, output).lowHz);
        for (std::size_t input = 0; input < system.inputs.size() && 1.2 * fromHz < highestSupportHz;
             ++input) {
            if (std::ranges::count(played, system.inputs[input]) == 0 &&
                (system.inputs[input] != SpeakerPosition::LFE || output.role == Role::Subwoofer))
                supports.push_back(
                    {place, input, {}, {adjustments[place].gainDb + startDb, adjustments[place].delayMs}});
        }
    }
    return supports;
}

std::vector<Complex> product(std::vector<Complex> first, std::span<const Complex> second)
{
    std::ranges::transform(first, second, first.begin(), std::multiplies{});
    return first;
}

/// Most music has the same bass on the left and on the right.
SummedSound playedTogether(SummedSound both, const SummedSound& right)
{
    constexpr double share = 0.3;
    for (std::size_t i = 0; i < both.parts.size(); ++i) {
        both.parts[i].resize(std::max(both.parts[i].size(), right.parts[i].size()));
        std::ranges::transform(right.parts[i], both.parts[i], both.parts[i].begin(), std::plus{});
    }
    std::ranges::transform(
        both.targetDb, right.targetDb, both.targetDb.begin(),
        [](double one, double other) { return gainToDb(dbToGain(one) + dbToGain(other)); });
    // Higher up, a seat off the centre hears a comb that no filter could mend.
    both.band = both.band.within(right.band).within({0, std::max(highestSupportHz, 2 * both.band.lowHz)});
    both.weight *= share;
    both.isReported = false;
    return both;
}

std::vector<SummedSound> leftWithRight(const System& system, std::span<const SummedSound> single)
{
    std::vector<SummedSound> bySeat;
    for (const SummedSound& left : single) {
        for (const SummedSound& right : single) {
            if (system.inputs[left.input] == SpeakerPosition::FL &&
                system.inputs[right.input] == SpeakerPosition::FR && left.seat == right.seat)
                bySeat.push_back(playedTogether(left, right));
        }
    }
    return bySeat;
}

} // namespace

struct BassProblem::Given {
    System system; ///< With its crossovers settled.
    std::span<const DesignedOutput> outputs;
    const SeatSounds& sounds;
    bool isFree = false;
    double resolutionHz = 0;
    NumberRange windowMs;
    std::vector<bool> anchors;
    std::vector<std::size_t> silent;
    std::vector<std::size_t> gridPlaces; ///< Of the nearest point of the sounds' grid.

    template <class Value>
    [[nodiscard]] std::vector<Value> onGrid(const std::vector<Value>& curve) const
    {
        return mapped(gridPlaces, [&](std::size_t i) { return curve[i]; });
    }
};

BassProblem::BassProblem(const System& system, std::span<const DesignedOutput> outputs,
                         const SeatSounds& sounds, const Tuning& tuning, Freedom freedom)
    : m_tuning(tuning)
{
    const bool isFree = freedom == Freedom::All;
    Given given{withCrossoversAt(system, tuning.crossoversHz),
                outputs,
                sounds,
                isFree,
                bassResolutionHz(system),
                delayWindowMs(system, tuning.adjustments),
                anchorsOf(system),
                silentSubwoofers(system, sounds)};
    std::vector<std::size_t> places(outputs.size());
    std::iota(places.begin(), places.end(), 0);
    Band band = bassBandOf(outputs, places);
    band.highHz *= system.subwoofers().size() == outputs.size() ? std::numbers::sqrt2 : 1;
    m_joint.sampleRateHz = outputs.front().prepared.grid.sampleRateHz;
    m_joint.frequenciesHz = jointGridHz(band, m_joint.sampleRateHz);
    m_joint.cancellationShare =
        system.subwoofers().size() == outputs.size() ? subwoofersCancellationShare : 1;
    m_joint.maxLossDb = system.bass.maxLossDb;
    given.gridPlaces = sounds.placesNear(m_joint.frequenciesHz);
    for (const std::size_t place : places)
        addOutput(given, place);
    if (isFree && system.bass.hasSupport)
        m_tuning.supports = possibleSupports(given.system, outputs, tuning.adjustments);
    for (const SupportPath& support : m_tuning.supports)
        addSupport(given, support);
    if (isFree && system.bass.sharedSections > 0 && !system.bass.isReceiver && system.subwoofers().size() > 1)
        addSharedSections(given);
    addSounds(given);
    addBass(given);
}

void BassProblem::addOutput(const Given& given, std::size_t place)
{
    const Output& output = given.system.outputs[place];
    const DesignedOutput& designed = given.outputs[place];
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    const Adjustment& adjustment = m_tuning.adjustments[place];
    const bool isSubwoofer = output.role == Role::Subwoofer;
    const Band band = bassBandOf(designed);
    const bool moves = given.isFree && band.octaves() > 0.25 && std::ranges::count(given.silent, place) == 0;

    DriveRules rules = rulesOfMethod(designed, band, given.resolutionHz);
    rules.outputs = {place};
    rules.mayTurnPhase = isSubwoofer;
    const bool isAdjusted = moves && isSubwoofer && !given.anchors[place];
    freeAround(rules, adjustment, isAdjusted ? band : midrange);
    rules.delayMs = within(rules.delayMs, given.windowMs);
    rules.mayInvert = isAdjusted && !output.locks.isInverted;
    if (!isAdjusted || output.locks.gainDb)
        rules.gainDb = {adjustment.gainDb, adjustment.gainDb};
    if (!isAdjusted || output.locks.delayMs)
        rules.delayMs = {adjustment.delayMs, adjustment.delayMs};

    SplitEqualizer split(m_tuning.equalizers[place]);
    if (moves)
        split = isSubwoofer ? SplitEqualizer::afresh(designed, rules)
                            : SplitEqualizer::below(1.6 * band.highHz, designed);
    const std::vector<double> restDb = mapped(m_rests.emplace_back(split.restAt(gridHz)), gainToDb);
    OutputRules& own = m_joint.outputs.emplace_back(
        isSubwoofer ? subwooferRules(designed.prepared, gridHz, restDb,
                                     crossoverLevelsDb(given.system, output, gridHz, m_joint.sampleRateHz))
                    : mainRules(designed, gridHz, restDb));
    if (split.sections().empty())
        own.limits = {};
    m_joint.drives.push_back(rules);
    m_start.push_back({adjustment, split.sections()});
    m_equalizers.push_back(std::move(split));
}

void BassProblem::addSupport(const Given& given, const SupportPath& support)
{
    const DesignedOutput& designed = given.outputs[support.output];
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    const Adjustment& own = m_tuning.adjustments[support.output];
    DriveRules rules = sectionRules(bassBandOf(designed).within({0, highestSupportHz}), given.resolutionHz);
    rules.outputs = {m_joint.outputs.size()};
    // With all its boost, it stays below the output's own input.
    rules.gainDb = {own.gainDb - 40, own.gainDb - std::clamp(designed.prepared.limits.boostDb, 6.0, 30.0)};
    rules.delayMs = within({own.delayMs - 4, own.delayMs + 12}, given.windowMs);
    rules.mayInvert = rules.mayTurnPhase = true;
    const std::vector<Complex>& rest = m_rests.emplace_back(
        mapped(gridHz, [&](double hz) { return given.isFree ? 1 : support.filter.responseAt(hz); }));
    m_joint.outputs.push_back(outputRules(designed.prepared, gridHz, mapped(rest, gainToDb)));
    m_joint.drives.push_back(rules);
    m_start.push_back({support.adjustment, idleSections(SectionKind::Free, given.isFree ? supportSections : 0,
                                                        rules, m_joint.sampleRateHz)});
}

void BassProblem::addSharedSections(const Given& given)
{
    const std::vector<std::size_t> subwoofers = given.system.subwoofers();
    const auto isAsFirst = [&](std::size_t place) {
        const std::vector<DriveSection>& own = m_start[place].sections;
        return !own.empty() && (own.front().kind == SectionKind::Peak) ==
                                   (m_start[subwoofers.front()].sections.front().kind == SectionKind::Peak);
    };
    if (!std::ranges::all_of(subwoofers, isAsFirst))
        throw Error("The subwoofers cannot share filters, since one is silent, has its phase corrected, or "
                    "alone is parametric. Give them the same method, or share no sections.");
    const DesignedOutput& first = given.outputs[subwoofers.front()];
    DriveRules rules = rulesOfMethod(first, bassBandOf(given.outputs, subwoofers), given.resolutionHz);
    rules.outputs = subwoofers;
    // Off the grid of their own sections, since the parallel form cannot hold the same poles twice.
    rules.poleBand.lowHz *= 1.04;
    const bool isPeak = sectionKindOf(first.equalizer) == SectionKind::Peak;
    m_start.push_back({{},
                       idleSections(isPeak ? SectionKind::Peak : SectionKind::Free,
                                    given.system.bass.sharedSections, rules, m_joint.sampleRateHz)});
    m_joint.drives.push_back(rules);
}

std::vector<std::vector<Complex>> BassProblem::drivesOfInput(const Given& given, std::size_t input) const
{
    const System& system = given.system;
    std::vector<std::vector<Complex>> drives(m_joint.outputs.size());
    for (std::size_t i = 0; i < drives.size(); ++i) {
        const SupportPath* support =
            i < system.outputs.size() ? nullptr : &m_tuning.supports[i - system.outputs.size()];
        for (const Branch& branch :
             support != nullptr
                 ? std::vector{supportBranchOf(system, system.outputs[support->output], support->input)}
                 : branchesOf(system, system.outputs[i])) {
            if (auto own = responseOfBranch(branch, input, m_joint.frequenciesHz, m_joint.sampleRateHz);
                !own.empty())
                drives[i] = product(std::move(own), m_rests[i]);
        }
    }
    return drives;
}

void BassProblem::addSounds(const Given& given)
{
    const System& system = given.system;
    const SystemFilter plain = plainFilter(system, given.outputs);
    for (std::size_t input = 0; input < system.inputs.size(); ++input) {
        const std::vector<std::size_t> players = playersOf(system, system.inputs[input]);
        const Band band = bassBandOf(given.outputs, players);
        if (band.octaves() < 0.25)
            continue;
        const std::vector<std::vector<Complex>> drives = drivesOfInput(given, input);
        const bool isAllBass = std::ranges::all_of(
            players, [&](std::size_t place) { return system.outputs[place].role == Role::Subwoofer; });
        const auto lowest = std::ranges::min(
            players, {}, [&](std::size_t place) { return given.outputs[place].prepared.grid.band.lowHz; });
        Target rollOffs = given.outputs[lowest].prepared.settings->target;
        rollOffs.lowpassHz = isAllBass ? rollOffs.lowpassHz : std::nullopt;
        for (const SummedSound& whole :
             soundsOfInput(system, given.outputs, plain, given.sounds, m_tuning.adjustments, input)) {
            SummedSound& sound =
                m_joint.sounds.emplace_back(SummedSound{drives, given.onGrid(whole.targetDb), band,
                                                        whole.weight, whole.isLevelFree, whole.seat, input});
            for (std::size_t i = 0; i < drives.size(); ++i) {
                const std::size_t place =
                    i < system.outputs.size() ? i : m_tuning.supports[i - system.outputs.size()].output;
                sound.parts[i] = product(drives[i], given.onGrid(given.sounds.byOutput[place][whole.seat]));
            }
            // Subwoofers alone are meant to fall with their crossover.
            for (std::size_t i = 0; i < sound.targetDb.size(); ++i)
                sound.targetDb[i] += targetRollOffDb(rollOffs, m_joint.frequenciesHz[i]) +
                                     (isAllBass ? gainToDb(drives[lowest][i] / m_rests[lowest][i]) : 0);
        }
    }
    std::ranges::move(leftWithRight(system, m_joint.sounds), std::back_inserter(m_joint.sounds));
}

void BassProblem::addBass(const Given& given)
{
    const std::vector<std::size_t> subwoofers = given.system.subwoofers();
    if (subwoofers.empty())
        return;
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    Band band = bassBandOf(given.outputs, subwoofers);
    std::vector<std::vector<Complex>> passed(m_joint.outputs.size());
    for (const std::size_t place : subwoofers) {
        const Branch branch = branchesOf(given.system, given.system.outputs[place]).front();
        passed[place] = responseOfBranch({{{}}, branch.protection}, 0, gridHz, m_joint.sampleRateHz);
        for (const CrossoverFilter& filter : branch.protection)
            band.highHz = std::min(band.highHz, filter.isHighPass
                                                    ? band.highHz
                                                    : std::max(0.8 * filter.frequencyHz, 1.3 * band.lowHz));
    }
    for (std::size_t seat = 0; seat < given.sounds.seats.size(); ++seat) {
        SummedSound sound{.parts = passed, .band = band, .weight = given.sounds.weights[seat], .seat = seat};
        for (const std::size_t place : subwoofers)
            sound.parts[place] = product(passed[place], given.onGrid(given.sounds.byOutput[place][seat]));
        sound.targetDb = alikeLevelsDb(gridHz, sound.parts);
        for (const std::size_t place : subwoofers)
            sound.parts[place] = product(sound.parts[place], m_rests[place]);
        m_joint.bass.push_back(std::move(sound));
    }
    if (subwoofers.size() == given.outputs.size() && given.isFree)
        addHandOver(m_joint, commonRange({given.system.outputs.front().measurements.front().get(), 1}));
}

Tuning BassProblem::tuningFor(const Drives& drives, const System& system,
                              std::span<const DesignedOutput> outputs, const Cancellation& cancellation) const
{
    Tuning tuning = m_tuning;
    std::vector<DriveSection> shared;
    if (drives.size() > m_joint.outputs.size())
        shared = settable(drives.back().sections, outputs[system.subwoofers().front()].prepared);
    tuning.sharedRows = mapped(shared, [](const DriveSection& section) {
        const auto [gain, zeros, poles] = section.biquad();
        return BiquadRow{gain, gain * zeros.a1, gain * zeros.a2, poles.a1, poles.a2};
    });
    const bool hasLockedGain =
        std::ranges::any_of(system.outputs, [](const Output& own) { return own.locks.gainDb.has_value(); });
    parallelFor(m_joint.outputs.size(), [&](std::size_t i) {
        if (i < outputs.size()) {
            const bool shares = system.outputs[i].role == Role::Subwoofer;
            tuning.adjustments[i] = drives[i].adjustment;
            const auto [equalizer, loweredDb] =
                m_equalizers[i].with(drives[i].sections, std::span(shared).first(shares ? shared.size() : 0),
                                     outputs[i].prepared, shares && !hasLockedGain, cancellation);
            tuning.equalizers[i] = equalizer;
            tuning.adjustments[i].gainDb += loweredDb;
            return;
        }
        SupportPath& support = tuning.supports[i - outputs.size()];
        support.adjustment = drives[i].adjustment;
        support.filter =
            limitedFilterOf(drives[i].sections, {}, outputs[support.output].prepared, 0, cancellation);
    });
    std::erase_if(tuning.supports, [&](const SupportPath& support) {
        constexpr double inaudibleDb = -30;
        return support.adjustment.gainDb + support.filter.peakGainDb() <
               tuning.adjustments[support.output].gainDb + inaudibleDb;
    });
    tuning.adjustments = settableAdjustments(system, tuning.adjustments);
    return tuning;
}

} // namespace polewright
