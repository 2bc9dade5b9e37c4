#pragma once

#include <optional>
#include <string>

namespace polewright {

/// Parametric filters under the headings frequency, gain and Q, as REW and spreadsheets list them, rewritten
/// as "Filter" lines. Each keeps its line's number. Nothing if the text has no such headings.
std::optional<std::string> filterTableAsLines(std::string_view text);

} // namespace polewright
