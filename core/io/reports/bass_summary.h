#pragma once

#include "core/design/bass/placement.h"
#include "core/io/reports/text_table.h"

// A joint design of the bass in words and tables, for the command line, the window and the report alike.
namespace polewright {

/// How even it is, what that costs, how it holds, and how fine it may be.
std::vector<Message> remarksOn(const BassFigures& bass);

/// Untouched, equalized separately, and designed together, under a row of headings.
std::vector<TextRow> bassRows(const BassFigures& bass);

/// The designs that were chosen among, under a row of headings.
std::vector<TextRow> tradeOffRows(const BassFigures& bass);

std::vector<TextRow> placementRows(const System& system, std::span<const SubwooferPlacement> ranked);
Message placementRemark();

/// What to enter in a receiver, under a row of headings. Its distances and levels count from the reference
/// output.
std::vector<TextRow> receiverRows(const System& system, const SystemFilter& filter);
Message receiverRemark(const System& system);

} // namespace polewright
