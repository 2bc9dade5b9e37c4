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
    std::string fit;
};

std::string fitFor(const Measurement& measurement, const LabSettings& settings)
{
    const auto* table = std::get_if<Spectrum>(&measurement.data);
    if (settings.fit != "auto")
        return settings.fit;
    if (settings.design.phase == PhaseMode::MagnitudeOnly || (table != nullptr && !table->hasPhase))
        return "magnitude";
    return table != nullptr ? "frequency" : "time";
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
    if (auto* table = std::get_if<Spectrum>(&measurement.data))
        *table =
            table->hasPhase ? delayed(*table, -static_cast<double>(original.delayFrames) / rateHz) : *table;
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
    const bool isMagnitude = original.fit == "magnitude";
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
    if (settings.structure == "fir")
        usualTaps = 4 * static_cast<std::size_t>(sections) + 1;
    return {settings.structure, sampleRateHz,
            settings.firTaps
                ? static_cast<std::size_t>(std::max(*settings.firTaps, settings.structure == "fir" ? 1 : 0))
                : usualTaps,
            sections, settings.structure == "iir" ? 0 : lambdaFor(settings.design, centreHz, sampleRateHz)};
}

FittedStructure fitModel(const Original& original, StructurePlan& plan, const LabSettings& settings,
                         const LabControl& control)
{
    const bool isInTime = original.fit == "time";
    const std::string usualMethod = isInTime ? "system" : "warped";
    PoleRequest request{settings.method == "auto" ? usualMethod : settings.method,
                        settings.design,
                        plan.sampleRateHz,
                        original.band,
                        plan.firTaps,
                        isInTime};
    if (plan.findsOwnPoles()) {
        request.method = "system";
        request.settings.methodSettings.lambda = plan.lambda;
        request.firTaps = 1;
    }
    if (plan.findsOwnPoles() && !isInTime)
        plan.poles = ownPoles(plan, modelProblem(original, plan, settings.design), control.cancellation);
    else if (plan.findsOwnPoles() || plan.takesAnyPoles())
        plan.poles = commonPoles({original.response}, request, control);
    return isInTime ? fitStructureInTime(plan, original.response, control.cancellation)
                    : fitStructureInFrequency(plan, modelProblem(original, plan, settings.design),
                                              original.fit == "magnitude", control.cancellation);
}

/// What any structure tells of itself.
LabResult resultOf(const std::string& name, const StructurePlan& plan, const FittedStructure& fitted)
{
    const ParallelFilter& filter = fitted.filter;
    LabResult result{{labChannelOf(name, filter)}, fitted.ownForm};
    result.figures = {
        LabFigure{"operations_per_sample", "Operations", static_cast<double>(plan.operations()), 0}};
    if (!filter.sections.empty()) {
        const std::optional<UndelayedFilter> undelayed = undelayedFormOf(filter);
        result.figures.push_back(LabFigure{"loudest_section_db", "Loudest section over the sum (dB)",
                                           loudestSectionDb(filter.sections, filter), 1});
        result.figures.push_back(LabFigure{
            "undelayed_loudest_section_db", "The same without the delay (dB)",
            undelayed ? std::optional(loudestSectionDb(undelayed->sections, filter)) : std::nullopt, 1});
    }
    if (fitted.ownDifferenceDb)
        result.figures.push_back(LabFigure{"own_structure_difference_db",
                                           "Difference in its own structure (dB)", fitted.ownDifferenceDb,
                                           0});
    if (fitted.ownDifferenceDb > -60)
        result.warnings.emplace_back(
            "In its own structure this filter is spoilt by rounding, or unstable. Its parallel form, "
            "which is what plays, is sound.");
    if (fitted.ownDifferenceDb > -20)
        result.ownForm = OwnForm{plan.structure};
    return result;
}

LabResult equalizerResult(const Measurement& measurement, const LabSettings& settings,
                          const LabControl& control)
{
    const PreparedResponse prepared = prepare({&measurement, 1}, settings.design);
    StructurePlan plan = planFor(settings, prepared.grid.sampleRateHz, prepared.grid.band.atShareHz(0.5), 1);
    const FittedStructure fitted =
        equalizerIn(plan, prepared, settings.method == "auto" ? "warped" : settings.method, control);
    LabResult result = resultOf(measurement.name, plan, fitted);
    result.figures.insert(
        result.figures.begin(),
        {LabFigure{"unequalized_error_db", "Error before (dB)",
                   errorFiguresWithoutEqualizer(prepared).meanAbsoluteDb, 3},
         LabFigure{"error_db", "Error (dB)", errorFigures(prepared, fitted.filter).meanAbsoluteDb, 3}});
    std::ranges::copy(prepared.warnings, std::back_inserter(result.warnings));
    result.plots = {{Message("Level").text(),
                     prepared.grid.frequenciesHz,
                     {{Message("Before").text(), prepared.measured.levelsDb, true},
                      {Message("After").text(), equalizedDb(prepared, fitted.filter)}},
                     prepared.grid.band}};
    return result;
}

} // namespace

LabResult runModel(const LabInput& input, const LabSettings& settings, const LabControl& control)
{
    const Measurement& measurement = *input.paths.at(0).measurement;
    if (settings.equalizes)
        return equalizerResult(measurement, settings, control);
    const Original original = originalOf(measurement, settings);
    const double rateHz = original.sampleRateHz;
    // Sections follow a decay well and a rise badly, so the taps reach the peak.
    const std::size_t usualTaps =
        original.fit == "magnitude" ? 1 : std::min<std::size_t>(peakFrame(original.response) + 1, 512);
    StructurePlan plan =
        planFor(settings, rateHz, original.fit == "time" ? 2000 : original.band.atShareHz(0.5), usualTaps);
    const FittedStructure fitted = fitModel(original, plan, settings, control.between(0, 0.9));

    LabResult result = resultOf(measurement.name, plan, fitted);
    FilterChannel& channel = result.channels.front();
    channel.delayMs = settings.dropsDelay ? 0 : 1000 * static_cast<double>(original.delayFrames) / rateHz;
    if (settings.normalizes) {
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
    result.figures.insert(
        result.figures.begin(),
        {LabFigure{"error_energy_db", "Error energy (dB)",
                   original.fit == "magnitude" ? std::nullopt
                                               : std::optional(errorEnergyDb(original.response, response))},
         LabFigure{"error_db", "Error (dB)", meanDifferenceDb(gridHz, wantedDb, modelDb, original.band), 3}});
    result.plots = {{Message("Level").text(),
                     gridHz,
                     {{Message("Original").text(), wantedDb, true}, {Message("Model").text(), modelDb}},
                     original.band}};
    return result;
}

} // namespace polewright
