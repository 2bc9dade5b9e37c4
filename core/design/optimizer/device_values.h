#pragma once

#include "core/design/optimizer/refinement.h"

namespace polewright {

/// The values that a parametric equalizer can be set to, within the design's limits.
class DeviceValues {
public:
    /// @throws Error if a range holds no value.
    DeviceValues(const DesignGoal& goal, const ParametricDevice& device);

    [[nodiscard]] StageBounds bounds() const;
    [[nodiscard]] ParametricFilter nearestFilter(const Stage& stage) const;

    /// The chain at values that can be set, in order of frequency, and within the limits at every frequency.
    /// The filters are rounded a few at a time, so that the others can make up for it.
    [[nodiscard]] std::vector<ParametricFilter> rounded(StageChain chain, const Refinement& refinement,
                                                        const Cancellation& cancellation) const;

private:
    /// The multiples of a step within a range.
    struct Scale {
        NumberRange range;
        double step = 0;

        Scale(NumberRange within, double stepSize, const char* what);
        [[nodiscard]] double nearest(double value) const;
    };

    [[nodiscard]] std::vector<ParametricFilter> neighboursOf(const ParametricFilter& filter) const;
    void stepDownhill(std::vector<ParametricFilter>& filters, const Cancellation& cancellation) const;
    void keepToLimits(std::vector<ParametricFilter>& filters, const Cancellation& cancellation) const;

    const DesignGoal& m_goal;
    bool m_hasShelves;
    Scale m_frequencyHz;
    Scale m_gainDb;
    Scale m_q;
    double m_highestBoostQ;
    double m_highestShelfQ;
};

} // namespace polewright
