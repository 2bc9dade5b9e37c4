// Chapters 4 to 7 and 9.1 of Bank's thesis: a filter that imitates a response.
#include "core/design/assessment/error_figures.h"
#include "core/filter/engine/engine.h"
#include "core/filter/level_difference.h"
#include "core/filter/structures/equivalents.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/model/equalizers.h"
#include "core/lab/model/hammerstein_model.h"
#include "core/lab/model/original.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/time/window.h"

#include <iterator>

namespace polewright {
namespace {

double middleHz(Band band, const LabSettings& settings)
{
    return band.atShareHz(settings.model.structure == ModelStructure::WarpedLinear ? warpedLinearShare : 0.5);
}

StructurePlan planFor(const LabSettings& settings, double sampleRateHz, double centreHz,
                      std::size_t usualTaps)
{
    const int sections = settings.design.sections;
    if (settings.model.structure == ModelStructure::Fir)
        usualTaps = 4 * static_cast<std::size_t>(sections) + 1;
    if (settings.model.structure == ModelStructure::WarpedLinear)
        usualTaps += 2 * static_cast<std::size_t>(sections);
    return {
        settings.model.structure,
        sampleRateHz,
        settings.firTaps ? static_cast<std::size_t>(std::max(
                               *settings.firTaps, settings.model.structure == ModelStructure::Fir ? 1 : 0))
                         : usualTaps,
        sections,
        settings.model.structure == ModelStructure::Iir ? 0
                                                        : lambdaFor(settings.design, centreHz, sampleRateHz),
        {},
        settings.model.structure == ModelStructure::RepeatedKautz ? std::min(settings.model.blocks, sections)
                                                                  : 1};
}

FittedStructure fitModel(const Original& original, StructurePlan& plan, const LabSettings& settings,
                         const JobControl& control)
{
    const bool isInTime = original.fit == ModelFit::Time;
    PoleRequest request{settings.methodOr(isInTime ? "system" : "warped"),
                        settings.design,
                        plan.sampleRateHz,
                        original.band,
                        plan.firTaps,
                        isInTime};
    request.settings.sections = plan.blockSections();
    if (findsOwnPoles(plan.structure)) {
        request.method = &methodNamed("system");
        request.settings.methodSettings.lambda = plan.lambda;
        request.firTaps = 1;
    }
    if (findsOwnPoles(plan.structure) && !isInTime)
        plan.poles = ownPoles(plan, modelProblem(original, plan, settings.design), control.cancellation);
    else if (findsOwnPoles(plan.structure) || takesAnyPoles(plan.structure))
        plan.poles = commonPoles({original.response}, request, control);
    plan.repeatPoles();
    return isInTime ? fitStructureInTime(plan, original.response, control.cancellation)
                    : fitStructureInFrequency(plan, modelProblem(original, plan, settings.design),
                                              original.fit == ModelFit::Magnitude, control.cancellation);
}

StructureFigures structureFigures(const StructurePlan& plan, const FittedStructure& fitted)
{
    const ParallelFilter& filter = fitted.filter;
    StructureFigures figures{.operations = plan.operations(), .ownDifferenceDb = fitted.ownDifferenceDb};
    if (!filter.sections.empty()) {
        figures.loudestSectionDb = loudestSectionDb(filter.sections, filter);
        if (const std::optional<UndelayedFilter> undelayed = undelayedFormOf(filter))
            figures.undelayedLoudestSectionDb = loudestSectionDb(undelayed->sections, filter);
    }
    return figures;
}

LabResult resultOf(const std::string& name, const FittedStructure& fitted)
{
    LabResult result{{labChannelOf(name, fitted.filter)}, fitted.ownForm};
    if (fitted.ownDifferenceDb > -60)
        result.warnings.emplace_back(
            "In its own structure this filter is spoilt by rounding, or unstable. Its parallel form, "
            "which is what plays, is sound.");
    if (fitted.ownDifferenceDb > -20)
        result.ownForm = OwnForm();
    return result;
}

LabResult equalizerResult(const Measurement& measurement, const LabSettings& settings,
                          const JobControl& control)
{
    const PreparedResponse prepared = prepare({&measurement, 1}, settings.design);
    StructurePlan plan =
        planFor(settings, prepared.grid.sampleRateHz, middleHz(prepared.grid.band, settings), 1);
    const FittedStructure fitted = equalizerIn(plan, prepared, settings.methodOr("warped"), control);
    LabResult result = resultOf(measurement.name, fitted);
    result.figures = ModelEqualizerFigures{errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb,
                                           errorFigures(prepared, fitted.filter).meanAbsoluteDb,
                                           structureFigures(plan, fitted)};
    std::ranges::copy(prepared.warnings, std::back_inserter(result.warnings));
    result.plots = {{Message("Level").text(),
                     prepared.grid.frequenciesHz,
                     {{Message("Before").text(), prepared.measured.levelsDb, true},
                      {Message("After").text(), equalizedDb(prepared, fitted.filter)}},
                     prepared.grid.band}};
    return result;
}

} // namespace

LabResult runModel(const LabInput& input, const LabSettings& settings, const JobControl& control)
{
    if (settings.model.order > 1)
        return hammersteinModel(input, settings, control);
    if (input.paths.size() > 1)
        throw UsageError(
            "A sweep with its recording gives a model of the distortion. Choose an order above 1, or "
            "give a response.");
    const Measurement& measurement = *input.paths.at(0).measurement;
    if (settings.model.equalizes)
        return equalizerResult(measurement, settings, control);
    const Original original = originalOf(measurement, settings);
    const double rateHz = original.sampleRateHz;
    StructurePlan plan =
        planFor(settings, rateHz,
                original.fit == ModelFit::Time && settings.model.structure != ModelStructure::WarpedLinear
                    ? 2000
                    : middleHz(original.band, settings),
                usualTapsFor(original));
    const FittedStructure fitted = fitModel(original, plan, settings, control.between(0, 0.9));

    LabResult result = resultOf(measurement.name, fitted);
    FilterChannel& channel = result.channels.front();
    channel.delayMs = settings.dropsDelay ? 0 : 1000 * static_cast<double>(original.delayFrames) / rateHz;
    if (settings.model.normalizes) {
        channel.preampDb = 0;
        channel.trimDb = -channel.filter.peakGainDb();
    }
    const std::vector<double> response =
        impulseResponseOf(fitted.filter, std::max(original.response.size(), fitted.filter.ringFrames()));
    const std::vector<double> gridHz = logGridHz({original.band.lowHz / 2, rateHz / 2}, 100);
    Spectrum wanted{gridHz, responseOnGrid(original.measurement, gridHz, rateHz), true};
    if (const std::optional<Stepwise>& smoothing = settings.design.analysis.smoothing)
        wanted = smooth(wanted, *smoothing, gridHz);
    const std::vector<double> wantedDb = wanted.levelsDb();
    const std::vector<double> modelDb = fitted.filter.levelsDb(gridHz);
    result.figures = ModelFigures{
        original.fit == ModelFit::Magnitude ? std::nullopt
                                            : std::optional(errorEnergyDb(original.response, response)),
        meanDifferenceDb(gridHz, wantedDb, modelDb, original.band), structureFigures(plan, fitted)};
    result.plots = {{Message("Level").text(),
                     gridHz,
                     {{Message("Original").text(), wantedDb, true}, {Message("Model").text(), modelDb}},
                     original.band}};
    return result;
}

} // namespace polewright
