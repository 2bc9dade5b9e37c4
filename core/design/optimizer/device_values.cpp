#include "core/design/optimizer/device_values.h"

#include "core/base/text.h"
#include "core/design/optimizer/search.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

NumberRange commonPart(NumberRange first, NumberRange second)
{
    return {std::max(first.lowest, second.lowest), std::min(first.highest, second.highest)};
}

/// The double that a user would get by typing it: 0.3, and not 3 * 0.1.
double asTyped(double value)
{
    return asPrinted(value, 12) + 0.0;
}

std::vector<double> filterLevelsDb(const ParametricFilter& filter, std::span<const double> anglesRad,
                                   double sampleRateHz)
{
    const std::array cascade{biquadOf(filter, sampleRateHz)};
    return mapped(anglesRad, [&](double angleRad) { return gainToDb(cascadeResponse(cascade, angleRad)); });
}

} // namespace

DeviceValues::Scale::Scale(NumberRange within, double stepSize, const char* what)
    : range{asTyped(stepSize * std::ceil(within.lowest / stepSize - 1e-9)),
            asTyped(stepSize * std::floor(within.highest / stepSize + 1e-9))},
      step(stepSize)
{
    if (range.lowest > range.highest) {
        throw Error(
            "No %1 in steps of %2 lies from %3 to %4, which is what the device's range and the other limits "
            "leave. Widen the range, or give a smaller step.",
            Message(what), step, within.lowest, within.highest);
    }
}

double DeviceValues::Scale::nearest(double value) const
{
    return range.clamp(asTyped(step * std::round(value / step)));
}

DeviceValues::DeviceValues(const DesignGoal& goal, const ParametricDevice& device)
    : m_goal(goal),
      m_hasShelves(device.hasShelves),
      m_frequencyHz(commonPart(device.frequencyHz, {1, 0.49 * goal.grid.sampleRateHz}),
                    device.frequencyStepHz, translatable("frequency")),
      m_gainDb(commonPart(device.gainDb, {goal.limits.floorDb, goal.limits.boostDb}), device.gainStepDb,
               translatable("gain")),
      m_q(device.q, device.qStep, "Q"),
      m_highestBoostQ(m_q.nearest(m_q.step * std::floor(goal.limits.boostQ.value_or(1e6) / m_q.step + 1e-9))),
      // Above 0.707 a shelf overshoots, and above 1 many devices cannot set it.
      m_highestShelfQ(
          m_q.nearest(m_q.step * std::floor((goal.limits.boostDb > 0 ? 1 : 0.707) / m_q.step + 1e-9)))
{
}

StageBounds DeviceValues::bounds() const
{
    const double rateHz = m_goal.grid.sampleRateHz;
    return {.isParametric = true,
            .hasShelves = m_hasShelves && m_highestShelfQ <= 1,
            .logTangent = {logTangentOf(m_frequencyHz.range.lowest, rateHz),
                           logTangentOf(m_frequencyHz.range.highest, rateHz)},
            .logQ = {std::log(m_q.range.lowest), std::log(m_q.range.highest)},
            .highestBoostLogQ = std::log(m_highestBoostQ),
            .highestShelfLogQ = std::log(m_highestShelfQ),
            .logA = {m_gainDb.range.lowest / dbPerLogA, m_gainDb.range.highest / dbPerLogA}};
}

ParametricFilter DeviceValues::nearestFilter(const Stage& stage) const
{
    const double angleRad = 2 * std::atan(std::exp(stage.values[0]));
    return {stage.kind.value_or(ParametricKind::Peak),
            m_frequencyHz.nearest(toFrequencyHz(angleRad, m_goal.grid.sampleRateHz)),
            m_gainDb.nearest(stage.values[2] * dbPerLogA), m_q.nearest(std::exp(stage.values[1]))};
}

std::vector<ParametricFilter> DeviceValues::rounded(StageChain chain, const Refinement& refinement,
                                                    const Cancellation& cancellation) const
{
    // The weakest come last: they make up for the others, and their own rounding matters least.
    std::ranges::stable_sort(chain.stages, std::greater{},
                             [](const Stage& stage) { return std::abs(stage.values[2]); });
    const std::size_t count = chain.stages.size();
    const std::size_t batch = 1 + count / affordable(10, static_cast<int>(count));
    std::vector<ParametricFilter> filters;
    for (std::size_t k = 0; k < count; ++k) {
        ParametricFilter filter = nearestFilter(chain.stages[k]);
        // The parallel form cannot hold the same poles twice.
        if (filter.gainDb != 0 && std::ranges::count(filters, filter) > 0)
            filter.gainDb -= std::copysign(m_gainDb.step, filter.gainDb);
        filters.push_back(filter);
        chain.stages[k] = fixedStageOf(filter, m_goal.grid.sampleRateHz);
        if ((k + 1) % batch == 0 && k + 1 < count)
            chain = refinement.refined(std::move(chain), 3, 0.5);
    }
    stepDownhill(filters, cancellation);
    keepToLimits(filters, cancellation);
    std::ranges::stable_sort(filters, {}, &ParametricFilter::frequencyHz);
    return filters;
}

