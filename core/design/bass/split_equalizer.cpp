#include "core/design/bass/split_equalizer.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/optimizer/device_values.h"
#include "core/filter/forms/zeros.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

constexpr double notchMarginDb = 0.4; ///< A notch may lie between two frequencies.

/// A correction of the measured phase lies in the taps, which no section can stand in for.
bool isRational(const Equalizer& equalizer)
{
    const ParallelFilter& filter = equalizer.filter;
    return !equalizer.phase && filter.fir.size() == 1 && filter.fir.front() != 0 && !filter.sections.empty();
}

/// Holds for zeros outside the unit circle too.
double logCentreOf(PolePair pair)
{
    return std::log(std::abs((1 + pair.a1 + pair.a2) / (1 - pair.a1 + pair.a2)) + 1e-300) / 2;
}

Stage peakStageOf(const DriveSection& peak)
{
    return {ParametricKind::Peak, peak.values};
}

/// Rounding moves the level, and the filters that are rounded later make up for it.
std::vector<ParametricFilter> roundedFilters(const StageChain& chain, const PreparedResponse& prepared,
                                             bool isWhole, const Cancellation& cancellation)
{
    DesignGoal goal = prepared; // NOLINT(cppcoreguidelines-slicing)
    const std::vector<Biquad> cascade = chain.cascade();
    goal.correction.levelsDb = mapped(
        goal.grid.anglesRad, [&](double angleRad) { return gainToDb(cascadeResponse(cascade, angleRad)); });
    if (!isWhole)
        goal.limits = evenLimits({}, goal.grid.anglesRad.size(), goal.grid.pointsPerOctave);
    const DeviceValues device(goal, prepared.settings->device);
    const StageBounds bounds = device.bounds();
    const LevelProblem problem = thinnedLevelProblem(goal, *prepared.settings);
    return device.rounded(chain, Refinement(problem, bounds, cancellation), cancellation);
}

std::vector<double> biquadLevelsDb(const Biquad& biquad, std::span<const Complex> delays)
{
    return mapped(delays, [&](Complex delay) {
        return powerToDb(biquad.gain * biquad.gain * std::norm(biquad.zeros.denominatorAt(delay)) /
                         std::norm(biquad.poles.denominatorAt(delay)));
    });
}

/// The least by which the whole must come down so that no boost breaks a limit, as far as the cut limit lets it.
double loweringDb(std::span<const DriveSection> sections, std::vector<Biquad> cascade, const PreparedResponse& prepared)
{
    constexpr double stepDb = 0.1;
    std::ranges::transform(sections, std::back_inserter(cascade), &DriveSection::biquad);
    std::vector<double> levelsDb = mapped(prepared.grid.anglesRad, [&](double angleRad) { return gainToDb(cascadeResponse(cascade, angleRad)); });
    double loweredDb = 0;
    while (std::ranges::max(prepared.limits.breachesDb(levelsDb)) > 0 &&
           std::ranges::min(levelsDb) > prepared.limits.floorDb + notchMarginDb) {
        loweredDb += stepDb;
        for (double& levelDb : levelsDb)
            levelDb -= stepDb;
    }
    return loweredDb;
}

/// At the worst breach, the section that adds most to it gives up some of its effect on the level, and keeps that
/// on the phase. Mixing the whole filter with a wire would spoil both.
void relaxIntoLimits(std::vector<DriveSection>& sections, std::span<const Biquad> others,
 double gainDb, const PreparedResponse& prepared)
{
    const DesignGrid& grid = prepared.grid;
    const auto delays = mapped(grid.anglesRad, [](double angleRad) { return std::polar(1.0, -angleRad); });
    std::vector<double> sumDb(delays.size(), gainDb);
    for (const Biquad& biquad : others)
        std::ranges::transform(sumDb, biquadLevelsDb(biquad, delays), sumDb.begin(), std::plus{});
    auto levelsDb = mapped(sections, [&](const DriveSection& own) { return biquadLevelsDb(own.biquad(), delays); });
    for (const std::vector<double>& ownDb : levelsDb)
        std::ranges::transform(sumDb, ownDb, sumDb.begin(), std::plus{});
    GainLimits limits = prepared.limits;
    limits.floorDb = std::min(limits.floorDb + notchMarginDb, 0.0);
    const double topHz = 1.5 * std::ranges::max(mapped(sections, [&](const DriveSection& own) { return own.frequencyHz(grid.sampleRateHz); }));
    for (int step = 0; step < 200; ++step) {
        const std::vector<double> breachesDb = grid.within({0, topHz}, limits.breachesDb(sumDb));
        const std::size_t worst = peakFrame(breachesDb);
        if (std::abs(breachesDb[worst]) < 0.1) {
if (getenv("TRACE") && step) fprintf(stderr,"T relaxed %d\n",step);
            return;}
if (getenv("TRACE") && step%50==0) fprintf(stderr,"T breach %d %.2f at %.1f\n",step,breachesDb[worst],grid.frequenciesHz[worst]);
        const auto share = [&](const std::vector<double>& ownDb) { return ownDb[worst] * breachesDb[worst]; };
        const auto k = std::ranges::max_element(levelsDb, {}, share) - levelsDb.begin();
        auto& [logTangent, logQ, lift, tilt] = sections[k].values;
        const double given = breachesDb[worst] > 0 ? 0.02 : 0.01;
        lift = std::lerp(lift, lift < -1 ? -2 : 0, given);
        tilt *= 1 - given;
        std::ranges::transform(sumDb, levelsDb[k], sumDb.begin(), std::minus{});
        levelsDb[k] = biquadLevelsDb(sections[k].biquad(), delays);
        std::ranges::transform(sumDb, levelsDb[k], sumDb.begin(), std::plus{});
    }
}

} // namespace

