#pragma once

#include "core/base/cancellation.h"
#include "core/design/preparation/preparation.h"
#include "core/filter/poles.h"

namespace polewright {

/// Fits poles quickly enough to follow a mouse: one least-squares step, with the weights at which the whole
/// fit of nearby poles has settled. A draft is only ever drawn, since it need not keep to the limits.
class DraftFit {
public:
    /// @throws Cancelled
    DraftFit(const PreparedResponse& prepared, std::span<const PolePlace> start,
             const Cancellation& cancellation = {});

    /// @throws Cancelled
    [[nodiscard]] ParallelFilter fitted(std::span<const PolePlace> poles,
                                        const Cancellation& cancellation = {}) const;

private:
    double m_sampleRateHz;
    FitProblem m_problem;
};

} // namespace polewright
