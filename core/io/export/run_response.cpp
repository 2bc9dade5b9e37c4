#include "core/io/export/run_response.h"

#include "core/filter/forms/fir_form.h"
#include "core/filter/forms/state_variable.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::vector<double> raisedBy(std::vector<double> levelsDb, double gainDb)
{
    for (double& levelDb : levelsDb)
        levelDb += gainDb;
    return levelsDb;
}

/// Single precision runs a parallel filter as state variable sections.
std::vector<double> parallelRunDb(const ParallelFilter& filter, NumberFormat format,
                                  std::span<const double> gridHz)
{
    if (format == NumberFormat::Float64)
        return filter.levelsDb(gridHz);
    const NumberGrid grid(format);
    const ParallelFilter taps{
        filter.sampleRateHz, mapped(filter.fir, [&](double tap) { return grid.nearest(tap); }), {}};
    const auto sections = mapped(filter.sections, [&](const Section& section) {
        const auto [tangent, damping, low, band, high] = StateVariableSection::of(section);
        return StateVariableSection{grid.nearest(tangent), grid.nearest(damping), grid.nearest(low),
                                    grid.nearest(band), grid.nearest(high)};
    });
    return mapped(gridHz, [&](double frequencyHz) {
        const double angleRad = toAngleRad(frequencyHz, filter.sampleRateHz);
        Complex sum;
        for (const StateVariableSection& section : sections)
            sum += section.responseAt(angleRad);
        return gainToDb(taps.responseAt(frequencyHz) +
                        sum * std::polar(1.0, -angleRad * static_cast<double>(filter.fir.size())));
    });
}

/// Sets the run levels, and the headroom of the loudest stage.
void runCascade(RunResponse& response, const RealizedChannel& channel, const ExportTarget& target)
{
    const NumberGrid grid(target.numberFormat, channel.rows);
    response.runDb.assign(response.frequenciesHz.size(), target.hasGainField ? channel.gainDb() : 0);
    for (const BiquadRow& exact : channel.rows) {
        const BiquadRow row = grid.nearest(exact);
        std::ranges::transform(response.runDb,
                               cascadeLevelsDb({&row, 1}, response.frequenciesHz, target.sampleRateHz),
                               response.runDb.begin(), std::plus{});
        response.headroomDb = std::min(response.headroomDb, -std::ranges::max(response.runDb));
        if (!row.isStable())
            response.roundingDb = INFINITY;
    }
}

double meanDifferenceDb(const RunResponse& response, Band band)
{
    double sum = 0;
    for (std::size_t i = 1; i < response.frequenciesHz.size(); ++i) {
        const Band part = band.within({response.frequenciesHz[i - 1], response.frequenciesHz[i]});
        if (part.highHz > part.lowHz)
            sum += part.octaves() *
                   std::min(std::abs(response.runDb[i] - response.designDb[i]), response.worst.db);
    }
    return sum / band.octaves();
}

} // namespace

RunResponse runResponseOf(const RealizedChannel& channel, const FilterChannel& design,
                          const ExportTarget& target)
{
    const double rateHz = target.sampleRateHz;
    RunResponse response{.frequenciesHz = channel.filter.revealingFrequenciesHz(), .headroomDb = INFINITY};
    std::vector<double>& gridHz = response.frequenciesHz;
    if (channel.isSimplified) {
        std::ranges::copy_if(design.filter.revealingFrequenciesHz(), std::back_inserter(gridHz),
                             [&](double frequencyHz) { return frequencyHz < rateHz / 2; });
        std::ranges::sort(gridHz);
    }
    if (target.form == ExportForm::Cascade) {
        runCascade(response, channel, target);
    } else if (target.form == ExportForm::Parallel) {
        response.runDb = parallelRunDb(channel.filterWithGain(), target.numberFormat, gridHz);
    } else if (target.form == ExportForm::Fir) {
        const NumberGrid grid(target.numberFormat);
        BinLevels bins =
            firLevels(mapped(channel.taps, [&](double tap) { return grid.nearest(tap); }), rateHz, gridHz);
        gridHz = std::move(bins.frequenciesHz);
        response.runDb = std::move(bins.levelsDb);
    } else {
        response.runDb = raisedBy(parametricLevelsDb(channel.parametric, gridHz, rateHz), channel.gainDb());
    }
    response.headroomDb = std::min(response.headroomDb, -std::ranges::max(response.runDb));

    const auto heldHz = mapped(
        gridHz, [&](double frequencyHz) { return std::min(frequencyHz, design.filter.sampleRateHz / 2); });
    response.designDb = raisedBy(design.filter.levelsDb(heldHz), channel.preampDb + design.trimDb);
    const std::vector<double> exactDb = target.form == ExportForm::Parametric
                                            ? response.runDb
                                            : raisedBy(channel.filter.levelsDb(gridHz), channel.gainDb());
    const Band band = audibleBand(std::min(rateHz, design.filter.sampleRateHz));
    response.worst = worstDifference(gridHz, response.designDb, response.runDb, band);
    response.meanDb = meanDifferenceDb(response, band);
    response.refitDb = worstDifference(gridHz, response.designDb, exactDb, band).db;
    response.roundingDb += worstDifference(gridHz, exactDb, response.runDb, band).db;
    return response;
}

} // namespace polewright
