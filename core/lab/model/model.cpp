// Chapters 4 to 7 and 9.1 of Bank's thesis: a filter that imitates a response.
#include "core/design/assessment/error_figures.h"
#include "core/filter/engine/engine.h"
#include "core/filter/level_difference.h"
#include "core/filter/structures/equivalents.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/model/equalizers.h"
#include "core/lab/tools.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/smoothing.h"
#include "core/signal/time/window.h"

#include <iterator>
#include <utility>

namespace polewright {
namespace {

/// What the model is to imitate.
struct Original {
    Measurement measurement; ///< For its spectrum.
    std::vector<double> response;
    double sampleRateHz = 0;
    std::size_t delayFrames = 0; ///< Silence that was taken off its start.
    Band band;
    ModelFit fit = ModelFit::Time;
};

ModelFit fitFor(const Measurement& measurement, const LabSettings& settings)
{
    const auto* spectrum = std::get_if<Spectrum>(&measurement.data);
    if (settings.model.fit != ModelFit::Auto)
        return settings.model.fit;
    if (settings.design.phase == PhaseMode::MagnitudeOnly || (spectrum != nullptr && !spectrum->hasPhase))
        return ModelFit::Magnitude;
    return spectrum != nullptr ? ModelFit::Frequency : ModelFit::Time;
}

/// The frames before the sound sets in: those that lie 40 dB below the peak, less a few.
std::size_t silentFrames(std::span<const double> response)
{
    const double threshold = peakValue(response) / 100;
    const auto first =
        std::ranges::find_if(response, [&](double sample) { return std::abs(sample) >= threshold; });
    return std::max<std::ptrdiff_t>(first - response.begin() - 4, 0);
}

Original originalOf(Measurement measurement, const LabSettings& settings)
{
    const ImpulseResponse* own = measurement.impulseResponse();
    const double rateHz = settings.design.sampleRateHz.value_or(own != nullptr ? own->sampleRateHz : 48'000);
    if (const AnalysisSettings& analysis = settings.design.analysis; own != nullptr && analysis.windowMs)
        measurement.data = windowed(*own, *analysis.windowMs, analysis.windowLeadMs);
    Original original{{},
                      causalResponse(measurement, rateHz).samples,
                      rateHz,
                      0,
                      labBand(settings.design, std::array{&std::as_const(measurement)}, rateHz),
                      fitFor(measurement, settings)};
    if (peakValue(original.response) == 0)
        throw Error("%1 is silent, so there is nothing to model. Give another file.", measurement.name);
    // Silence that the taps cannot hold would waste the poles. It becomes the channel's delay.
    const std::size_t silenceFrames = silentFrames(original.response);
    if (settings.dropsDelay || silenceFrames > static_cast<std::size_t>(settings.firTaps.value_or(32))) {
        original.delayFrames = silenceFrames;
        original.response.erase(original.response.begin(),
                                original.response.begin() + static_cast<std::ptrdiff_t>(silenceFrames));
    }
    if (auto* spectrum = std::get_if<Spectrum>(&measurement.data))
        *spectrum = spectrum->hasPhase
                        ? delayed(*spectrum, -static_cast<double>(original.delayFrames) / rateHz)
                        : *spectrum;
    else
        measurement = {measurement.name, ImpulseResponse{original.response, rateHz}};
    original.measurement = std::move(measurement);
    return original;
}

FitProblem modelProblem(const Original& original, const StructurePlan& plan, const DesignSettings& settings)
{
    const FitGrid grid =
        fitGridFor({plan.sampleRateHz, plan.poles, plan.firTaps}, original.band, original.response.size());
    std::vector<Complex> target = responseOnGrid(original.measurement, grid.frequenciesHz, plan.sampleRateHz);
    const bool isMagnitude = original.fit == ModelFit::Magnitude;
    if (const std::optional<Stepwise>& smoothing = settings.analysis.smoothing)
        target = smooth({grid.frequenciesHz, target, true}, *smoothing, grid.frequenciesHz,
                        isMagnitude ? SmoothingKind::Power : SmoothingKind::PlainComplex)
                     .values;
    FitProblem problem{grid.anglesRad, std::vector<Complex>(target.size(), 1.0), target, grid.weights};
    if (isMagnitude)
        problem.target = minimumPhaseResponse(grid.anglesRad, levelsDbOf(target));
    // Relative to the octave around it, so that a quiet region is followed as closely in dB as a loud one.
    const std::vector<double> powers =
        smooth({grid.frequenciesHz, target, true}, Stepwise::constant(1), grid.frequenciesHz).powers();
    const double floor = 1e-5 * std::ranges::max(powers);
    for (std::size_t i = 0; i < powers.size(); ++i)
        problem.weights[i] /= std::sqrt(powers[i] + floor);
    return problem;
}

StructurePlan planFor(const LabSettings& settings, double sampleRateHz, double centreHz,
                      std::size_t usualTaps)
{
    const int sections = settings.design.sections;
    if (settings.model.structure == ModelStructure::Fir)
        usualTaps = 4 * static_cast<std::size_t>(sections) + 1;
    return {settings.model.structure, sampleRateHz,
            settings.firTaps
                ? static_cast<std::size_t>(
                      std::max(*settings.firTaps, settings.model.structure == ModelStructure::Fir ? 1 : 0))
                : usualTaps,
            sections,
            settings.model.structure == ModelStructure::Iir
                ? 0
                : lambdaFor(settings.design, centreHz, sampleRateHz)};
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
    if (findsOwnPoles(plan.structure)) {
        request.method = &methodNamed("system");
        request.settings.methodSettings.lambda = plan.lambda;
        request.firTaps = 1;
    }
    if (findsOwnPoles(plan.structure) && !isInTime)
        plan.poles = ownPoles(plan, modelProblem(original, plan, settings.design), control.cancellation);
    else if (findsOwnPoles(plan.structure) || takesAnyPoles(plan.structure))
        plan.poles = commonPoles({original.response}, request, control);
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
    StructurePlan plan = planFor(settings, prepared.grid.sampleRateHz, prepared.grid.band.atShareHz(0.5), 1);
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
    const Measurement& measurement = *input.paths.at(0).measurement;
    if (settings.model.equalizes)
        return equalizerResult(measurement, settings, control);
    const Original original = originalOf(measurement, settings);
    const double rateHz = original.sampleRateHz;
    // Sections follow a decay well and a rise badly, so the taps reach the peak.
    const std::size_t usualTaps = original.fit == ModelFit::Magnitude
                                      ? 1
                                      : std::min<std::size_t>(peakFrame(original.response) + 1, 512);
    StructurePlan plan = planFor(
        settings, rateHz, original.fit == ModelFit::Time ? 2000 : original.band.atShareHz(0.5), usualTaps);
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
