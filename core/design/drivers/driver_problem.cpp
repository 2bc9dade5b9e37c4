#include "core/design/drivers/driver_problem.h"

#include "core/base/parallel_for.h"
#include "core/design/bass/drive_rules.h"
#include "core/design/drivers/directivity.h"
#include "core/design/system/predicted_sum.h"
#include "core/design/system/sum_problem.h"
#include "core/signal/curve.h"

#include <functional>
#include <numeric>

namespace polewright {
namespace {

/// Where the curve lies above a floor, from the first such point to the last.
Band bandAbove(std::span<const double> gridHz, std::span<const double> levelsDb, double floorDb)
{
    Band band{gridHz.back(), gridHz.front()};
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (levelsDb[i] >= floorDb)
            band = {std::min(band.lowHz, gridHz[i]), gridHz[i]};
    }
    return band;
}

std::vector<double> raised(std::vector<double> levelsDb, std::span<const double> byDb, double factor = 1)
{
    std::ranges::transform(levelsDb, byDb, levelsDb.begin(),
                           [=](double levelDb, double ownDb) { return levelDb + factor * ownDb; });
    return levelsDb;
}

std::vector<Complex> sumOfParts(std::span<const std::vector<Complex>> parts)
{
    std::vector<Complex> sum(parts.front().size());
    for (const std::vector<Complex>& part : parts)
        std::ranges::transform(sum, part, sum.begin(), std::plus{});
    return sum;
}

/// Less the straight line through it, on a logarithmic axis.
std::vector<double> withoutTrend(std::span<const double> gridHz, std::vector<double> levelsDb, Band band)
{
    const double centreHz = band.atShareHz(0.5);
    const std::vector<double> octaves = evenSteps(-band.octaves() / 2, band.octaves() / 2, 200);
    const std::vector<double> sampledDb = mapped(
        octaves, [&](double own) { return interpolateLog(gridHz, levelsDb, centreHz * std::exp2(own)); });
    const double slope = std::inner_product(octaves.begin(), octaves.end(), sampledDb.begin(), 0.0) /
                         std::inner_product(octaves.begin(), octaves.end(), octaves.begin(), 0.0);
    for (std::size_t i = 0; i < gridHz.size(); ++i)
        levelsDb[i] -= slope * std::log2(gridHz[i] / centreHz);
    return levelsDb;
}

double medianIn(Band band, std::span<const double> gridHz, std::span<const double> levelsDb)
{
    return median(interpolateAscending(
        gridHz, levelsDb, mapped(evenSteps(0, 1, 101), [&](double share) { return band.atShareHz(share); })));
}

} // namespace

DriverProblem::DriverProblem(const Given& given, const Multiway& loudspeaker, const Tuning& tuning,
                             const Cancellation& cancellation)
    : m_given(given),
      m_settled(withCrossoversAt(given.system, tuning.crossoversHz)),
      m_loudspeaker(loudspeaker)
{
    for (const std::size_t place : loudspeaker.drivers) {
        const Band own = given.outputs[place].prepared.grid.band;
        m_band = {std::min(m_band.lowHz, own.lowHz), std::max(m_band.highHz, own.highHz)};
    }
    m_band = m_band.within({0, given.sounds.frequenciesHz.back()});
    m_joint.sampleRateHz = given.outputs.front().prepared.grid.sampleRateHz;
    m_joint.frequenciesHz = jointGridHz(m_band, m_joint.sampleRateHz);
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    m_gridPlaces = given.sounds.placesNear(gridHz);
    m_aimedDb.resize(gridHz.size());
    for (const std::size_t place : loudspeaker.drivers)
        addDriver(place, tuning);

    // A natural target keeps the slope of the drivers' own sum, at matched levels.
    std::vector<double> inPhase(gridHz.size());
    for (const std::vector<Complex>& part : driven(partsAt(0), m_start))
        std::ranges::transform(inPhase, part, inPhase.begin(),
                               [](double sum, Complex own) { return sum + std::abs(own); });
    m_targets = acousticTargets(m_settled, given.project, loudspeaker, gridHz, m_joint.sampleRateHz,
                                naturalTiltDbPerOctave(gridHz, mapped(inPhase, gainToDb), m_band));
    bringIntoStep(tuning, cancellation);
    addSums();
    addPhases();
}

