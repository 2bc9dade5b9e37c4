#include "core/io/export/run_response.h"

#include "core/design/refit/rate_refit.h"
#include "core/filter/forms/fir_form.h"
#include "core/filter/forms/state_variable.h"
#include "core/io/export/crossover_forms.h"
#include "core/io/export/graphic_gains.h"
#include "core/signal/curve.h"

namespace polewright {
namespace {

std::vector<double> raisedBy(std::vector<double> levelsDb, double gainDb)
{
    for (double& levelDb : levelsDb)
        levelDb += gainDb;
    return levelsDb;
}

std::vector<double> behindProtection(std::vector<double> levelsDb, const FilterChannel& channel,
                                     std::span<const double> gridHz)
{
    std::ranges::transform(levelsDb, protectionLevelsDb(channel, gridHz), levelsDb.begin(), std::plus{});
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
    const BiquadRows rows = channel.allRows();
    const NumberGrid grid(target.numberFormat, rows);
    response.runDb.assign(response.frequenciesHz.size(),
                          target.hasGainField ? channel.gainDb() : channel.enteredGainDb);
    for (std::size_t k = 0; k < rows.size(); ++k) {
        const BiquadRow row = grid.nearest(rows[k]);
        std::ranges::transform(response.runDb,
                               cascadeLevelsDb({&row, 1}, response.frequenciesHz, target.sampleRateHz),
                               response.runDb.begin(), std::plus{});
        if (channel.protection.empty() || (target.clipsInside && k >= channel.crossoverRows.size()))
            response.headroomDb = std::min(response.headroomDb, -std::ranges::max(response.runDb));
        if (!row.isStable())
            response.roundingDb = INFINITY;
    }
}

double peakOfSumDb(std::span<const RealizedChannel> channels, int output)
{
    std::vector<double> gridHz;
    for (const RealizedChannel& channel : channels) {
        if (channel.output == output)
            std::ranges::copy(channel.response.frequenciesHz, std::back_inserter(gridHz));
    }
    std::ranges::sort(gridHz);
    std::vector<double> sum(gridHz.size());
    for (const RealizedChannel& channel : channels) {
        if (channel.output == output)
            std::ranges::transform(
                sum, interpolateAscending(channel.response.frequenciesHz, channel.response.runDb, gridHz),
                sum.begin(), [gain = routedGainOf(channel)](double before, double levelDb) {
                    return before + gain * dbToGain(levelDb);
                });
    }
    return gainToDb(std::ranges::max(sum));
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

/// Where the levels lie above the floor.
ResponseMiss bassRefitOf(const RealizedChannel& channel, const FilterChannel& design,
                         const RunResponse& response)
{
    const double floorDb = std::max(std::ranges::max(response.designDb) - stopbandDepthDb + 1, silenceDbfs);
    ResponseMiss miss;
    for (std::size_t i = 0; i < response.frequenciesHz.size(); ++i) {
        const double frequencyHz = response.frequenciesHz[i];
        if (audibleBand(design.filter.sampleRateHz).within(phaseKeepingBand).contains(frequencyHz) &&
            response.designDb[i] > floorDb)
            miss.add(channel.filter.responseAt(frequencyHz) / design.filter.responseAt(frequencyHz));
    }
    return miss;
}

} // namespace

double routedGainOf(const FilterChannel& channel)
{
    double gain = 0;
    for (const InputRoute& route : channel.routes)
        gain += std::abs(route.gain);
    return gain;
}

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
        response.runDb = behindProtection(
            parallelRunDb(channel.filterWithGain(), target.numberFormat, gridHz), channel, gridHz);
    } else if (target.form == ExportForm::Fir) {
        const NumberGrid grid(target.numberFormat);
        BinLevels bins =
            firLevels(mapped(channel.taps, [&](double tap) { return grid.nearest(tap); }), rateHz, gridHz);
        gridHz = std::move(bins.frequenciesHz);
        response.runDb = std::move(bins.levelsDb);
    } else if (target.form == ExportForm::Graphic) {
        response.runDb = interpolateLog(graphicFrequenciesHz(), graphicGainsDb(channel),
                                        mapped(gridHz, [](double hz) { return std::max(hz, 1.0); }));
    } else {
        response.runDb = raisedBy(parametricLevelsDb(channel.parametric, gridHz, rateHz), channel.gainDb());
    }
    response.headroomDb = std::min(response.headroomDb, -std::ranges::max(response.runDb));

    const auto heldHz = mapped(
        gridHz, [&](double frequencyHz) { return std::min(frequencyHz, design.filter.sampleRateHz / 2); });
    response.designDb = behindProtection(
        raisedBy(design.filter.levelsDb(heldHz), channel.preampDb + design.trimDb), channel, gridHz);
    std::vector<double> exactDb =
        target.holdsOnlyLevels()
            ? response.runDb
            : behindProtection(raisedBy(channel.filter.levelsDb(gridHz), channel.gainDb()), channel, gridHz);
    if (!channel.protection.empty()) {
        const double floorDb = std::ranges::max(exactDb) - stopbandDepthDb;
        for (std::vector<double>* levelsDb : {&response.runDb, &response.designDb, &exactDb})
            std::ranges::replace_if(*levelsDb, [&](double levelDb) { return levelDb < floorDb; }, floorDb);
    }
    const Band band = audibleBand(std::min(rateHz, design.filter.sampleRateHz));
    response.worst = worstDifference(gridHz, response.designDb, response.runDb, band);
    response.meanDb = meanDifferenceDb(response, band);
    response.refitDb = worstDifference(gridHz, response.designDb, exactDb, band).db;
    if (design.keepsPhase)
        response.bassRefit = bassRefitOf(channel, design, response);
    response.roundingDb += worstDifference(gridHz, exactDb, response.runDb, band).db;
    return response;
}

std::optional<RoundingNoise> roundingNoiseOf(const RealizedChannel& channel, const ExportTarget& target)
{
    if (target.holdsOnlyLevels() || target.numberFormat == NumberFormat::Float64)
        return std::nullopt;
    Arithmetic arithmetic{target.numberFormat, target.hasWideState, target.sampleRateHz};
    if (target.form == ExportForm::Fir)
        return roundingNoiseOf(ParallelFilter{target.sampleRateHz, channel.taps, {}}, arithmetic);
    if (target.form == ExportForm::Parallel)
        return roundingNoiseOf(channel.filterWithGain(), arithmetic);
    arithmetic.gainDb = target.hasGainField ? channel.gainDb() : channel.enteredGainDb;
    return roundingNoiseOf(channel.allRows(), arithmetic);
}

void takeHeadroomOfOutputs(std::span<RealizedChannel> channels)
{
    const std::vector<double> peaksDb = mapped(channels, [&](const RealizedChannel& channel) {
        const bool isAlone = std::ranges::count(channels, channel.output, &FilterChannel::output) == 1;
        const double ownDb = gainToDb(routedGainOf(channel)) - channel.response.headroomDb;
        return isAlone ? ownDb : std::max(ownDb, peakOfSumDb(channels, channel.output));
    });
    for (std::size_t i = 0; i < channels.size(); ++i)
        channels[i].response.headroomDb = -peaksDb[i];
}

} // namespace polewright
