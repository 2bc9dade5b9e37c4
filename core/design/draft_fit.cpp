#include "core/design/draft_fit.h"

#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/limited_fit.h"

namespace polewright {

DraftFit::DraftFit(const PreparedResponse& prepared, std::span<const PolePlace> start,
                   const Cancellation& cancellation)
    : m_sampleRateHz(prepared.grid.sampleRateHz)
{
    FitProblem settled = prepared.correction.fit;
    fitWithinLimits(prepared, *prepared.settings, settled, polesAt(start, m_sampleRateHz), cancellation);
    for (std::size_t i = 0; i < settled.anglesRad.size(); i += 2) {
        m_problem.anglesRad.push_back(settled.anglesRad[i]);
        m_problem.system.push_back(settled.system[i]);
        m_problem.target.push_back(settled.target[i]);
        m_problem.weights.push_back(settled.weights[i]);
    }
}

ParallelFilter DraftFit::fitted(std::span<const PolePlace> poles, const Cancellation& cancellation) const
{
    return fitInFrequency(m_problem, {m_sampleRateHz, polesAt(poles, m_sampleRateHz)}, cancellation);
}

} // namespace polewright