SectionKind sectionKindOf(const Equalizer& equalizer)
{
    if (!equalizer.parametric.empty())
        return SectionKind::Peak;
    return equalizer.method == &methodNamed("optimized") ? SectionKind::Free : SectionKind::FixedPoles;
}

std::vector<DriveSection> idleSections(SectionKind kind, std::size_t count, const DriveRules& rules,
                                       double sampleRateHz)
{
    const auto places = static_cast<double>(count);
    // Neighbours cross near their -3 dB points, as in (7.3) of Bank's thesis.
    const double spacedQ = places / rules.poleBand.octaves();
    return mapped(evenSteps(0.5 / places, 1 - 0.5 / places, count), [&](double share) {
        const double frequencyHz = rules.poleBand.atShareHz(share);
        const double q = rules.q.clamp(std::min(spacedQ, 0.9 * frequencyHz / std::max(rules.resolutionHz, 1e-3)));
        return DriveSection{kind, {logTangentOf(frequencyHz, sampleRateHz), std::log(q)}};
    });
}

std::vector<DriveSection> settable(std::vector<DriveSection> sections, const PreparedResponse& prepared)
{
    for (DriveSection& section : sections) {
        if (section.kind == SectionKind::Peak)
            section = DriveSection::of(
                DeviceValues(prepared, prepared.settings->device).nearestFilter(peakStageOf(section)),
                prepared.grid.sampleRateHz);
    }
    return sections;
}

ParallelFilter limitedFilterOf(std::vector<DriveSection> sections, std::vector<Biquad> others,
                               const PreparedResponse& prepared, double gainDb, const Cancellation& cancellation)
{
    expects(!sections.empty());
    const DesignGrid& grid = prepared.grid;
    relaxIntoLimits(sections, others, gainDb, prepared);
    std::ranges::transform(sections, std::back_inserter(others), &DriveSection::biquad);
    others.back().gain *= dbToGain(gainDb);
    const auto f=parallelFormOf(others, grid.anglesRad, grid.sampleRateHz, cancellation);const auto c=confined(f, prepared.limits, grid.frequenciesHz);
if (getenv("TRACE") && c!=f) fprintf(stderr,"T confined %.3f dc %.1f peak %.2f\n",c.sections[0].b0/f.sections[0].b0,gainToDb(f.responseAt(0)),f.peakGainDb());
return c;
}

SplitEqualizer SplitEqualizer::below(double highestHz, const DesignedOutput& output)
{
    SplitEqualizer split(output.equalizer);
    if (!output.equalizer.parametric.empty())
        split.splitParametric(highestHz);
    else if (isRational(output.equalizer))
        split.splitRational(highestHz, sectionKindOf(output.equalizer));
    return split;
}

SplitEqualizer SplitEqualizer::afresh(const DesignedOutput& output, const DriveRules& rules)
{
    SplitEqualizer split(output.equalizer);
    const ParallelFilter& filter = output.equalizer.filter;
    if (!isRational(output.equalizer))
        return split;
    const SectionKind kind = sectionKindOf(output.equalizer);
    split.m_sections = kind == SectionKind::FixedPoles
                           ? mapped(filter.sections,
                                    [&](const Section& own) { return DriveSection::of(kind, own.poles, own.poles); })
                           : idleSections(kind, filter.sections.size(), rules, filter.sampleRateHz);
    return split;
}

