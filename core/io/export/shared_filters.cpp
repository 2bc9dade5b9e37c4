#include "core/io/export/shared_filters.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"

#include <utility>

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

std::vector<FilterChannel> takeSharedFilters(SystemFilter& filter)
{
    std::vector<BiquadRows> byInput(filter.inputs.size());
    SystemFilter rest = filter;
    for (FilterChannel& channel : rest) {
        const BiquadRows& rows = channel.sharedRows;
        const std::optional<ParallelFilter> own =
            rows.empty() ? std::nullopt : dividedBy(channel.filter, rows);
        if (!own)
            return {};
        for (const InputRoute& route : channel.routes) {
            if (const BiquadRows before = std::exchange(byInput[route.input], rows);
                !before.empty() && before != rows)
                return {};
        }
        channel.filter = *own;
        channel.parametric.clear();
    }
    if (std::ranges::all_of(
            filter, [&](const FilterChannel& own) { return own.sharedRows == filter.front().sharedRows; }))
        byInput = {filter.front().sharedRows};
    const double gain = dbToGain(-preampDbForPeak(rest.peakDb()));
    for (FilterChannel& channel : rest)
        channel.filter.scale(1 / gain);
    const double rateHz = filter.front().filter.sampleRateHz;
    filter = rest;
    return mapped(byInput, [&](const BiquadRows& rows) {
        FilterChannel shared{.filter = parallelFormOf(rows.empty() ? BiquadRows(1) : rows, rateHz),
                             .keepsPhase = true};
        shared.filter.scale(gain);
        return shared;
    });
}

} // namespace polewright