void DriverProblem::addDriver(std::size_t place, const Tuning& tuning)
{
    // More would let the equalizer cut its whole band, and so lift what the crossover should stop.
    constexpr double reachDb = 2;
    const DesignedOutput& designed = m_given.outputs[place];
    const DesignSettings& settings = *designed.prepared.settings;
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    const Band band = designed.prepared.grid.band;
    DriveRules rules = rulesOfMethod(designed, band, 0);
    rules.poleBand.highHz = std::min(rules.poleBand.highHz, 0.46 * m_joint.sampleRateHz);
    if (const std::optional<Stepwise>& smoothing = settings.analysis.smoothing)
        rules.q.highest = 1.44 * smoothing->at(band.atShareHz(0.5)); // As narrow as that window.
    rules.outputs = {m_start.size()};
    const Adjustment& start = tuning.adjustments[place];
    const bool isLowest = wayOf(m_settled, m_loudspeaker, place) == 0;
    const double ownReachDb =
        m_start.empty() || m_settled.outputs[place].locks.gainDb || anchorsOf(m_settled)[place] ? 0 : reachDb;
    rules.gainDb = {start.gainDb - ownReachDb, start.gainDb + ownReachDb};

    const SplitEqualizer& split =
        m_equalizers.emplace_back(SplitEqualizer::whole(designed, 1.5 * rules.q.highest));
    std::vector<Complex> passed = split.restAt(gridHz);
    OutputRules& own =
        m_joint.outputs.emplace_back(outputRules(designed.prepared, gridHz, mapped(passed, gainToDb)));
    // Its gain has allowed for the drivers that are just like it.
    const auto alike = static_cast<double>(1 + peersOf(m_settled, place).size());
    m_shares.push_back(mapped(shareOfWay(m_settled, m_loudspeaker, place, gridHz, m_joint.sampleRateHz),
                              [=](double share) { return alike * share; }));
    own.keptDb = raised(designed.equalizer.filter.levelsDb(gridHz), mapped(m_shares.back(), gainToDb));
    // Below the lowest driver's band lies its roll-off or a gate. Beyond a crossover it matters little.
    own.keptWeight = isLowest ? 0.3 : 0.001;
    own.freeBand.highHz = isLowest ? gridHz.back() : own.freeBand.highHz;
    own.limitedBelowHz = std::min(1.4 * m_band.highHz, 0.43 * m_joint.sampleRateHz);
    if (split.sections().empty())
        own.limits = {};
    std::ranges::transform(passed,
                           protectionResponse(m_settled, m_loudspeaker, place, gridHz, m_joint.sampleRateHz),
                           passed.begin(), std::multiplies{});
    m_passed.push_back(std::move(passed));
    m_joint.drives.push_back(rules);
    m_start.push_back({start, split.sections()});
}

DriverProblem::Parts DriverProblem::partsAt(std::size_t seat) const
{
    Parts parts = m_passed;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const std::vector<Complex>& sound = m_given.sounds.byOutput[m_loudspeaker.drivers[k]][seat];
        for (std::size_t i = 0; i < m_gridPlaces.size(); ++i)
            parts[k][i] *= sound[m_gridPlaces[i]];
    }
    return parts;
}

DriverProblem::Parts DriverProblem::driven(Parts parts, const Drives& drives) const
{
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const std::vector<Biquad> cascade = mapped(drives[k].sections, std::mem_fn(&DriveSection::biquad));
        for (std::size_t i = 0; i < parts[k].size(); ++i) {
            const double hz = m_joint.frequenciesHz[i];
            parts[k][i] *=
                drives[k].adjustment.at(hz) * cascadeResponse(cascade, toAngleRad(hz, m_joint.sampleRateHz));
        }
    }
    return parts;
}

std::vector<SummedSound> DriverProblem::meetings(double depthDb) const
{
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    const Parts plain = partsAt(0);
    const Parts started = driven(plain, m_start);
    std::vector<SummedSound> sounds;
    for (const Meeting& meeting : meetingsOf(m_settled, m_loudspeaker, gridHz, m_joint.sampleRateHz)) {
        SummedSound sound{.parts = Parts(plain.size()),
                          .targetDb = std::vector(gridHz.size(), powerToDb(2)),
                          .band = m_band.within(meeting.band),
                          .isReported = false};
        const auto put = [&](std::size_t k, const std::vector<Complex>& side) {
            for (std::size_t i = 0; i < gridHz.size(); ++i)
                sound.parts[k].push_back(
                    plain[k][i] *
                    std::polar(1 / (m_shares[k][i] * std::abs(started[k][i]) + 1e-12), -std::arg(side[i])));
            sound.band = sound.band.within(bandAbove(gridHz, mapped(side, gainToDb), -depthDb))
                             .within(m_given.outputs[m_loudspeaker.drivers[k]].prepared.measured.range);
        };
        put(meeting.lower, meeting.sides.low);
        put(meeting.higher, meeting.sides.high);
        if (sound.band.octaves() > 0.1)
            sounds.push_back(std::move(sound));
    }
    return sounds;
}

