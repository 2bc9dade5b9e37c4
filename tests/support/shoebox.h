#pragma once

#include "core/design/system/system.h"

#include <array>

namespace polewright::test {

/// A rectangular room whose bass is the sum of its modes, and whose midrange is the direct sound.
class Shoebox {
public:
    /// A place as shares of the length, the width and the height.
    using Place = std::array<double, 3>;

    /// Its size and its decay follow from the seed.
    explicit Shoebox(unsigned seed, double sampleRateHz = 8000, std::size_t frames = 8192);

    [[nodiscard]] Measurement take(Role role, Place source, Place seat) const;
    /// The system with every output measured: the mains on a circle, and the subwoofers along the walls.
    [[nodiscard]] System measured(System system, std::span<const Place> seats) const;

    /// The middle and the corners of the listening area, and then four seats between those.
    static std::vector<Place> seats(std::size_t first, std::size_t count);

private:
    Place m_metres{};
    double m_decaySeconds = 0;
    double m_sampleRateHz;
    std::size_t m_frames;
};

/// So many on LFE, and no mains.
System subwoofersAlone(std::size_t count);

/// A template with so many subwoofers in place of its own.
System withSubwoofers(const char* name, std::size_t count);

} // namespace polewright::test