std::vector<ParametricFilter> DeviceValues::neighboursOf(const ParametricFilter& filter) const
{
    std::vector<ParametricFilter> neighbours{{filter.kind, filter.frequencyHz, 0, filter.q}};
    for (const double side : {-1, 1}) {
        neighbours.emplace_back(filter).frequencyHz =
            m_frequencyHz.nearest(filter.frequencyHz + side * m_frequencyHz.step);
        neighbours.emplace_back(filter).gainDb = m_gainDb.nearest(filter.gainDb + side * m_gainDb.step);
        neighbours.emplace_back(filter).q = m_q.nearest(filter.q + side * m_q.step);
    }
    std::erase_if(neighbours, [&](const ParametricFilter& other) {
        return other.kind == ParametricKind::Peak ? other.gainDb > 0 && other.q > m_highestBoostQ
                                                  : other.q > m_highestShelfQ;
    });
    return neighbours;
}

/// Coarse steps can land a filter where it does harm, so each tries the values next to its own, and 0 dB.
void DeviceValues::stepDownhill(std::vector<ParametricFilter>& filters,
                                const Cancellation& cancellation) const
{
    const DesignGoal& goal = m_goal;
    const auto levelsOf = [&](const ParametricFilter& filter) {
        return filterLevelsDb(filter, goal.grid.anglesRad, goal.grid.sampleRateHz);
    };
    const auto lossWith = [&](std::span<const double> othersDb, std::span<const double> ownDb) {
        double loss = 0;
        for (std::size_t i = 0; i < ownDb.size(); ++i) {
            const double levelDb = othersDb[i] + ownDb[i];
            loss +=
                goal.grid.weights[i] * std::abs(levelDb - goal.correction.levelsDb[i]) +
                100 * std::abs(levelDb - std::clamp(levelDb, goal.limits.floorDb, goal.limits.ceilingDb[i]));
        }
        return loss;
    };
    std::vector<double> sumDb(goal.grid.anglesRad.size());
    for (const ParametricFilter& filter : filters)
        std::ranges::transform(sumDb, levelsOf(filter), sumDb.begin(), std::plus{});
    for (int pass = 0; pass < affordable(4, static_cast<int>(filters.size())); ++pass) {
        for (ParametricFilter& filter : filters) {
            cancellation.throwIfRequested();
            std::ranges::transform(sumDb, levelsOf(filter), sumDb.begin(), std::minus{});
            double least = lossWith(sumDb, levelsOf(filter));
            for (const ParametricFilter& other : neighboursOf(filter)) {
                const double loss = lossWith(sumDb, levelsOf(other));
                if (loss < least && (other.gainDb == 0 || std::ranges::count(filters, other) == 0)) {
                    least = loss;
                    filter = other;
                }
            }
            std::ranges::transform(sumDb, levelsOf(filter), sumDb.begin(), std::plus{});
        }
    }
}

/// At the worst breach, the filter that adds most to it gives up a step of its gain. With no gain left, every
/// limit would hold, so this ends.
void DeviceValues::keepToLimits(std::vector<ParametricFilter>& filters,
                                const Cancellation& cancellation) const
{
    const GainLimits& limits = m_goal.limits;
    std::vector<double> anglesRad = m_goal.grid.anglesRad;
    anglesRad.front() = 0;
    const auto levelsOf = [&](const ParametricFilter& filter) {
        return filterLevelsDb(filter, anglesRad, m_goal.grid.sampleRateHz);
    };
    auto levelsDb = mapped(filters, levelsOf);
    while (true) {
        cancellation.throwIfRequested();
        std::vector<double> sumDb(anglesRad.size());
        for (const std::vector<double>& ownDb : levelsDb)
            std::ranges::transform(sumDb, ownDb, sumDb.begin(), std::plus{});
        for (double& levelDb : sumDb)
            levelDb *= levelDb > 0 ? 1.003 : 1; // A peak may lie between two frequencies.
        const std::vector<double> breachesDb = limits.breachesDb(sumDb);
        const std::size_t worst = peakFrame(breachesDb);
        if (std::abs(breachesDb[worst]) < 1e-6)
            return;
        const auto share = [&](const std::vector<double>& ownDb) { return ownDb[worst] * breachesDb[worst]; };
        const auto k = std::ranges::max_element(levelsDb, {}, share) - levelsDb.begin();
        const double stepsDb =
            m_gainDb.step * std::ceil(std::max(std::abs(breachesDb[worst]) / 2, 0.01) / m_gainDb.step);
        double& gainDb = filters[k].gainDb;
        gainDb = m_gainDb.nearest(gainDb - std::copysign(std::min(stepsDb, std::abs(gainDb)), gainDb));
        levelsDb[k] = levelsOf(filters[k]);
    }
}

} // namespace polewright
