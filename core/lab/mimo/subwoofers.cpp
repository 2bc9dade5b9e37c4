// Several subwoofers over several seats. The system optimizer's gains, delays and polarities start a
// magnitude-priority design (10.1.2 of Bank's thesis), which is then refined on the dB error with the loss of
// output bounded.
#include "core/base/parallel_for.h"
#include "core/design/fit/magnitude_priority.h"
#include "core/design/sum/sum_alignment.h"
#include "core/lab/fitting/memory.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/mimo/column_fit.h"
#include "core/lab/mimo/jobs.h"
#include "core/lab/mimo/seat_refinement.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

#include <functional>
#include <iterator>
#include <numeric>

namespace polewright {
namespace {

/// The seats' mean power as one measurement, for the band and the pole methods.
PreparedResponse preparedMean(const PathMatrix& matrix, DesignSettings settings, PoleMethod method)
{
    Band measured = labBand({.band = Band{5, 2000}},
                            mapped(matrix.paths.front(), [](const auto& path) { return path.get(); }),
                            matrix.sampleRateHz);
    measured.highHz = std::max(measured.highHz, matrix.band.highHz);
    const std::vector<double> gridHz = logGridHz(measured, 200);
    std::vector<double> powers(gridHz.size());
    for (const auto& row : matrix.onGrid(gridHz)) {
        for (std::size_t i = 0; i < powers.size(); ++i)
            powers[i] +=
                std::norm(std::accumulate(row.begin(), row.end(), Complex(),
                                          [i](Complex sum, const auto& path) { return sum + path[i]; }));
    }
    settings.sampleRateHz = matrix.sampleRateHz;
    settings.method =
        std::holds_alternative<BuVariant>(method) ? "warped" : std::get<const Method*>(method)->name;
    settings.analysis = {.smoothing = settings.analysis.smoothing.value_or(Stepwise::constant(24))};
    if (settings.band)
        settings.band = matrix.band.within({gridHz.front(), gridHz.back()});
    const Measurement mean{matrix.paths.front().front()->name, spectrumFromPowers(gridHz, powers)};
    return prepare({&mean, 1}, settings);
}

/// A Hann window that is 2 / N octaves wide, like all our smoothing.
std::vector<std::pair<std::size_t, double>> neighboursOf(std::size_t i, std::span<const double> gridHz,
                                                         const std::optional<Stepwise>& smoothing)
{
    if (!smoothing)
        return {{i, 1}};
    std::vector<std::pair<std::size_t, double>> shares;
    double total = 0;
    for (std::size_t j = 0; j < gridHz.size(); ++j) {
        if (const double share =
                raisedCosine(1 - std::abs(std::log2(gridHz[j] / gridHz[i])) * smoothing->at(gridHz[i]));
            share > 0)
            total += shares.emplace_back(j, share).second;
    }
    for (auto& [j, share] : shares)
        share /= total;
    return shares;
}

class Subwoofers {
public:
    Subwoofers(const PathMatrix& matrix, const LabSettings& settings, const PreparedResponse& prepared)
        : m_band(prepared.grid.band),
          m_measured(prepared.measured.range),
          m_unchanged(matrix.sources(), {matrix.sampleRateHz, {1}, {}})
    {
        const double rateHz = matrix.sampleRateHz;
        std::vector<double>& gridHz = problem.frequenciesHz;
        gridHz = logGridHz({m_band.lowHz / 16, m_band.lowHz / 1.03}, 12);
        std::ranges::copy(logGridHz(m_band, m_band.octaves() < 4 ? 100 : 50), std::back_inserter(gridHz));
        std::ranges::copy(logGridHz({1.02 * m_band.highHz, std::min(3 * m_band.highHz, rateHz / 2)}, 24),
                          std::back_inserter(gridHz));
        std::ranges::copy(logGridHz({1.1 * gridHz.back(), rateHz / 2}, 3), std::back_inserter(gridHz));
        problem.paths = matrix.onGrid(gridHz);
        problem.poleBand = {m_band.lowHz / 1.3, std::min(1.5 * m_band.highHz, 0.45 * rateHz)};
        const auto points = static_cast<double>(
            std::ranges::count_if(gridHz, [&](double hz) { return m_band.contains(hz); }));
        for (std::size_t i = 0; i < gridHz.size(); ++i) {
            const double octavesOutside = m_band.octavesOutside(gridHz[i]);
            // Above the band, where the mains take over, the subwoofers must not cancel each other.
            const bool isHandOver = gridHz[i] > m_band.highHz && octavesOutside < 1 &&
                                    prepared.measured.range.contains(gridHz[i]);
            const double handOverWeight = isHandOver ? 0.05 / 24 : 0;
            problem.weights.push_back(octavesOutside <= 0 ? 1 / points : handOverWeight);
            problem.regularization.push_back(2e-4 * raisedCosine(octavesOutside - 0.2));
            problem.ceilingDb.push_back(std::max(settings.mimo.maxLossDb - 0.3, 0.0) *
                                        (1 - 0.8 * raisedCosine(octavesOutside - 0.2)));
            problem.neighbours.push_back(neighboursOf(i, gridHz, settings.design.analysis.smoothing));
        }
        const Target& target = settings.design.target;
        m_shapeDb = mapped(gridHz, [&](double hz) {
            return targetShapeDb(target, hz, prepared.target.aim.naturalTiltDbPerOctave) +
                   targetRollOffDb(target, hz);
        });
        beforeDb = problem.heardDb(m_unchanged);
        for (const std::vector<double>& levelsDb : beforeDb) {
            const double levelDb = median(gapsDb(levelsDb));
            std::vector<double>& wantedDb = problem.wantedDb.emplace_back(levelsDb);
            for (std::size_t i = 0; i < gridHz.size(); ++i)
                wantedDb[i] = m_band.contains(gridHz[i]) ? levelDb + m_shapeDb[i] : levelsDb[i];
        }
    }

