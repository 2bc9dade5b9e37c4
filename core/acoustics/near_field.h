#pragma once

#include "core/base/message.h"
#include "core/base/option.h"
#include "core/signal/measurement.h"

// A loudspeaker's bass without an anechoic room, after Keele (1974) and Struck and Temme (1994).
namespace polewright {

struct NearFieldSettings {
    std::optional<double> coneDiameterCm;
    int cones = 1;
    std::optional<double> portDiameterCm;
    int ports = 1;
    std::optional<double> baffleWidthCm; ///< Otherwise the loudspeaker is in a wall.
    std::optional<double> baffleHeightCm;
    std::optional<double> windowMs; ///< Of the far field.
    std::optional<double> spliceHz;

    bool operator==(const NearFieldSettings&) const = default;
};

using NearFieldOption = Option<NearFieldSettings>;

std::span<const NearFieldOption> nearFieldOptions();

struct NearFieldMerge {
    Measurement merged; ///< With the far field's level and timing.
    /// On its frequencies, like the next two: as they come to lie in it. The port's are empty if there is
    /// none.
    std::vector<double> farDb;
    std::vector<double> coneDb;
    std::vector<double> portDb;
    double farFromHz = 0;  ///< Where the far field is valid.
    Band splice;           ///< Over which the one fades into the other.
    double mismatchDb = 0; ///< The mean difference of their shapes there, like the next.
    double mismatchDeg = 0;
    std::vector<Message> warnings;
};

/// Below the splice, the cones and the ports add up by their diameters, pass the baffle step, and are brought
/// to the far field's level and phase.
/// @param port Null for a closed box. It shares its gain and its time zero with the cone. @throws Error
NearFieldMerge mergeNearField(const Measurement& farField, const Measurement& cone, const Measurement* port,
                              const NearFieldSettings& settings);

} // namespace polewright
