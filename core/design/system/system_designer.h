#pragma once

#include "core/base/job_control.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/tuning.h"

#include <list>
#include <mutex>

namespace polewright {

/// Designs systems, for the window, the command line and a batch alike. It remembers its work by what that
/// was made from, so nothing is designed twice: not after a change elsewhere, a renaming or an undo, and not
/// when two threads ask at once. Its functions take long, and throw Error and Cancelled.
class SystemDesigner {
public:
    enum class Seats : std::uint8_t {
        Later,    ///< None: it is only the start of a joint design, which has its own.
        AsKnown,  ///< Seat figures only if they are there already.
        Measured, ///< The errors at the measured seats.
        LeftOut   ///< Also at each seat left out, which takes a design for each.
    };

    /// Every output by its own method, then aligned, refined together as drivers and in the bass, and routed.
    SystemDesign design(const System& system, const DesignSettings& project, Seats seats = Seats::AsKnown,
                        const JobControl& control = {});
    /// Those of a joint design, even where no outputs add up, as with a lone subwoofer.
    BassFigures bassFigures(const System& system, const DesignSettings& project,
                            const JobControl& control = {});
    /// With the target that it shares; or by itself and with a warning, if another output is at fault.
    std::shared_ptr<const PreparedResponse> prepared(const System& system, const DesignSettings& project,
                                                     OutputId id, const Cancellation& cancellation = {});
    Equalizer equalizer(const System& system, const DesignSettings& project, OutputId id,
                        const Method& method, Seats seats, const Cancellation& cancellation = {});
    std::shared_ptr<const SeatSounds> seatSounds(const System& system, const DesignSettings& project,
                                                 double sampleRateHz, const Cancellation& cancellation = {});
    /// Takes the equalizers of a stored design of this system as designed. They do not tell what their method
    /// chose for itself. Those of a joint design are no output's own, and are not taken.
    void adopt(const System& system, const DesignSettings& project, const SystemFilter& stored,
               const Cancellation& cancellation = {});
    /// How many equalizers it has designed, as against remembered.
    [[nodiscard]] std::size_t designCount() const { return m_designCount; }

private:
    struct Basis;
    struct Aimed;
    struct Fit;
    struct Sounds;
    struct Drivers;
    struct Sum;

    /// The entry for a key, of the most recently used ones.
    template <class Entry, class Key>
    std::shared_ptr<Entry> entryFor(std::list<std::shared_ptr<Entry>>& entries, Key key, std::size_t most)
    {
        const std::scoped_lock lock(m_remembering);
        const auto found =
            std::ranges::find_if(entries, [&](const auto& entry) { return entry->key == key; });
        if (found != entries.end())
            entries.splice(entries.begin(), entries, found);
        else
            entries.emplace_front(std::make_shared<Entry>())->key = std::move(key);
        entries.resize(std::min(entries.size(), most));
        return entries.front();
    }

    std::vector<std::shared_ptr<Aimed>> aimTogether(const System& system, const DesignSettings& project,
                                                    std::span<const Output> outputs,
                                                    const Cancellation& cancellation);
    /// @param failure Gets what is wrong with another output.
    std::shared_ptr<Aimed> aimOne(const System& system, const DesignSettings& project, OutputId id,
                                  std::string& failure, const Cancellation& cancellation);
    std::shared_ptr<Fit> fitFor(Aimed& aimed, const DesignSettings& settings, const Method& acting);
    Equalizer fit(Aimed& aimed, const DesignSettings& settings, const Method& method, Seats seats,
                  const Cancellation& cancellation);
    std::vector<DesignedOutput> designedOutputs(const System& system, const DesignSettings& project,
                                                Seats seats, const JobControl& control);
    Tuning tunedDrivers(const System& system, const DesignSettings& project,
                        std::span<const DesignedOutput> outputs, const SeatSounds& sounds,
                        const Tuning& matched, std::span<const NumberRange> rangesHz,
                        const Cancellation& cancellation);
    /// @param matched With its drivers designed, if they are to be.
    Tuning tunedForSums(SystemDesign& design, const System& system, const DesignSettings& project,
                        const SeatSounds& sounds, const Tuning& matched, bool isJoint,
                        const JobControl& control);
    SystemDesign designInOrder(const System& system, const DesignSettings& project, Seats seats,
                               const JobControl& control);

    std::mutex m_remembering;
    std::list<std::shared_ptr<Basis>> m_bases;
    std::list<std::shared_ptr<Aimed>> m_aimed;
    std::list<std::shared_ptr<Sounds>> m_sounds;
    std::list<std::shared_ptr<Drivers>> m_drivers;
    std::list<std::shared_ptr<Sum>> m_sums;
    std::atomic<std::size_t> m_designCount = 0;
};

/// The settings without the adopted method and the edited poles, on which no preparation depends.
DesignSettings commonSettings(DesignSettings settings);

} // namespace polewright
