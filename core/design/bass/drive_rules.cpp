#include "core/design/bass/drive_rules.h"

#include "core/design/optimizer/level_problem.h"
#include "core/signal/curve.h"

namespace polewright {

DriveRules sectionRules(Band band, double resolutionHz)
{
    constexpr double narrowestHz = 3; // Such a pole takes 0.7 s to decay by 60 dB.
    return {.poleBand = {band.lowHz / 1.2, std::max(1.2 * band.highHz, band.lowHz)},
            .resolutionHz = std::max(resolutionHz, narrowestHz)};
}

DriveRules peakRules(Band band, double resolutionHz, const PreparedResponse& prepared)
{
    const ParametricDevice& device = prepared.settings->device;
    DriveRules rules = sectionRules(band, resolutionHz);
    rules.poleBand = {device.frequencyHz.clamp(rules.poleBand.lowHz),
                      device.frequencyHz.clamp(rules.poleBand.highHz)};
    rules.q = within(rules.q, device.q);
    rules.peakGainDb = within({prepared.limits.floorDb, prepared.limits.boostDb}, device.gainDb);
    rules.boostQ = prepared.limits.boostQ.value_or(rules.boostQ);
    return rules;
}

void freeAround(DriveRules& rules, const Adjustment& start, Band band)
{
    constexpr double reachDb = 15;
    const double reachMs = 2000 / band.atShareHz(0.75);
    rules.gainDb = {start.gainDb - reachDb, start.gainDb + reachDb};
    rules.delayMs = {start.delayMs - reachMs, start.delayMs + reachMs};
    rules.mayInvert = true;
}

OutputRules outputRules(const PreparedResponse& prepared, std::span<const double> gridHz,
                        std::vector<double> restDb)
{
    OutputRules rules{.restDb = restDb,
                      .limits = prepared.limits,
                      .freeBand = prepared.grid.band,
                      .keptDb = std::move(restDb)};
    rules.limits.ceilingDb =
        interpolateAscending(prepared.grid.frequenciesHz, prepared.limits.ceilingDb, gridHz);
    rules.limits.pointsPerOctave = SumProblem::pointsPerOctave;
    return rules;
}

OutputRules subwooferRules(const PreparedResponse& prepared, std::span<const double> gridHz,
                           std::vector<double> restDb, std::vector<double> crossoverDb)
{
    OutputRules rules = outputRules(prepared, gridHz, std::move(restDb));
    rules.keptWeight = 3e-5; // Enough that it does nothing outside its band without a cause.
    rules.crossoverDb = std::move(crossoverDb);
    return rules;
}

std::vector<DriveSection> idleSections(SectionKind kind, std::size_t count, const DriveRules& rules,
                                       double sampleRateHz)
{
    const auto places = static_cast<double>(count);
    // Neighbours cross near their -3 dB points, as in (7.3) of Bank's thesis.
    const double spacedQ = places / rules.poleBand.octaves();
    return mapped(evenSteps(0.5 / places, 1 - 0.5 / places, count), [&](double share) {
        const double frequencyHz = rules.poleBand.atShareHz(share);
        const double q =
            rules.q.clamp(std::min(spacedQ, 0.9 * frequencyHz / std::max(rules.resolutionHz, 1e-3)));
        return DriveSection{kind, {logTangentOf(frequencyHz, sampleRateHz), std::log(q)}};
    });
}

std::vector<DriveSection> idleSections(const PoleSet& poles)
{
    return mapped(
        poles, [](PolePair pair) { return DriveSection::of(SectionKind::FixedPoles, pair, pair).neutral(); });
}

std::vector<double> alikeLevelsDb(const std::vector<double>& gridHz,
                                  std::span<const std::vector<Complex>> parts)
{
    std::vector<Complex> sum(gridHz.size());
    for (const std::vector<Complex>& part : parts)
        std::ranges::transform(part, sum, sum.begin(), std::plus{});
    return smooth({gridHz, sum}, Stepwise::constant(11), gridHz).levelsDb();
}

} // namespace polewright
