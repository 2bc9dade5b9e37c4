// 8.1.1 and 8.2 of Bank's thesis: a model of every path on common poles, passive if it is an admittance.
#include "core/base/parallel_for.h"
#include "core/filter/engine/engine.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/fitting/responses.h"
#include "core/lab/mimo/jobs.h"
#include "core/lab/mimo/passive_fit.h"
#include "core/lab/model/structures.h"
#include "core/signal/curve.h"

#include <iterator>
#include <numeric>

namespace polewright {
namespace {

/// Over the frequencies, and relative to the largest value there.
double leastRealShare(const ByPath<std::vector<Complex>>& values)
{
    double least = INFINITY;
    double largest = 1e-300;
    for (std::size_t i = 0; i < values.front().front().size(); ++i) {
        const ByPath<Complex> here = mapped(
            values, [i](const auto& row) { return mapped(row, [i](const auto& path) { return path[i]; }); });
        least = std::min(least, leastRealPart(here));
        for (std::size_t r = 0; r < here.size(); ++r)
            largest = std::max(largest, std::abs(here[r][r]));
    }
    return least / largest;
}

void addPassivity(MatrixModelFigures& figures, const PathMatrix& matrix,
                  const ByPath<ParallelFilter>& filters)
{
    const std::vector<double> gridHz = filters.front().front().revealingFrequenciesHz();
    const auto modelled = mapped(filters, [&](const auto& row) {
        return mapped(row, [&](const ParallelFilter& filter) {
            return mapped(gridHz, [&](double hz) { return filter.responseAt(hz); });
        });
    });
    figures.measuredLeastRealPart = leastRealShare(matrix.onGrid(gridHz));
    figures.leastRealPart = leastRealShare(modelled);
}

} // namespace

LabResult modelMatrix(const PathMatrix& matrix, const LabSettings& settings, const JobControl& control)
{
    const bool isPassive = settings.mimo.job == MimoJob::Admittance;
    const std::size_t sources = matrix.sources();
    if (isPassive && sources != matrix.receivers())
        throw Error("An admittance has as many sources as receivers, but there are %1 and %2. Give each "
                    "point as both.",
                    sources, matrix.receivers());
    if (isPassive && settings.firTaps > 1)
        throw UsageError(
            "An admittance has no FIR part, since that could give out energy. Leave the taps out.");
    const double rateHz = matrix.sampleRateHz;
    const ByPath<std::vector<double>> responses = matrix.responses();
    Responses all;
    std::size_t lastPeak = 0;
    for (const auto& row : responses) {
        for (const std::vector<double>& response : row) {
            all.push_back(response);
            lastPeak = std::max(lastPeak, peakFrame(response));
        }
    }
    const std::size_t firTaps =
        isPassive ? 1 : settings.firTaps.value_or(std::min(static_cast<int>(lastPeak) + 1, 4096));
    const PoleSet poles =
        commonPoles(all, {settings.methodOr("system"), settings.design, rateHz, matrix.band, firTaps},
                    control.between(0, 0.8));
    ByPath<ParallelFilter> filters(matrix.receivers(), std::vector<ParallelFilter>(sources));
    if (isPassive)
        filters = fitPassive(responses, poles, rateHz, control.cancellation);
    parallelFor(isPassive ? 0 : all.size(), [&](std::size_t i) {
        filters[i / sources][i % sources] = fitStructureInTime({ModelStructure::Parallel, rateHz, firTaps,
                                                                settings.design.sections, 0, poles},
                                                               all[i], control.cancellation)
                                                .filter;
    });

    const std::vector<double> gridHz = logGridHz({matrix.band.lowHz / 2, rateHz / 2}, 100);
    const auto measured = matrix.onGrid(gridHz);
    std::vector<int> receivers(matrix.receivers()); // A model's outputs are no loudspeakers.
    std::iota(receivers.begin(), receivers.end(), 1);
    LabResult result{.channels = matrixChannels(filters, receivers),
                     .plots = {{Message("Level").text(), gridHz, {}, matrix.band}}};
    double energy = 0;
    double errorEnergy = 0;
    for (std::size_t i = 0; i < all.size(); ++i) {
        const ParallelFilter& filter = filters[i / sources][i % sources];
        const double own = meanSquare(all[i]) * static_cast<double>(all[i].size());
        energy += own;
        errorEnergy +=
            own * dbToPower(errorEnergyDb(
                      all[i], impulseResponseOf(filter, std::max(all[i].size(), filter.ringFrames()))));
        if (i % sources == 0) {
            result.plots.front().curves.push_back(
                {Message("Original").text(), levelsDbOf(measured[i / sources][0]), true});
            result.plots.front().curves.push_back(
                {Message("Input 1 at receiver %1", i / sources + 1).text(), filter.levelsDb(gridHz)});
        }
    }
    // Table 8.1
    const std::size_t operations =
        matrix.receivers() * (2 * (sources + 1) * poles.size() + sources * firTaps);
    MatrixModelFigures figures{powerToDb(errorEnergy / energy), operations};
    if (isPassive)
        addPassivity(figures, matrix, filters);
    result.figures = figures;
    return result;
}

} // namespace polewright
