#pragma once

#include "core/design/assessment/stored_equalizer.h"
#include "core/design/assessment/verification.h"
#include "core/design/system/system.h"
#include "core/lab/options.h"
#include "core/workbench/workbench.h"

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
    System system;
    DesignSettings settings = presetSettings(presets().front().name);
    std::string notes;
    /// Of the system in the order of its channels. Null if it was not made yet.
    std::shared_ptr<const SystemFilter> design;
    std::vector<StoredEqualizer> storedEqualizers;
    std::vector<KeptVerification> verifications;
    std::map<std::string, LabWork> lab; ///< By the tool's name.
    Workbench workbench;

    [[nodiscard]] std::size_t measurementCount() const
    {
        return system.measurementCount() + workbench.items.size();
    }
};

/// What `design` should hold. @throws Error, Cancelled
SystemFilter designedFilter(const Project& project, const Cancellation& cancellation = {});

struct OpenedProject {
    Project project;
    std::vector<Message> losses; ///< What was damaged, and is missing from it.
};

} // namespace polewright