void DriverProblem::bringIntoStep(const Tuning& tuning, const Cancellation& cancellation)
{
    constexpr double reachPeriods = 1.5;
    const std::vector<bool> anchors = anchorsOf(m_settled);
    const NumberRange windowMs = delayWindowMs(m_settled, tuning.adjustments);
    SumProblem problem{.frequenciesHz = m_joint.frequenciesHz,
                       .sounds = meetings(18),
                       .cancellationWeight = 1,
                       .errorWeight = 0};
    Drives unadjusted = m_start;
    std::vector<double> periodsMs;
    for (std::size_t k = 0; k < m_start.size(); ++k) {
        const std::size_t place = m_loudspeaker.drivers[k];
        const Locks& locks = m_settled.outputs[place].locks;
        double meetingHz = 1e9;
        for (const SummedSound& sound : problem.sounds)
            meetingHz = sound.parts[k].empty() ? meetingHz : std::min(meetingHz, sound.band.atShareHz(0.5));
        periodsMs.push_back(anchors[place] || locks.delayMs ? 0 : 1000 / meetingHz);
        if (!anchors[place])
            problem.moves.push_back({{k}, meetingHz, reachPeriods * periodsMs.back(), 0, !locks.isInverted});
        unadjusted[k].adjustment = {};
    }
    for (SummedSound& sound : problem.sounds)
        sound.parts = driven(sound.parts, unadjusted);
    std::vector<Adjustment> found = mapped(m_start, std::mem_fn(&Drive::adjustment));
    if (!problem.sounds.empty())
        found = alignForBestSum(problem, found, cancellation);
    for (std::size_t k = 0; k < m_start.size(); ++k) {
        found[k].delayMs = windowMs.clamp(found[k].delayMs);
        m_start[k].adjustment = found[k];
        m_joint.drives[k].delayMs =
            within({found[k].delayMs - periodsMs[k] / 4, found[k].delayMs + periodsMs[k] / 4}, windowMs);
    }
}

void DriverProblem::addSums()
{
    constexpr double driverShare = 0.05;
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    // A dip that the preparation leaves alone is left alone here too.
    std::vector<double> leftDb(gridHz.size());
    for (std::size_t k = 0; k < m_start.size(); ++k) {
        const PreparedResponse& prepared = m_given.outputs[m_loudspeaker.drivers[k]].prepared;
        const std::vector<double> ownDb = interpolateAscending(
            prepared.grid.frequenciesHz,
            raised(prepared.measured.levelsDb, prepared.measured.dipLimitedDb, -1), gridHz);
        for (std::size_t i = 0; i < gridHz.size(); ++i)
            leftDb[i] += ownDb[i] * std::min(dbToGain(m_targets.driversDb[k][i] - m_targets.shapeDb[i]), 1.0);
    }
    double mainLevelDb = 0;
    for (std::size_t seat = 0; seat < m_given.sounds.seats.size(); ++seat) {
        if (m_given.sounds.weights[seat] == 0)
            continue;
        SummedSound sound{partsAt(seat), raised(m_targets.sumDb, leftDb), m_band,
                          m_given.sounds.weights[seat]};
        sound.seat = seat;
        Parts heard = driven(sound.parts, m_start);
        for (std::size_t k = 0; k < heard.size(); ++k)
            std::ranges::transform(heard[k], m_shares[k], heard[k].begin(), std::multiplies{});
        const std::vector<double> heardDb = smoothedLevelsDb(sumOfParts(heard));
        const double levelDb = medianIn(m_band, gridHz, raised(heardDb, sound.targetDb, -1));
        for (double& targetDb : sound.targetDb)
            targetDb += levelDb;
        mainLevelDb = seat == 0 ? levelDb : mainLevelDb;
        m_joint.sounds.push_back(std::move(sound));
    }
    const SummedSound main = m_joint.sounds.front();
    // Little is heard up there, and microphones are least sure of it.
    constexpr double topHz = 16'000;
    for (std::size_t i = 0, count = m_joint.sounds.size();
         i < count && m_band.octavesOutside(1.1 * topHz) < 0; ++i) {
        SummedSound top = m_joint.sounds[i];
        top.band.lowHz = m_joint.sounds[i].band.highHz = topHz;
        top.weight *= 0.25 * top.band.octaves() / m_band.octaves();
        m_joint.sounds.push_back(std::move(top));
    }
    for (std::size_t k = 0; k < m_start.size(); ++k) {
        const Band passed = bandAbove(gridHz, raised(m_targets.driversDb[k], m_targets.shapeDb, -1), -24);
        SummedSound sound{.parts = Parts(m_start.size()),
                          .targetDb = mapped(raised(m_targets.driversDb[k], leftDb),
                                             [=](double db) { return db + mainLevelDb; }),
                          .band = passed.within(m_given.outputs[m_loudspeaker.drivers[k]].prepared.grid.band),
                          .isReported = false};
        sound.parts[k] = main.parts[k];
        sound.weight = main.weight * driverShare * sound.band.octaves() / m_band.octaves();
        if (sound.band.octaves() > 0.1)
            m_joint.sounds.push_back(std::move(sound));
    }
}

