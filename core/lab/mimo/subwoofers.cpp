// Several subwoofers over several seats, by the system optimizer.
#include "core/design/bass/bass_doubts.h"
#include "core/design/bass/drive_rules.h"
#include "core/design/bass/limited_filter.h"
#include "core/design/sum/joint_search.h"
#include "core/lab/fitting/memory.h"
#include "core/lab/fitting/model_poles.h"
#include "core/lab/mimo/jobs.h"
#include "core/lab/mimo/source_channels.h"
#include "core/signal/curve.h"

#include <functional>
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

/// The subwoofers at the seats, on the optimizer's grid.
class Subwoofers {
public:
    Subwoofers(const PathMatrix& matrix, const PreparedResponse& prepared, std::optional<Stepwise> smoothing)
        : m_prepared(prepared),
          m_smoothing(std::move(smoothing)),
          m_gridHz(jointGridHz({prepared.grid.band.lowHz, std::numbers::sqrt2 * prepared.grid.band.highHz},
                               matrix.sampleRateHz)),
          m_paths(matrix.onGrid(m_gridHz))
    {
        const Target& target = prepared.settings->target;
        m_shapeDb = mapped(m_gridHz, [&](double hz) {
            return targetShapeDb(target, hz, prepared.target.aim.naturalTiltDbPerOctave) +
                   targetRollOffDb(target, hz);
        });
        for (const auto& row : matrix.paths) {
            for (const auto& path : row)
                m_resolutionHz = std::max(m_resolutionHz, resolutionHzOf(*path));
        }
    }

    /// The first subwoofer stays in place.
    [[nodiscard]] JointProblem problem() const
    {
        const Band band = m_prepared.grid.band;
        JointProblem problem{.sampleRateHz = m_prepared.grid.sampleRateHz,
                             .frequenciesHz = m_gridHz,
                             .cancellationShare = subwoofersCancellationShare};
        const std::vector<double> flatDb(m_gridHz.size());
        for (std::size_t source = 0; source < m_paths.front().size(); ++source) {
            problem.outputs.push_back(subwooferRules(m_prepared, m_gridHz, flatDb, flatDb));
            DriveRules& rules = problem.drives.emplace_back(sectionRules(band, m_resolutionHz));
            rules.outputs = {source};
            rules.mayTurnPhase = true;
            if (source > 0)
                freeAround(rules, {}, band);
        }
        for (std::size_t seat = 0; seat < m_paths.size(); ++seat) {
            const std::vector<double> alikeDb = alikeLevelsDb(m_gridHz, m_paths[seat]);
            problem.bass.push_back({.parts = m_paths[seat], .targetDb = alikeDb, .band = band, .seat = seat});
            SummedSound& sound = problem.sounds.emplace_back(problem.bass.back());
            sound.targetDb =
                mapped(m_shapeDb, [levelDb = median(gapsDb(alikeDb))](double db) { return db + levelDb; });
            sound.isLevelFree = true;
        }
        addHandOver(problem, m_prepared.measured.range);
        return problem;
    }

    /// At each seat, with the user's smoothing.
    [[nodiscard]] std::vector<std::vector<double>> heardDb(std::span<const FilterChannel> channels) const
    {
        const auto gains =
            mapped(channels, [&](const FilterChannel& own) { return own.responseAt(m_gridHz); });
        return mapped(m_paths, [&](const std::vector<std::vector<Complex>>& row) {
            Spectrum sum{m_gridHz, std::vector<Complex>(m_gridHz.size())};
            for (std::size_t source = 0; source < row.size(); ++source) {
                for (std::size_t i = 0; i < m_gridHz.size(); ++i)
                    sum.values[i] += row[source][i] * (gains.empty() ? 1 : gains[source][i]);
            }
            return (m_smoothing ? smooth(sum, *m_smoothing, m_gridHz) : sum).levelsDb();
        });
    }

    /// Of each seat about its own median.
    [[nodiscard]] double errorDb(std::span<const double> levelsDb) const
    {
        return meanDeviation(gapsDb(levelsDb));
    }

    /// How much lower the seats' median levels lie through the channels, on average.
    [[nodiscard]] double dropDb(std::span<const FilterChannel> channels) const
    {
        const auto beforeDb = heardDb({});
        const auto afterDb = heardDb(channels);
        double sumDb = 0;
        for (std::size_t seat = 0; seat < afterDb.size(); ++seat)
            sumDb += median(gapsDb(beforeDb[seat])) - median(gapsDb(afterDb[seat]));
        return sumDb / static_cast<double>(afterDb.size());
    }

    [[nodiscard]] LabPlot plotOf(const std::vector<std::vector<double>>& levelsDb, double gainDb,
                                 const Message& title) const
    {
        // Beyond its ends a table is only held, and far from the band the points are too few.
        const Band band = m_prepared.grid.band;
        const Band shown = m_prepared.measured.range.within({band.lowHz / 1.5, 2.1 * band.highHz});
        const auto first = std::ranges::lower_bound(m_gridHz, shown.lowHz) - m_gridHz.begin();
        const auto points = std::ranges::count_if(m_gridHz, [&](double hz) { return shown.contains(hz); });
        LabPlot plot{title.text(), cutFrames(m_gridHz, first, points), {}, band};
        for (const std::vector<double>& seatDb : levelsDb)
            plot.curves.push_back(
                {Message("Seat %1", plot.curves.size() + 1).text(),
                 mapped(cutFrames(seatDb, first, points), [=](double db) { return db + gainDb; })});
        return plot;
    }

private:
    [[nodiscard]] std::vector<double> gapsDb(std::span<const double> levelsDb) const
    {
        std::vector<double> gaps;
        for (std::size_t i = 0; i < levelsDb.size(); ++i) {
            if (m_prepared.grid.band.contains(m_gridHz[i]))
                gaps.push_back(levelsDb[i] - m_shapeDb[i]);
        }
        return gaps;
    }

