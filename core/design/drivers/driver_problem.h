#pragma once

#include "core/design/bass/split_equalizer.h"
#include "core/design/drivers/multiway.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/tuning.h"

namespace polewright {

/// One active loudspeaker as a problem for the joint optimizer, and the way back. It has a drive for each of
/// its drivers. Its first sound is the sum at the main seat.
class DriverProblem {
public:
    /// What a design starts from. It must outlive the problem.
    struct Given {
        const System& system;
        const DesignSettings& project;
        std::span<const DesignedOutput> outputs;
        const SeatSounds& sounds;
    };

    /// Its drives start from the tuning's equalizers, with the delays and polarities that bring the drivers
    /// into step. @throws Cancelled
    DriverProblem(const Given& given, const Multiway& loudspeaker, const Tuning& tuning,
                  const Cancellation& cancellation);

    [[nodiscard]] const JointProblem& joint() const { return m_joint; }
    [[nodiscard]] const Drives& start() const { return m_start; }
    /// Moves the targets on the axis by as much as these drives leave the weighted curves off it.
    /// @return The mean of that move, which tells how unevenly the loudspeaker radiates; 0 if only the axis
    /// counts.
    double aimOffAxis(const Drives& drives);
    /// The drive that is loudest there.
    [[nodiscard]] std::size_t driveAt(double frequencyHz) const;
    /// @throws Cancelled
    void takeInto(Tuning& tuning, const Drives& drives, const Cancellation& cancellation) const;

private:
    using Parts = std::vector<std::vector<Complex>>;

    void addDriver(std::size_t place, const Tuning& tuning);
    /// Through the crossovers and what stays of the equalizers.
    [[nodiscard]] Parts partsAt(std::size_t seat) const;
    [[nodiscard]] Parts driven(Parts parts, const Drives& drives) const;
    /// For each pair of drivers that meet, their sounds as they would be if the crossover had no phase.
    [[nodiscard]] std::vector<SummedSound> meetings(double depthDb) const;
    void bringIntoStep(const Tuning& tuning, const Cancellation& cancellation);
    void addSums();
    void addPhases();

    Given m_given;
    System m_settled;
    Multiway m_loudspeaker;
    Band m_band{1e9, 0};
    std::vector<std::size_t> m_gridPlaces;
    Parts m_passed; ///< By drive.
    /// By drive, what its equalizer has yet to give up where it shares its way.
    std::vector<std::vector<double>> m_shares;
    AcousticTargets m_targets;
    std::vector<SplitEqualizer> m_equalizers;
    JointProblem m_joint;
    Drives m_start;
    std::vector<double> m_aimedDb; ///< How far the targets have been moved.
};

} // namespace polewright
