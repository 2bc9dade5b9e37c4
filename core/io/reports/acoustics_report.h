#pragma once

#include "core/acoustics/room_figures.h"
#include "core/acoustics/room_modes.h"
#include "core/acoustics/subwoofer_alignment.h"
#include "core/io/reports/text_table.h"

// Room figures as tables, for the window, the report and the command line alike.
namespace polewright {

/// The first row holds the headings. A withheld value is a dash.
std::vector<TextRow> roomFigureRows(std::span<const RoomFigures> bands);
std::vector<TextRow> roomModeRows(std::span<const RoomMode> modes);

/// What a dash means.
Message withheldRemark();

struct PositionAcoustics {
    std::string name;
    std::vector<RoomFigures> bands;
    std::vector<RoomMode> modes;
};

/// The mean of their figures, and all their modes.
PositionAcoustics overPositions(std::span<const PositionAcoustics> positions);

std::string acousticsJson(std::span<const PositionAcoustics> positions, bool isSimulated);
std::string alignmentJson(const SubwooferAlignment& alignment, bool isSimulated);

} // namespace polewright