    /// The gains and delays that sum best at the seats by themselves, near one of several guesses, since the
    /// sum that is best without filters need not be so with them. No delay is negative.
    /// @param guess Counts through the sources and their delays in quarter periods. Odd ones invert.
    [[nodiscard]] std::vector<Adjustment> alignedNear(std::size_t guess,
                                                      const Cancellation& cancellation) const
    {
        const double centreHz = m_band.atShareHz(0.5);
        const double stepMs = 1000 / centreHz / 4;
        const std::size_t sources = m_unchanged.size();
        SumProblem sum{.frequenciesHz = problem.frequenciesHz};
        for (const auto& parts : problem.paths)
            sum.sounds.push_back(
                {.parts = parts, .targetDb = m_shapeDb, .band = m_band, .isLevelFree = true});
        for (std::size_t s = 1; s < sources; ++s)
            sum.moves.push_back({.outputs = {s},
                                 .frequencyHz = centreHz,
                                 .reachMs = stepMs / 2,
                                 .reachDb = 3,
                                 .mayInvert = false});
        std::vector<Adjustment> start(sources);
        const std::size_t turn = guess / 2;
        start[turn % sources] = {.delayMs = stepMs * std::ceil(static_cast<double>(turn) / 2),
                                 .isInverted = guess % 2 == 1};
        std::vector<Adjustment> best = alignForBestSum(sum, start, cancellation);
        const double earliestMs = std::ranges::min(best, {}, &Adjustment::delayMs).delayMs;
        for (Adjustment& own : best)
            own.delayMs -= earliestMs;
        return best;
    }

