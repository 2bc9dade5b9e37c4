#pragma once

#include "core/design/bass/bass_problem.h"
#include "core/design/sum/joint_search.h"

namespace polewright {

/// Whether a design refines the bass of all outputs together.
bool designsBassJointly(const System& system, const DesignSettings& project);

/// The joint designs of one system, from cautious to bold. Its functions take the system, the outputs and the
/// sounds that it was made from, and throw Error and Cancelled.
class BassDesigns {
public:
    /// @param matched Where the search begins. @param separate The design to beat.
    BassDesigns(const System& system, std::span<const DesignedOutput> outputs, const SeatSounds& sounds,
                const Tuning& matched, Tuning separate, const JobControl& control);

    /// The one that spends what the system asks for, or else the best. It is never worse than the separate
    /// one by the optimizer's cost, unless that spending is asked for.
    [[nodiscard]] std::pair<Tuning, BassFigures> chosen(const System& system,
                                                        std::span<const DesignedOutput> outputs,
                                                        const SeatSounds& sounds,
                                                        const Cancellation& cancellation) const;

private:
    BassProblem m_problem;
    std::vector<JointDesign> m_designs;
    Tuning m_separate;
    BassFigures m_figures;
};

/// Of any tuning, but for the seats left out.
JointFigures bassFiguresOf(const System& system, std::span<const DesignedOutput> outputs,
                           const SeatSounds& sounds, const Tuning& tuning);

} // namespace polewright
