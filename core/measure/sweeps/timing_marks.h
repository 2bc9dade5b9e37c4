#pragma once

#include "core/measure/stimulus/programme.h"

#include <cstdint>

namespace polewright {

/// What the timing marks around one sweep tell.
struct MarkReading {
    enum class Side : std::uint8_t { NotRecorded, Missing, Heard };

    Side before = Side::NotRecorded; ///< Of the mark just before the sweep.
    Side after = Side::NotRecorded;  ///< Of those after it.
    bool isAnyHeard = false;

    /// How much faster the recorder's clock runs than the player's, if that is known: 1e-6 is 1 ppm. It is 0
    /// where the marks cannot tell it from 0.
    std::optional<double> drift;
    /// What went missing between the marks; negative where the output paused.
    std::optional<double> lostSeconds;
    /// When the direct sound of a sweep from the marks' loudspeaker would have begun.
    std::optional<double> referenceSeconds;

    std::vector<double> pattern; ///< The first milliseconds of the clearest mark, compressed to a pulse.
    bool isLikeCable = false;    ///< Nearly all of that mark's sound lies in the pulse.

    [[nodiscard]] bool bracketsSweep() const { return before == Side::Heard && after == Side::Heard; }
};

/// @param arrivalsSeconds Where each sweep starts in the recording. @param reachSeconds How far from there
/// the marks' own time may lie. @pre The programme has marks, at the recording's rate.
std::vector<MarkReading> readMarks(const Signal& recording, const Programme& programme,
                                   std::span<const double> arrivalsSeconds, double reachSeconds);

/// Whether a response would turn the mark into what was heard. One from a slightly different sweep would not.
bool explainsMarks(const ImpulseResponse& response, const Programme& programme, const MarkReading& reading);

} // namespace polewright