// Two equal sounds that are a quarter turn apart have a level that is linear in their phase difference. So
// the optimizer, which only knows levels, sees that difference as an error of 0.076 dB per degree.
void DriverProblem::addPhases()
{
    const double mainWeight = m_joint.sounds.front().weight;
    for (const auto& [depthDb, share] : {std::pair(8.0, 0.5), std::pair(14.0, 0.08), std::pair(24.0, 0.03)}) {
        for (const SummedSound& meeting : meetings(depthDb)) {
            for (const Complex turn : {Complex(0, 1), Complex(0, -1)}) {
                SummedSound& sound = m_joint.sounds.emplace_back(meeting);
                sound.weight = mainWeight * share * sound.band.octaves() / m_band.octaves();
                for (Complex& value : *std::ranges::find_if_not(sound.parts, &std::vector<Complex>::empty))
                    value *= turn;
            }
        }
    }
}

double DriverProblem::aimOffAxis(const Drives& drives)
{
    const std::vector<double>& weights = m_settled.drivers.directivityWeights;
    if (weights[1] + weights[2] == 0)
        return 0;
    const std::vector<double>& gridHz = m_joint.frequenciesHz;
    Directivity directivity{gridHz, m_band, m_given.sounds.seatsIn(m_settled)};
    requireAngles(directivity.angles);
    const Parts filters = driven(Parts(drives.size(), std::vector<Complex>(gridHz.size(), 1.0)), drives);
    for (std::size_t seat = 0; seat < directivity.angles.size(); ++seat) {
        Parts parts = partsAt(seat);
        for (std::size_t k = 0; k < parts.size(); ++k)
            std::ranges::transform(parts[k], filters[k], parts[k].begin(), std::multiplies{});
        directivity.levelsDb.push_back(smoothedLevelsDb(sumOfParts(parts)));
    }
    const Spinorama curves = spinoramaOf(directivity);
    const std::vector<double>& mainDb = directivity.levelsDb.front();
    const double total = weights[0] + weights[1] + weights[2];
    // The power falls with frequency by nature, so only its unevenness counts.
    std::vector<double> offDb = raised(std::vector<double>(gridHz.size()),
                                       raised(curves.listeningWindowDb, mainDb, -1), weights[1] / total);
    offDb = raised(offDb, withoutTrend(gridHz, raised(curves.soundPowerDb, mainDb, -1), m_band),
                   weights[2] / total);
    const double levelDb = medianIn(m_band, gridHz, offDb);
    const std::vector<double> aimedDb = mapped(offDb, [=](double db) { return levelDb - db; });
    for (SummedSound& sound : m_joint.sounds) {
        // Those of the phases keep their own.
        if (sound.isReported ||
            std::ranges::count_if(sound.parts, std::not_fn(&std::vector<Complex>::empty)) == 1)
            sound.targetDb = raised(raised(sound.targetDb, aimedDb), m_aimedDb, -1);
    }
    m_aimedDb = aimedDb;
    return meanDeviation(interpolateAscending(gridHz, aimedDb, logGridHz(m_band, 12)));
}

std::size_t DriverProblem::driveAt(double frequencyHz) const
{
    const auto levelsDb = mapped(m_targets.driversDb, [&](const std::vector<double>& targetDb) {
        return interpolateLog(m_joint.frequenciesHz, targetDb, frequencyHz);
    });
    return std::ranges::max_element(levelsDb) - levelsDb.begin();
}

void DriverProblem::takeInto(Tuning& tuning, const Drives& drives, const Cancellation& cancellation) const
{
    parallelFor(drives.size(), [&](std::size_t k) {
        const std::size_t place = m_loudspeaker.drivers[k];
        const bool mayLower = std::ranges::none_of(
            m_settled.outputs, [](const Output& own) { return own.locks.gainDb.has_value(); });
        const auto [equalizer, loweredDb] = m_equalizers[k].with(
            drives[k].sections, {}, m_given.outputs[place].prepared, mayLower, cancellation);
        tuning.equalizers[place] = equalizer;
        tuning.equalizers[place].isPartOfSum = true;
        tuning.adjustments[place] = drives[k].adjustment;
        tuning.adjustments[place].gainDb += loweredDb;
    });
}

} // namespace polewright
