#pragma once

#include "core/io/import/number_table.h"
#include "core/io/import/read_options.h"

namespace polewright {

enum class LevelUnit : std::uint8_t { Decibel, Linear, RealPart };

/// Where one curve lies in a table. Beside a real part, the third column is the imaginary one.
struct CurveColumns {
    NumberTable::Choice choice;
    std::string name;
    LevelUnit unit = LevelUnit::Decibel;
    bool isPhaseInRadians = false;
    /// The next column has no heading, and its numbers do not look like phase.
    bool isPhaseGuessedAway = false;
};

/// A column's heading in lower case, with its unit if that stands in a row of its own.
std::string headingOf(const NumberTable& table, std::size_t column);

/// Each level with its frequency and any phase: by the headings, and where there are none by the numbers.
std::vector<CurveColumns> curvesOf(const NumberTable& table, ThirdColumn third);

/// Names each curve by the nearest row of headings that tells them all apart.
void nameCurves(std::span<CurveColumns> curves, const NumberTable& table);

/// What a heading names, if that is known to be no level; else null.
const char* otherQuantityIn(const std::string& heading);
/// Whether a heading is absent, or is known to mean a level.
bool namesLevel(const std::string& heading);

} // namespace polewright