    /// @param start Gives the phases to aim for at first.
    [[nodiscard]] std::vector<ParallelFilter> byMagnitudePriority(const PoleSet& poles,
                                                                  std::span<const Adjustment> start,
                                                                  const Cancellation& cancellation) const
    {
        const std::vector<double>& gridHz = problem.frequenciesHz;
        const double rateHz = m_unchanged.front().sampleRateHz;
        const double gain = dbToGain(-median(problem.wantedDb.front()));
        ColumnProblem column{toAnglesRad(gridHz, rateHz), problem.paths,
                             mapped(problem.weights, [&](double weight) { return gain * std::sqrt(weight); }),
                             mapped(gridHz, [&](double hz) { return m_band.contains(hz) ? 0.005 : 0.01; })};
        column.rest.assign(m_unchanged.size(), std::vector<Complex>(gridHz.size(), 1.0));
        std::vector<Complex> wanted;
        std::vector<double> weights;
        for (std::size_t r = 0; r < problem.paths.size(); ++r) {
            for (std::size_t i = 0; i < gridHz.size(); ++i) {
                Complex sum;
                for (std::size_t s = 0; s < m_unchanged.size(); ++s)
                    sum += problem.paths[r][s][i] * start[s].at(gridHz[i]);
                wanted.push_back(std::polar(dbToGain(problem.wantedDb[r][i]), std::arg(sum)));
            }
            std::ranges::copy(column.weights, std::back_inserter(weights));
        }
        std::vector<ParallelFilter> filters;
        const auto design = [&](std::span<const Complex> target) {
            column.wanted.clear();
            for (; !target.empty(); target = target.subspan(gridHz.size()))
                column.wanted.emplace_back(target.begin(), target.begin() + std::ssize(gridHz));
            filters = fitColumn(column, {rateHz, poles, 1}, cancellation);
            std::vector<Complex> reached;
            for (const std::vector<Complex>& sums : column.heard(filters))
                std::ranges::copy(sums, std::back_inserter(reached));
            return reached;
        };
        design(prioritizedTarget(wanted, weights, PriorityUpdate::Phase, 12, design));
        return filters;
    }

    /// Of each seat about its own median.
    [[nodiscard]] double errorDb(std::span<const double> levelsDb) const
    {
        return meanDeviation(gapsDb(levelsDb));
    }

    /// How much lower the seats' median levels lie, on average, once the preamp covers the filters' peak.
    [[nodiscard]] double lossDb(std::span<const ParallelFilter> filters) const
    {
        const auto afterDb = problem.heardDb(filters);
        double sumDb = 0;
        for (std::size_t r = 0; r < afterDb.size(); ++r)
            sumDb += median(gapsDb(beforeDb[r])) - median(gapsDb(afterDb[r]));
        return sumDb / static_cast<double>(afterDb.size()) - preampDbForPeak(peakDbOf(filters));
    }

    static double peakDbOf(std::span<const ParallelFilter> filters)
    {
        return std::ranges::max(mapped(filters, std::mem_fn(&ParallelFilter::peakGainDb)));
    }

    [[nodiscard]] LabPlot plotOf(const std::vector<std::vector<double>>& levelsDb, const Message& title) const
    {
        // Beyond its ends a table is only held, which is nothing to show.
        const std::vector<double>& gridHz = problem.frequenciesHz;
        const auto first = std::ranges::lower_bound(gridHz, m_measured.lowHz) - gridHz.begin();
        const auto points = std::ranges::count_if(gridHz, [&](double hz) { return m_measured.contains(hz); });
        LabPlot plot{title.text(), cutFrames(gridHz, first, points), {}, m_band};
        for (const std::vector<double>& seatDb : levelsDb)
            plot.curves.push_back(
                {Message("Seat %1", plot.curves.size() + 1).text(), cutFrames(seatDb, first, points)});
        return plot;
    }

    SeatProblem problem;
    std::vector<std::vector<double>> beforeDb;

private:
    [[nodiscard]] std::vector<double> gapsDb(std::span<const double> levelsDb) const
    {
        std::vector<double> gaps;
        for (std::size_t i = 0; i < levelsDb.size(); ++i) {
            if (m_band.contains(problem.frequenciesHz[i]))
                gaps.push_back(levelsDb[i] - m_shapeDb[i]);
        }
        return gaps;
    }

