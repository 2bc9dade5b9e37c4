#pragma once

#include "core/design/system/system.h"

// A loudspeaker's levels by angle, and the spatial averages of ANSI/CTA-2034.
namespace polewright {

struct Directivity {
    std::vector<double> frequenciesHz;
    Band band;                                 ///< Where the levels are valid.
    std::vector<Seat> angles;                  ///< One of them is the axis.
    std::vector<std::vector<double>> levelsDb; ///< By angle.
};

/// One output as it was measured, to a twelfth of an octave. @throws Error if that was not by angle.
Directivity directivityOf(const System& system, const DesignSettings& project, const Output& output);

/// @throws Error unless the seats are angles, and hold the axis and another.
void requireAngles(std::span<const Seat> seats);

/// The measured angles of one plane, from -180 to 180 degrees. If all lie on one side, the other mirrors it.
class Orbit {
public:
    Orbit(const Directivity& directivity, bool isVertical);

    /// It has more than the axis.
    [[nodiscard]] bool isMeasured() const { return m_places.size() > 1; }
    [[nodiscard]] NumberRange reachDeg() const { return {m_anglesDeg.front(), m_anglesDeg.back()}; }
    /// Between two measured angles, the levels are interpolated in dB. Beyond the last, that one holds.
    [[nodiscard]] std::vector<double> levelsDbAt(double angleDeg) const;
    [[nodiscard]] std::span<const double> anglesDeg() const { return m_anglesDeg; }

private:
    const Directivity& m_directivity;
    std::vector<double> m_anglesDeg;
    std::vector<std::size_t> m_places; ///< Among the directivity's angles.
};

/// Each is a power average over as many of its angles as the measurements reach.
struct Spinorama {
    std::vector<double> onAxisDb;
    std::vector<double> listeningWindowDb;
    std::vector<double> earlyReflectionsDb;
    std::vector<double> soundPowerDb;
    std::vector<double>
        tabulatedPowerDb;         ///< With the standard's weights. Empty unless the circles are whole.
    std::vector<double> inRoomDb; ///< The standard's estimate.
    std::vector<double> soundPowerIndexDb;
    std::vector<double> earlyReflectionsIndexDb;
    bool hasBothPlanes = false; ///< Otherwise the loudspeaker is taken to radiate alike in both.
    double reachDeg = 0;        ///< The least of the planes' sides. The standard asks for 180.
};

Spinorama spinoramaOf(const Directivity& directivity);

} // namespace polewright
