#include "core/io/import/table_columns.h"

#include "core/base/text.h"
#include "core/signal/units.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>

namespace polewright {
namespace {

enum class ColumnRole : std::uint8_t { Unnamed, Frequency, Level, Phase, Imaginary, Other };
using ColumnValues = std::span<const double>;

bool mentions(std::string_view text, std::initializer_list<std::string_view> parts)
{
    return std::ranges::any_of(parts, [text](std::string_view part) { return contains(text, part); });
}

/// Whether one of the words stands by itself.
bool hasWord(std::string text, std::initializer_list<std::string_view> words)
{
    std::ranges::replace_if(
        text, [](unsigned char c) { return c > 0 && c < 128 && (c < 'a' || c > 'z'); }, ' ');
    return std::ranges::any_of(split(text, ' '),
                               [&](std::string_view word) { return std::ranges::count(words, word) > 0; });
}

ColumnRole roleByName(const std::string& name)
{
    const bool isDecibel = contains(name, "db");
    if (name.empty())
        return ColumnRole::Unnamed;
    if (mentions(name, {"phas", "fase", "faza"}))
        return isDecibel || hasWord(name, {"out", "inverted", "reversed"}) || name.starts_with("in ") ||
                       mentions(name, {" in phase", "in-phase"})
                   ? ColumnRole::Level
                   : ColumnRole::Phase;
    if (!isDecibel && (mentions(name, {"freq", "fréq", "frek", "frec"}) || hasWord(name, {"hz", "khz", "f"})))
        return ColumnRole::Frequency;
    if (contains(name, "%") || otherQuantityIn(name) != nullptr)
        return ColumnRole::Other;
    if (hasWord(name, {"im", "imag", "imaginary"}))
        return ColumnRole::Imaginary;
    // With a number, such as 30°, it is the level in a direction.
    const bool isAngle =
        mentions(name, {"deg", "°"}) || hasWord(name, {"rad", "radians", "grad", "angle", "arg", "phi"});
    return isAngle && !isDecibel && name.find_first_of("0123456789") == std::string::npos ? ColumnRole::Phase
                                                                                          : ColumnRole::Level;
}

bool couldBeFrequencies(ColumnValues values)
{
    return values.size() >= 2 && std::ranges::min(values) >= 0 &&
           std::ranges::max(values) > 3 * std::ranges::min(values) &&
           (std::ranges::is_sorted(values) || std::ranges::is_sorted(values, std::greater{}));
}

bool repeatsFrequencies(ColumnValues values, ColumnValues frequencies)
{
    if (!couldBeFrequencies(values) || frequencies.empty())
        return false;
    const double ratio = std::ranges::max(values) / std::ranges::max(frequencies);
    return ratio > 0.25 && ratio < 4;
}

bool countsRows(const NumberTable& table)
{
    const ColumnValues first = table.sample[0];
    return table.columns() > 2 && first.size() > 2 && (first[0] == 0 || first[0] == 1) &&
           first[2] - first[1] == first[1] - first[0] && couldBeFrequencies(table.sample[1]) &&
           std::ranges::max(table.sample[1]) > 150;
}

bool wrapsAt(ColumnValues values, double halfTurn)
{
    const auto isWrap = [halfTurn](double a, double b) { return std::abs(a - b) > 1.5 * halfTurn; };
    return std::ranges::adjacent_find(values, isWrap) != values.end() &&
           std::ranges::all_of(values,
                               [halfTurn](double value) { return std::abs(value) < 1.01 * halfTurn; });
}

/// A second curve follows the first, or lies near it as sound levels do. A coherence stays within 0 and 1.
bool looksLikePhase(ColumnValues values, ColumnValues levels)
{
    if (values.size() != levels.size() || values.size() < 8 || wrapsAt(values, 180) || wrapsAt(values, pi))
        return true;
    const auto [lowest, highest] = std::ranges::minmax(values);
    const auto count = static_cast<double>(values.size());
    const double meanLevel = std::reduce(levels.begin(), levels.end()) / count;
    const double meanGap = std::reduce(values.begin(), values.end()) / count - meanLevel;
    double levelSpread = 0;
    double gapSpread = 0;
    for (std::size_t i = 0; i < values.size(); ++i) {
        levelSpread += std::abs(levels[i] - meanLevel) / count;
        gapSpread += std::abs(values[i] - levels[i] - meanGap) / count;
    }
    const bool follows = gapSpread < 0.6 * levelSpread && std::abs(meanGap) < 30;
    const bool isSoundLevel = lowest > 20 && std::abs(meanGap) < 15 && gapSpread < 10;
    return !follows && !isSoundLevel && (lowest < 0 || highest > 1 || lowest == highest);
}

/// With a frequency among them, whose place decides the rest.
std::vector<ColumnRole> rolesOf(const NumberTable& table)
{
    std::vector<ColumnRole> roles(table.columns());
    for (std::size_t column = 0; column < roles.size(); ++column)
        roles[column] = roleByName(headingOf(table, column));
    // A title with as many words as there are columns is no row of headings.
    const auto isTelling = [](ColumnRole role) {
        return role == ColumnRole::Frequency || role == ColumnRole::Phase;
    };
    if (table.dialect.separator == ' ' && std::ranges::none_of(roles, isTelling) &&
        !contains(headingOf(table, 1), "db"))
        std::ranges::fill(roles, ColumnRole::Unnamed);

    std::size_t first = roles[0] != ColumnRole::Frequency && countsRows(table) ? 1 : 0;
    for (std::size_t column = roles.size(); column-- > 0;) {
        if (roles[column] == ColumnRole::Frequency &&
            (column == 0 || couldBeFrequencies(table.sample[column])))
            first = column;
        else if (roles[column] == ColumnRole::Frequency)
            roles[column] = ColumnRole::Level;
    }
    if (first > 0 && first + 1 < roles.size())
        std::fill_n(roles.begin(), first, ColumnRole::Other);
    roles[first] = ColumnRole::Frequency;
    for (std::size_t column = first + 1; column < roles.size(); ++column) {
        if (table.sample[column].empty())
            roles[column] = ColumnRole::Other;
        else if (column > first + 1 && column + 1 < roles.size() &&
                 repeatsFrequencies(table.sample[column], table.sample[first]))
            roles[column] = ColumnRole::Frequency;
    }
    return roles;
}

LevelUnit unitOf(const std::string& name)
{
    if (contains(name, "db"))
        return LevelUnit::Decibel;
    if (hasWord(name, {"re", "real"}))
        return LevelUnit::RealPart;
    return mentions(name, {"(pa)", "[pa]", "(v)", "[v]", "(lin", "[lin"}) ? LevelUnit::Linear
                                                                          : LevelUnit::Decibel;
}

/// Gives the curve the column beside its level, if that is its phase.
void findPhase(CurveColumns& curve, std::vector<ColumnRole>& roles, const NumberTable& table,
               ThirdColumn third)
{
    const std::size_t level = curve.choice.second;
    const bool isBefore = level > 0 && roles[level - 1] == ColumnRole::Phase;
    const std::size_t next = isBefore ? level - 1 : level + 1;
    const ColumnRole role = next < roles.size() ? roles[next] : ColumnRole::Frequency;
    if (curve.unit == LevelUnit::RealPart && role != ColumnRole::Imaginary)
        curve.unit = LevelUnit::Decibel;
    if (role == ColumnRole::Frequency || table.sample[next].empty())
        return;
    bool isPhase = role == ColumnRole::Phase || role == ColumnRole::Imaginary;
    if (role == ColumnRole::Unnamed) {
        const bool endsItsGroup = level == curve.choice.first + 1 &&
                                  (next + 1 == roles.size() || roles[next + 1] == ColumnRole::Frequency);
        isPhase = endsItsGroup ? looksLikePhase(table.sample[next], table.sample[level])
                               : wrapsAt(table.sample[next], 180);
        isPhase = isPhase || (endsItsGroup && contains(toLowerAscii(table.lastHeaderLine()), "phas"));
        curve.isPhaseGuessedAway = endsItsGroup && !isPhase && third == ThirdColumn::Auto;
    }
    if (third == ThirdColumn::Auto ? isPhase : third == ThirdColumn::Phase) {
        curve.choice.third = next;
        curve.isPhaseInRadians = hasWord(headingOf(table, next), {"rad", "radians"}) ||
                                 (role == ColumnRole::Unnamed && wrapsAt(table.sample[next], pi));
        roles[next] = ColumnRole::Other;
    } else if (third == ThirdColumn::Level && !isBefore) {
        roles[next] = ColumnRole::Level;
    }
}

} // namespace

const char* otherQuantityIn(const std::string& heading)
{
    const bool isDecibel = contains(heading, "db");
    const auto isAbbreviated = [&](std::initializer_list<std::string_view> words) {
        return !isDecibel && hasWord(heading, words);
    };
    if (mentions(heading, {"ohm", "imped", "impéd", "Ω", "|z|"}) ||
        (!isDecibel && hasWord(heading.substr(0, 2), {"z"})))
        return translatable("an impedance");
    if (mentions(heading, {"delay", "laufzeit", "(ms)", "[ms]"}) || isAbbreviated({"gd"}))
        return translatable("a group delay or another time");
    if (mentions(heading, {"coher", "cohér", "kohär"}) || isAbbreviated({"msc", "coh"}))
        return translatable("a coherence");
    if (mentions(heading, {"rt60", "(s)", "[s]"}) || isAbbreviated({"edt"}))
        return translatable("a decay time");
    return contains(heading, "thd") ? translatable("distortion") : nullptr;
}

bool namesLevel(const std::string& heading)
{
    return heading.empty() || beginsWithNumber(heading) || unitOf(heading) != LevelUnit::Decibel ||
           mentions(heading, {"db",    "spl",    "level", "mag",     "amp",     "gain",   "raw",  "resp",
                              "pegel", "betrag", "nive",  "livello", "target",  "offset", "sens", "corr",
                              "data",  "value",  "left",  "right",   "average", "°"});
}

std::string headingOf(const NumberTable& table, std::size_t column)
{
    if (table.headings.empty())
        return {};
    const auto isUnit = [](const std::string& cell) {
        return cell.empty() ||
               (cell.size() <= 10 &&
                (contains(cell, "°") ||
                 hasWord(toLowerAscii(cell), {"hz", "khz", "db", "dbspl", "dbfs", "dbr", "dbv", "deg",
                                              "degrees", "grad", "rad", "s", "ms", "pa", "v"})));
    };
    const bool hasUnitRow = table.headings.size() > 1 && std::ranges::all_of(table.headings[0], isUnit) &&
                            isUnit(table.headings[1][0]) == table.headings[1][0].empty();
    return toLowerAscii(
        trim((hasUnitRow ? table.headings[1][column] + ' ' : "") + table.headings[0][column]));
}

std::vector<CurveColumns> curvesOf(const NumberTable& table, ThirdColumn third)
{
    std::vector<ColumnRole> roles = rolesOf(table);
    std::size_t frequency = std::ranges::find(roles, ColumnRole::Frequency) - roles.begin();
    std::vector<CurveColumns> curves;
    for (std::size_t column = 0; column < roles.size(); ++column) {
        if (roles[column] == ColumnRole::Frequency) {
            frequency = column;
        } else if (roles[column] == ColumnRole::Level || roles[column] == ColumnRole::Unnamed) {
            curves.push_back({{frequency, column}, {}, unitOf(headingOf(table, column))});
            findPhase(curves.back(), roles, table, third);
        }
    }
    for (CurveColumns& curve : curves)
        curve.choice.mayHaveGaps = curves.size() > 1;
    nameCurves(curves, table);
    return curves;
}

void nameCurves(std::span<CurveColumns> curves, const NumberTable& table)
{
    for (const std::vector<std::string>& row : table.headings) {
        const auto labelOf = [&](const CurveColumns& curve) {
            return row[curve.choice.second].empty() ? row[curve.choice.first] : row[curve.choice.second];
        };
        std::set<std::string> labels{""};
        if (std::ranges::all_of(
                curves, [&](const CurveColumns& curve) { return labels.insert(labelOf(curve)).second; })) {
            for (CurveColumns& curve : curves)
                curve.name = labelOf(curve);
            return;
        }
    }
}

} // namespace polewright
