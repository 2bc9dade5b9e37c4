#include "core/lab/model/hammerstein_model.h"

#include "core/filter/level_difference.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/model/original.h"
#include "core/measure/sweeps/harmonics.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

void requireSweepAndRecording(const LabInput& input, const LabSettings& settings)
{
    if (input.paths.size() != 2)
        throw UsageError(
            "An impulse response holds no harmonics. Give a sweep and its recording, or record one now.");
    if (settings.model.equalizes || settings.model.structure != ModelStructure::Parallel)
        throw UsageError(
            "A model of the distortion has the parallel structure, and is no equalizer. Choose an "
            "order of 1 for those.");
}

/// On the linear one's time axis, and in the band in which that harmonic was heard.
Original originalOfOrder(const PowerResponses& powers, int order, const Original& linear,
                         const LabSettings& settings)
{
    const ImpulseResponse& first = powers.responses.front();
    const Gate& gate = settings.design.analysis.gate;
    ImpulseResponse own = powers.responses[order - 1];
    const double onsetMs = 1000 * onsetSecondsOf(first);
    for (std::size_t i = 0; i < own.samples.size(); ++i)
        own.samples[i] *= gate.gainAt(1000 * static_cast<double>(i) / own.sampleRateHz - onsetMs);
    Original original = linear;
    original.response = cutFrames(causalResponse({.data = std::move(own)}, linear.sampleRateHz).samples,
                                  static_cast<std::ptrdiff_t>(linear.delayFrames), linear.response.size());
    original.measurement.data = ImpulseResponse{original.response, linear.sampleRateHz};
    original.band.lowHz =
        std::min(std::max(linear.band.lowHz, 2 * powers.band.lowHz) * order, linear.band.highHz / 2);
    return original;
}

/// A weak order needs poles too, but one that is only noise should not get as many.
Responses weightedForPoles(std::span<const Original> originals)
{
    const double linearPower = meanSquare(originals.front().response);
    return mapped(originals, [&](const Original& own) {
        const double gain = std::pow(meanSquare(own.response) / linearPower + 1e-12, -0.4);
        return mapped(own.response, [gain](double sample) { return gain * sample; });
    });
}

} // namespace

LabResult hammersteinModel(const LabInput& input, const LabSettings& settings, const JobControl& control)
{
    requireSweepAndRecording(input, settings);
    const Measurement& recorded = *input.paths.back().measurement;
    const PowerResponses powers = powerResponsesOf(std::get<Signal>(input.paths.front().measurement->data),
                                                   std::get<Signal>(recorded.data), settings.model.order);
    Original linear = originalOf(
        {.name = recorded.name, .data = powers.responses.front(), .take = {.band = powers.band}}, settings);
    // Each harmonic counts in dB, however faint it is at some frequencies.
    if (settings.model.fit == ModelFit::Auto && linear.fit == ModelFit::Time)
        linear.fit = ModelFit::Frequency;
    std::vector<Original> originals{linear};
    for (int order = 2; order <= settings.model.order; ++order)
        originals.push_back(originalOfOrder(powers, order, linear, settings));

    const double rateHz = linear.sampleRateHz;
    const bool isInTime = linear.fit == ModelFit::Time;
    StructurePlan plan{ModelStructure::Parallel, rateHz,
                       settings.firTaps ? static_cast<std::size_t>(*settings.firTaps) : usualTapsFor(linear),
                       settings.design.sections};
    plan.poles = commonPoles(weightedForPoles(originals),
                             {settings.methodOr(isInTime ? "system" : "predetermined"), settings.design,
                              rateHz, linear.band, plan.firTaps, isInTime},
                             control.between(0, 0.7));

    const std::vector<double> gridHz = logGridHz({linear.band.lowHz / 2, rateHz / 2}, 100);
    LabResult result{.plots = {{Message("Level").text(), gridHz, {}, linear.band}},
                     .warnings = powers.warnings};
    HammersteinBranches branches{powers.amplitude};
    for (const Original& own : originals) {
        const ParallelFilter filter =
            (isInTime ? fitStructureInTime(plan, own.response, control.cancellation)
                      : fitStructureInFrequency(plan, modelProblem(own, plan, settings.design),
                                                own.fit == ModelFit::Magnitude, control.cancellation))
                .filter;
        const std::size_t order = result.comparison.size() + 1;
        const std::string title = Message("Order %1", order).text();
        const std::vector<double> wantedDb = levelsDbOf(responseOnGrid(own.measurement, gridHz, rateHz));
        const std::vector<double> modelDb = filter.levelsDb(gridHz);
        result.plots.front().curves.push_back({Message("Original").text(), wantedDb, true});
        result.plots.front().curves.push_back({title, modelDb});
        result.comparison.push_back(
            {"order-" + std::to_string(order), title,
             BranchFigures{meanDifferenceDb(gridHz, wantedDb, modelDb, own.band),
                           powerToDb(meanSquare(own.response) / meanSquare(linear.response))}});
        if (order == 1)
            result.channels = {labChannelOf(recorded.name, filter)};
        else
            branches.filters.push_back(labChannelOf(title, filter).filter);
    }
    FilterChannel& channel = result.channels.front();
    channel.delayMs = settings.dropsDelay ? 0 : 1000 * static_cast<double>(linear.delayFrames) / rateHz;
    if (settings.model.normalizes) {
        channel.preampDb = 0;
        channel.trimDb = -channel.filter.peakGainDb();
    }
    // The denominators run once for all branches: Table 8.1.
    const std::size_t operations =
        2 * (originals.size() + 1) * plan.poles.size() + originals.size() * (plan.firTaps + 1) - 1;
    result.figures =
        ModelFigures{{}, std::get<BranchFigures>(result.comparison.front().figures).errorDb, {operations}};
    result.branches = std::move(branches);
    return result;
}

} // namespace polewright
