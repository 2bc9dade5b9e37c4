#pragma once

#include "core/base/job_control.h"
#include "core/design/sum/joint_figures.h"
#include "core/design/sum/joint_problem.h"

namespace polewright {

struct JointDesign {
    Drives drives;
    JointFigures figures;
    std::size_t step = 0; ///< From the most cautious.
};

/// Designs from the most cautious to the boldest, each grown from the one before. The same is done with seats
/// left out, to learn how each would do at those. @throws Cancelled
std::vector<JointDesign> designJointly(const JointProblem& problem, const Drives& start,
                                       const JobControl& control = {});

/// Within the limits, which give a little while designs are searched for. @throws Cancelled
Drives finishedDrives(const JointProblem& problem, const Drives& start, const JointDesign& design,
                      const Cancellation& cancellation);

/// What a design is chosen by; less is better. A third is its error at seats left out, and the rest that at
/// the measured ones with a subwoofer slightly off. Cancellation and lost output count against it.
double merit(const JointFigures& figures);

JointFigures withFurtherLoss(JointFigures figures, double lossDb);

const JointDesign& bestOf(std::span<const JointDesign> designs);

/// The cost after a short search, to choose among problems by. @throws Cancelled
double roughJointCost(const JointProblem& problem, const Drives& start, const Cancellation& cancellation);

/// All but the error at seats left out.
JointFigures jointFigures(const JointProblem& problem, const Drives& drives);

} // namespace polewright