void SplitEqualizer::splitParametric(double highestHz)
{
    const double rateHz = m_whole.filter.sampleRateHz;
    for (const ParametricFilter& filter : m_whole.parametric) {
        if (filter.kind == ParametricKind::Peak && filter.frequencyHz <= highestHz) {
            m_sections.push_back(DriveSection::of(filter, rateHz));
        } else {
            m_restParametric.push_back(filter);
            m_rest.push_back(biquadOf(filter, rateHz));
        }
    }
}

void SplitEqualizer::splitRational(double highestHz, SectionKind kind)
{
    const ParallelFilter& filter = m_whole.filter;
    PoleSet poles = mapped(filter.sections, std::mem_fn(&Section::poles));
    PoleSet zeros = pairedPoles(zerosOf(filter));
    if (zeros.size() != poles.size())
        return;
    std::ranges::sort(poles, {}, logCentreOf);
    std::ranges::sort(zeros, {}, logCentreOf);
    const double highest = logTangentOf(highestHz, filter.sampleRateHz);
    // The last pair is never moved, and holds the gain.
    std::vector<Biquad> all;
    for (std::size_t k = 0; k < poles.size(); ++k) {
        if (logCentreOf(poles[k]) <= highest && k + 1 < poles.size())
            all.push_back(m_sections.emplace_back(DriveSection::of(kind, poles[k], zeros[k])).biquad());
        else
            all.push_back(m_rest.emplace_back(Biquad{1, zeros[k], poles[k]}));
    }
    m_rest.back().gain = all.back().gain =
        (filter.responseAt(highestHz) / cascadeResponse(all, toAngleRad(highestHz, filter.sampleRateHz))).real();
    const auto isTrue = [&](double frequencyHz) {
        return std::abs(cascadeResponse(all, toAngleRad(frequencyHz, filter.sampleRateHz)) /
                            filter.responseAt(frequencyHz) -
                        1.0) < 1e-3;
    };
    if (!std::ranges::all_of(logGridHz({5, 0.49 * filter.sampleRateHz}, 3), isTrue))
        m_sections.clear();
}

std::vector<Complex> SplitEqualizer::restAt(std::span<const double> frequenciesHz) const
{
    return mapped(frequenciesHz, [&](double frequencyHz) {
        return m_sections.empty()
                   ? m_whole.filter.responseAt(frequencyHz)
                   : cascadeResponse(m_rest, toAngleRad(frequencyHz, m_whole.filter.sampleRateHz));
    });
}

std::pair<Equalizer, double> SplitEqualizer::with(std::span<const DriveSection> sections, std::span<const DriveSection> shared,
                               const PreparedResponse& prepared, bool mayLower, const Cancellation& cancellation) const
{
    if (sections.empty())
        return {m_whole, 0};
    double loweredDb = 0;
    const DesignGrid& grid = prepared.grid;
    Equalizer equalizer{m_whole.method, m_whole.chosen};
    std::vector<Biquad> cascade = mapped(shared, std::mem_fn(&DriveSection::biquad));
    if (sections.front().kind == SectionKind::Peak) {
        StageChain chain{mapped(sections, peakStageOf)};
        for (const ParametricFilter& filter : m_restParametric)
            chain.stages.push_back(fixedStageOf(filter, grid.sampleRateHz));
        equalizer.parametric = roundedFilters(chain, prepared, shared.empty(), cancellation);
        for (const ParametricFilter& filter : equalizer.parametric)
            cascade.push_back(biquadOf(filter, grid.sampleRateHz));
        for (const DriveSection& section : shared)
            equalizer.parametric.push_back(
                DeviceValues(prepared, prepared.settings->device).nearestFilter(peakStageOf(section)));
        equalizer.filter = parallelFormOf(cascade, grid.anglesRad, grid.sampleRateHz, cancellation);
    } else {
        cascade.insert(cascade.end(), m_rest.begin(), m_rest.end());
        loweredDb = mayLower ? loweringDb(sections, cascade, prepared) : 0;
        equalizer.filter = limitedFilterOf({sections.begin(), sections.end()}, cascade, prepared, -loweredDb, cancellation);
    }
    equalizer.peakGainDb = equalizer.filter.peakGainDb();
    equalizer.preampDb = preampDbForPeak(equalizer.peakGainDb);
    equalizer.error = errorFigures(prepared, equalizer.filter);
    return {equalizer, loweredDb};
}

} // namespace polewright