    Band m_band;
    Band m_measured;
    std::vector<ParallelFilter> m_unchanged;
    std::vector<double> m_shapeDb;
};

} // namespace

LabResult alignSubwoofers(const PathMatrix& matrix, const LabSettings& settings, const LabControl& control)
{
    if (settings.firTaps > 1)
        throw UsageError("The subwoofers' filters have one FIR tap, since more would not reach the bass. "
                         "Leave the taps out.");
    const SourceChannels sources = sourceChannelsOf(matrix, settings.mimo);
    const std::size_t unknowns =
        matrix.sources() * (4 * static_cast<std::size_t>(settings.design.sections) + 1);
    requireMemoryFor(unknowns, 4);
    const bool movesPoles = !settings.method || isMethod(settings.method, "optimized");
    const PoleMethod method = movesPoles ? &methodNamed("predetermined") : settings.methodOr("predetermined");
    const PreparedResponse prepared = preparedMean(matrix, settings.design, method);
    Subwoofers job(matrix, settings, prepared);
    job.problem.movesPoles = movesPoles;
    const PoleSet poles = equalizerPoles(prepared, method, {control.cancellation});

    const bool isSmall = unknowns < 170;
    const std::size_t guesses = isSmall ? 10 : 6;
    std::vector<RefinedSources> starts(matrix.sources() > 1 ? guesses : 1);
    parallelFor(starts.size(), [&](std::size_t i) {
        const std::vector<Adjustment> aligned = job.alignedNear(i, control.cancellation);
        starts[i] = refinedForSeats(
            job.problem, job.byMagnitudePriority(poles, aligned, control.cancellation), isSmall ? 40 : 20,
            i + 1 == starts.size() ? control.between(0, 0.6) : LabControl{control.cancellation});
    });
    std::vector<ParallelFilter> filters =
        refinedForSeats(job.problem, std::ranges::min(starts, {}, &RefinedSources::loss).filters,
                        isSmall ? 150 : 50, control.between(0.6, 0.9))
            .filters;
    job.problem.roundingDb = 0.1;
    filters = refinedForSeats(job.problem, filters, isSmall ? 50 : 30, control.between(0.9, 1)).filters;
    // The ceiling is only a penalty, so whatever is left over the bound is taken back.
    for (int step = 0; step < 500 && job.lossDb(filters) > settings.mimo.maxLossDb; ++step) {
        for (ParallelFilter& filter : filters) {
            filter.scale(0.98);
            filter.fir.front() += 0.02;
        }
    }
    const double lossDb = job.lossDb(filters);
    const auto afterDb = job.problem.heardDb(filters);
    const double excessDb =
        std::max(Subwoofers::peakDbOf(filters) - settings.design.boostLimitDb().value_or(unlimitedDb), 0.0);
    for (ParallelFilter& filter : filters)
        filter.scale(dbToGain(-excessDb));

    LabResult result{
        .channels =
            matrixChannels(mapped(filters, [](const ParallelFilter& filter) { return std::vector{filter}; }),
                           sources.outputs),
        .plots = {job.plotOf(afterDb, Message("After")), job.plotOf(job.beforeDb, Message("Before"))},
        .warnings = sources.warnings};
    SubwooferFigures mean{.outputLossDb = lossDb};
    for (std::size_t r = 0; r < afterDb.size(); ++r) {
        const SubwooferFigures seat{job.errorDb(job.beforeDb[r]), job.errorDb(afterDb[r])};
        result.comparison.push_back({std::to_string(r + 1), Message("Seat %1", r + 1).text(), seat});
        mean.unequalizedErrorDb += seat.unequalizedErrorDb / static_cast<double>(afterDb.size());
        mean.errorDb += seat.errorDb / static_cast<double>(afterDb.size());
    }
    result.figures = mean;
    return result;
}

} // namespace polewright
