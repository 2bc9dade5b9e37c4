#pragma once

#include "core/design/sum/joint_refinement.h"

namespace polewright {

/// From cautious to bold.
std::span<const Regularization> regularizations();

/// One design that grows ever bolder. Refining finds the nearest minimum; its other steps reach further ones.
/// Each throws Cancelled.
class JointPath {
public:
    enum class Effort : std::uint8_t { Quick, Thorough };

    JointPath(JointProblem problem, const Drives& start, Effort effort, const Cancellation& cancellation);

    /// Tries the delays and polarities. @return The cost.
    double begin();
    /// Goes on to the next of the regularizations.
    Drives advance(std::size_t step);
    [[nodiscard]] JointOutcome outcomeOf(const Drives& drives) { return m_refinement.outcomeOf(drives); }

private:
    [[nodiscard]] JointState retimed(JointState state, std::span<const std::size_t> moving,
                                     const Regularization& regularization);
    [[nodiscard]] JointState settled(JointState state);
    [[nodiscard]] Drives otherStart(std::size_t number) const;
    void tryMovingSections(const Regularization& regularization);
    void tryOtherStarts(const Regularization& regularization);

    JointProblem m_problem;
    const Drives& m_start;
    bool m_isThorough;
    JointRefinement m_refinement;
    JointState m_state;
};

/// On a path the limits give a little. This refines against ever stiffer ones. @throws Cancelled
Drives pressedIntoLimits(const JointProblem& problem, const Drives& start, Drives drives,
                         Regularization regularization, const Cancellation& cancellation);

} // namespace polewright
