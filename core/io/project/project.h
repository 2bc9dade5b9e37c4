#pragma once

#include "core/design/assessment/rivals.h"
#include "core/design/assessment/verification.h"
#include "core/design/channels.h"
#include "core/lab/options.h"

#include <map>

namespace polewright {

/// The last verification of a loudspeaker.
struct KeptVerification {
    std::string loudspeaker;
    std::string position;
    std::string date; ///< ISO 8601, in UTC.
    Verification result;

    bool operator==(const KeptVerification&) const = default;
};

/// A whole sitting. Cheap to copy, since measurements never change and are shared.
struct Project {
    struct Loudspeaker {
        std::string name;
        std::vector<std::shared_ptr<const Measurement>> positions; ///< One or more.

        [[nodiscard]] MeasuredChannel channel() const;

        bool operator==(const Loudspeaker&) const = default;
    };

    std::vector<Loudspeaker> loudspeakers;
    DesignSettings settings = presetSettings(presets().front().name);
    std::string notes;
    /// By the settings' method, in the order of channelsByOutput. Null if it was not made yet.
    std::shared_ptr<const SystemFilter> design;
    std::vector<Rival> rivals;
    std::vector<KeptVerification> verifications;
    std::map<std::string, LabWork> lab; ///< By the tool's name.

    [[nodiscard]] std::size_t measurements() const;
    [[nodiscard]] std::vector<MeasuredChannel> channelsByOutput() const;
};

/// The order of channels in whatever is played or written: as they are, unless all their outputs are known.
template <class Loudspeaker>
void sortByOutput(std::vector<Loudspeaker>& loudspeakers)
{
    const auto outputOf = [](const Loudspeaker& loudspeaker) {
        return loudspeaker.positions.front()->take.outputChannel;
    };
    if (std::ranges::count(loudspeakers, 0, outputOf) == 0)
        std::ranges::stable_sort(loudspeakers, {}, outputOf);
}

/// What `design` should hold. @pre There are loudspeakers. @throws Error, Cancelled
SystemFilter designedFilters(const Project& project, const Cancellation& cancellation = {});

struct OpenedProject {
    Project project;
    std::vector<Message> losses; ///< What was damaged, and is missing from it.
};

} // namespace polewright
