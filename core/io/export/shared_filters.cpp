#include "core/io/export/shared_filters.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

namespace polewright {
namespace {

/// Nothing if the rows are not a factor of it, as in a file that was edited.
std::optional<ParallelFilter> dividedBy(const ParallelFilter& whole, const BiquadRows& rows)
{
    const double rateHz = whole.sampleRateHz;
    PoleSet poles;
    for (const Section& section : whole.sections) {
        const auto isIts = [&](const BiquadRow& row) {
            return std::abs(row.a1 - section.poles.a1) + std::abs(row.a2 - section.poles.a2) < 1e-12;
        };
        if (std::ranges::none_of(rows, isIts))
            poles.push_back(section.poles);
    }
    const std::vector<double> gridHz = logGridHz({1, 0.499 * rateHz}, 48);
    const FitProblem problem{
        toAnglesRad(gridHz, rateHz),
        mapped(gridHz, [&](double hz) { return responseOf(rows, hz, rateHz) / whole.responseAt(hz); }),
        std::vector<Complex>(gridHz.size(), 1.0), std::vector(gridHz.size(), 1.0)};
    ParallelFilter own = fitInFrequency(problem, {rateHz, poles});
    for (std::size_t i = 0; i < gridHz.size(); ++i) {
        if (!(std::abs(own.responseAt(gridHz[i]) * problem.system[i] - 1.0) < 1e-3))
            return std::nullopt;
    }
    return own;
}

} // namespace

std::optional<FilterChannel> takeSharedFilters(SystemFilter& filter)
{
    const BiquadRows rows = filter.front().sharedRows;
    SystemFilter rest = filter;
    for (FilterChannel& channel : rest) {
        const auto own =
            !rows.empty() && channel.sharedRows == rows ? dividedBy(channel.filter, rows) : std::nullopt;
        if (!own)
            return std::nullopt;
        channel.filter = *own;
        channel.parametric.clear();
    }
    const double gain = dbToGain(-preampDbForPeak(rest.peakDb()));
    for (FilterChannel& channel : rest)
        channel.filter.scale(1 / gain);
    FilterChannel shared{.filter = parallelFormOf(rows, filter.front().filter.sampleRateHz),
                         .keepsPhase = true};
    shared.filter.scale(gain);
    filter = rest;
    return shared;
}

} // namespace polewright
