#pragma once

#include "core/design/method_comparison.h"
#include "core/filter/system_filter.h"

#include <memory>

namespace polewright {

/// A finished equalizer from elsewhere, or an earlier design that was pinned, which joins the comparison.
struct StoredEqualizer {
    std::string name;
    std::shared_ptr<const SystemFilter> channels;
    bool isPinned = false;

    /// The pinned channel of that name, or else the one by the place from 0; one with fewer channels
    /// repeats them. Of an imported system, the one that plays on that output, or else null.
    [[nodiscard]] const FilterChannel* channelFor(const std::string& loudspeaker, std::size_t place,
                                                  int output = 0) const;

    bool operator==(const StoredEqualizer&) const = default;
};

/// Makes their parametric filters starts of the parametric search, so that it never loses to them.
void addStartsFrom(std::span<const StoredEqualizer> stored, DesignSettings& settings);

/// Stands for the method of every stored equalizer.
const Method& importedMethod();

/// Scored like our own, though its limits may be others. No design tells what it would do at other seats.
/// @param loudspeaker Its place, from 0. @param output Its channel, from 1, if that is known. @throws
/// Cancelled
MethodOutcome scoreStoredEqualizer(const StoredEqualizer& stored, std::size_t loudspeaker,
                                   const PreparedResponse& prepared, int output = 0,
                                   const Cancellation& cancellation = {});

} // namespace polewright