    const PreparedResponse& m_prepared;
    std::optional<Stepwise> m_smoothing;
    std::vector<double> m_gridHz;
    ByPath<std::vector<Complex>> m_paths;
    std::vector<double> m_shapeDb;
    double m_resolutionHz = 0;
};

/// The polarity goes into the filter, which a version 1 file can hold.
SystemFilter subwooferChannels(const Drives& drives, const PreparedResponse& prepared,
                               std::span<const int> outputs, const Cancellation& cancellation)
{
    ByPath<ParallelFilter> filters;
    std::vector<Adjustment> adjustments;
    for (const Drive& drive : drives) {
        const double loweredDb = loweringDb(drive.sections, {}, 0, prepared);
        filters.push_back({limitedFilterOf(drive.sections, {}, prepared, -loweredDb, cancellation)});
        filters.back().front().scale(drive.adjustment.isInverted ? -1 : 1);
        adjustments.emplace_back(drive.adjustment).gainDb += loweredDb;
    }
    SystemFilter channels = matrixChannels(filters, outputs);
    const double highestDb = std::ranges::max(adjustments, {}, &Adjustment::gainDb).gainDb;
    const double earliestMs = std::ranges::min(adjustments, {}, &Adjustment::delayMs).delayMs;
    for (std::size_t i = 0; i < drives.size(); ++i) {
        channels[i].filter.scale(dbToGain(adjustments[i].gainDb - highestDb));
        channels[i].delayMs = std::round(100 * (adjustments[i].delayMs - earliestMs)) / 100;
    }
    channels.giveCommonPreamp();
    return channels;
}

} // namespace

LabResult alignSubwoofers(const PathMatrix& matrix, const LabSettings& settings, const JobControl& control)
{
    if (settings.firTaps > 1)
        throw UsageError("The subwoofers' filters have one FIR tap, since more would not reach the bass. "
                         "Leave the taps out.");
    const SourceChannels sources = sourceChannelsOf(matrix, settings.mimo);
    requireMemoryFor(matrix.sources() * (4 * static_cast<std::size_t>(settings.design.sections) + 2), 2);
    const bool movesPoles = !settings.method || isMethod(settings.method, "optimized");
    const PoleMethod method = movesPoles ? &methodNamed("predetermined") : settings.methodOr("predetermined");
    const PreparedResponse prepared = preparedMean(matrix, settings.design, method);
    const Subwoofers job(matrix, prepared, settings.design.analysis.smoothing);
    JointProblem problem = job.problem();
    problem.maxLossDb = settings.mimo.maxLossDb;
    const Drives start(matrix.sources(),
                       {{},
                        movesPoles ? idleSections(SectionKind::Free, settings.design.sections,
                                                  problem.drives.front(), matrix.sampleRateHz)
                                   : idleSections(equalizerPoles(prepared, method, {control.cancellation}))});
    const std::vector<JointDesign> designs = designJointly(problem, start, control);
    const JointDesign& best = bestOf(designs);

    // This loss is that of the medians, and so differs a little from the optimizer's.
    SystemFilter channels;
    double lossDb = 0;
    for (int attempt = 0; attempt == 0 || lossDb > settings.mimo.maxLossDb; ++attempt) {
        constexpr int mostAttempts = 6;
        const Drives drives =
            attempt < mostAttempts ? finishedDrives(problem, start, best, control.cancellation) : start;
        channels = subwooferChannels(drives, prepared, sources.outputs, control.cancellation);
        lossDb = attempt < mostAttempts ? job.dropDb(channels) + channels.peakDb() : 0;
        problem.maxLossDb = std::min(problem.maxLossDb, jointFigures(problem, drives).lossDb) -
                            (lossDb - settings.mimo.maxLossDb) - 0.1;
    }

    const auto beforeDb = job.heardDb({});
    const auto afterDb = job.heardDb(channels);
    LabResult result{.channels = channels,
                     .plots = {job.plotOf(afterDb, job.dropDb(channels), Message("After")),
                               job.plotOf(beforeDb, 0, Message("Before"))},
                     .warnings = sources.warnings};
    SubwooferFigures mean{.outputLossDb = lossDb, .leftOutErrorDb = best.figures.leftOutErrorDb};
    for (std::size_t r = 0; r < afterDb.size(); ++r) {
        const SubwooferFigures seat{job.errorDb(beforeDb[r]), job.errorDb(afterDb[r])};
        result.comparison.push_back({std::to_string(r + 1), Message("Seat %1", r + 1).text(), seat});
        mean.unequalizedErrorDb += seat.unequalizedErrorDb / static_cast<double>(afterDb.size());
        mean.errorDb += seat.errorDb / static_cast<double>(afterDb.size());
    }
    result.figures = mean;
    return result;
}

} // namespace polewright
