#pragma once

#include "core/design/bass/split_equalizer.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/tuning.h"

namespace polewright {

/// A designed system as a problem for the joint optimizer, and the way back. It has a drive for each output,
/// then one for each support, and last any that the subwoofers share.
class BassProblem {
public:
    enum class Freedom : std::uint8_t { None, All };

    /// @param tuning Where it starts, and with no freedom all that is judged.
    BassProblem(const System& system, std::span<const DesignedOutput> outputs, const SeatSounds& sounds,
                const Tuning& tuning, Freedom freedom);

    [[nodiscard]] const JointProblem& joint() const { return m_joint; }
    [[nodiscard]] const Drives& start() const { return m_start; }
    /// @throws Cancelled
    [[nodiscard]] Tuning tuningFor(const Drives& drives, const System& system,
                                   std::span<const DesignedOutput> outputs,
                                   const Cancellation& cancellation) const;

private:
    struct Given;

    void addOutput(const Given& given, std::size_t place);
    void addSupport(const Given& given, const SupportPath& support);
    void addSharedSections(const Given& given);
    void addSounds(const Given& given);
    void addBass(const Given& given);
    /// Through the crossovers and what stays of the equalizers.
    [[nodiscard]] std::vector<std::vector<Complex>> drivesOfInput(const Given& given,
                                                                  std::size_t input) const;

    JointProblem m_joint;
    Drives m_start;
    Tuning m_tuning;
    std::vector<SplitEqualizer> m_equalizers;
    std::vector<std::vector<Complex>> m_rests; ///< By output of the joint problem.
};

} // namespace polewright
