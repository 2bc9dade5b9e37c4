#pragma once

#include "core/base/cancellation.h"
#include "core/signal/measurement.h"

#include <array>
#include <span>

namespace polewright {

enum class BandWidth : std::uint8_t { Octave, ThirdOctave };

/// The figures of ISO 3382-1 in one band. One that the noise or the band's filter would falsify is withheld.
struct RoomFigures {
    double centreHz = 0; ///< Nominal.
    std::optional<double> edtSeconds;
    std::optional<double> t20Seconds;
    std::optional<double> t30Seconds;
    std::optional<double> c50Db;
    std::optional<double> c80Db;
    std::optional<double> d50Percent;
    std::optional<double> rangeDb; ///< From the start of the decay down to the noise.
};

/// A column of a table of them.
struct RoomFigureColumn {
    const char* name; ///< In JSON.
    const char* title;
    const char* help;
    std::optional<double> RoomFigures::* value;
    int decimals;
};

std::span<const RoomFigureColumn> roomFigureColumns();

/// For each band that the measurement covers. @throws Error for a frequency response. @throws Cancelled
std::vector<RoomFigures> roomFigures(const Measurement& position, BandWidth width,
                                     const Cancellation& cancellation = {});

/// The mean over the positions, in each band, of the values that were not withheld.
std::vector<RoomFigures> meanOverPositions(std::span<const std::vector<RoomFigures>> positions);

} // namespace polewright
