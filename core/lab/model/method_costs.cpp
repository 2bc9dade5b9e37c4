#include "core/lab/model/method_costs.h"

#include "core/lab/model/equalizers.h"

namespace polewright {

std::vector<LabRow> methodCostRows(const PreparedResponse& prepared, std::span<const MethodOutcome> outcomes)
{
    constexpr std::size_t operationsPerSection = 4; // One for each coefficient, as for a tap.
    std::vector<LabRow> rows;
    for (const MethodOutcome& outcome : outcomes) {
        const std::optional<Equalizer>& equalizer = outcome.equalizer;
        if (!equalizer || !outcome.storedName.empty())
            continue;
        const ParallelFilter& filter = equalizer->filter;
        rows.push_back(costRow(outcome.method->name, outcome.method->name, prepared, filter,
                               operationsPerSection * filter.sections.size() + filter.fir.size()));
    }
    return rows;
}

} // namespace polewright
