#include "core/io/import/equalizer/configuration.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/refit/curve_fit.h"
#include "core/io/import/cells.h"

#include <algorithm>
#include <array>
#include <utility>

namespace polewright {
namespace {

constexpr std::size_t mostImportedChannels = 32;

} // namespace

EqualizerCommand::EqualizerCommand(std::string_view line)
{
    line = trim(line);
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    line = line.substr(0, line.find_last_not_of("\t;,\"") + 1);
    name = toLowerAscii(line.substr(0, std::min(line.find_first_of(" \t:0123456789"), std::size_t{16})));
    if (const std::size_t colon = line.find(':'); colon != std::string_view::npos)
        rest = trim(line.substr(colon + 1));
}

bool EqualizerCommand::isFilter() const
{
    const std::string state = toLowerAscii(rest.substr(0, 3));
    return name == "filter" && (trim(state) == "on" || state == "off");
}

double EqualizerCommand::conditionRateHz() const
{
    const auto rateHz = parseNumber(trim(rest.substr(rest.rfind('=') + 1)));
    if (!rest.starts_with("sampleRate") || !contains(rest, "==") || !rateHz || !limits::isSampleRate(*rateHz))
        throw Error("only a condition such as \"sampleRate == 48000\" can be imported");
    return *rateHz;
}

void EqualizerConfiguration::takeLine(std::string_view line)
{
    const EqualizerCommand command(line);
    const auto& [name, rest] = command;
    requireUnderstood(line, name, rest);
    if (command.isCondition())
        m_isActive = command.conditionRateHz() == m_sampleRateHz;
    else if (name == "endif")
        m_isActive = true;
    else if (name == "else" || name == "include" || name == "convolution" || name == "copy" ||
             name == "vstplugin")
        throw Error("\"%1\" cannot be imported", name);
    else if (m_isActive && name == "channel")
        choose(rest);
    else if (m_isActive && (command.isFilter() || name == "preamp" || name == "delay" || name == "graphiceq"))
        takeEffect(name, rest);
}

void EqualizerConfiguration::takeMiniDspLine(std::string_view line)
{
    const std::string text = toLowerAscii(line.substr(0, line.find_last_not_of(" \t,;\"") + 1));
    constexpr std::array names{"b0", "b1", "b2", "a1", "a2"};
    const std::size_t equals = contains(text, "=") ? text.find('=') : text.find_first_of("\t;", 1);
    if (equals == std::string::npos || text.starts_with("sep=") ||
        (!contains(text, "=") && trim(text.substr(0, equals)).size() != 2))
        return;
    const std::optional<double> number = numberWithEitherMark(text.substr(equals + 1));
    if (!trim(text.substr(0, equals)).ends_with(names.at(m_coefficients.size())) || !number ||
        !std::isfinite(*number))
        throw Error("it should give %1 as a number", names.at(m_coefficients.size()));
    m_coefficients.push_back(*number);
    if (m_coefficients.size() == names.size()) {
        const std::vector<double> c = std::exchange(m_coefficients, {});
        add({.row = {c[0], c[1], c[2], -c[3], -c[4]}, .isRaw = true});
    }
}

/// Equalizer APO passes over what it does not know, but here that would lose filters unseen.
void EqualizerConfiguration::requireUnderstood(std::string_view line, std::string_view name,
                                               std::string_view rest) const
{
    if (name != "filter" && rest.starts_with("ON ") && !isCommentOrBlank(line))
        throw Error("it looks like a filter, but does not begin with \"Filter\"");
    if (m_graphics > 0 && beginsWithNumber(line))
        throw Error("a graphic curve must stand on one line");
    if (name == "device" && !channels.front().rows.empty())
        throw Error("it begins the filters of another device, and a file can hold those of one");
}

void EqualizerConfiguration::choose(std::string_view list)
{
    constexpr std::array names{"l", "r", "c", "lfe", "rl", "rr", "sl", "sr"};
    m_chosen.clear();
    for (const std::string_view cell : Dialect().cellsOf(list)) {
        const std::string name = toLowerAscii(cell) == "sub" ? "lfe" : toLowerAscii(cell);
        const std::ptrdiff_t index = std::ranges::find(names, name) - names.begin();
        const double number =
            index < std::ssize(names) ? static_cast<double>(index + 1) : parseNumber(name).value_or(0);
        if (name == "all") {
            m_chosen.clear();
            return;
        }
        if (std::isnan(number) || number < 1 || number > mostImportedChannels)
            throw Error("the channel \"%1\" is not known", excerpt(cell));
        m_chosen.push_back(static_cast<std::size_t>(number) - 1);
        channels.resize(std::max({channels.size(), m_chosen.back() + 1, std::size_t{2}}), m_common);
    }
}

void EqualizerConfiguration::change(const std::function<void(ChannelLines&)>& edit)
{
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (m_chosen.empty() || std::ranges::count(m_chosen, i) > 0)
            edit(channels[i]);
    }
    if (m_chosen.empty())
        edit(m_common);
}

void EqualizerConfiguration::add(const FilterLine& line)
{
    if (!line.row.isStable() || !std::isfinite(line.row.b0 + line.row.b1 + line.row.b2))
        throw Error("the filter is unstable or not finite");
    hasRaw = hasRaw || line.isRaw;
    hasCornerShelf = hasCornerShelf || line.isByCorner;
    change([&](ChannelLines& channel) {
        if (channel.rows.size() == limits::sections)
            throw Error("there are more filters than the limit of %1 sections", limits::sections);
        if (line.row != BiquadRow())
            channel.rows.push_back(line.row);
        if (line.parametric)
            channel.parametric.push_back(*line.parametric);
    });
}

void EqualizerConfiguration::takeEffect(const std::string& name, std::string_view rest)
{
    if (name == "filter") {
        if (const std::optional<FilterLine> line = parseFilterLine(rest, m_sampleRateHz, m_isFromRew))
            add(*line);
        return;
    }
    if (name == "graphiceq") {
        takeGraphic(rest);
        return;
    }
    const double number =
        numberWithEitherMark(rest.substr(0, rest.find_first_not_of("0123456789+-.,"))).value_or(NAN);
    if (!std::isfinite(number) || (name == "delay" ? number < 0 : std::abs(number) > 200))
        throw Error("it has no number that a %1 could be", name);
    change([&](ChannelLines& channel) {
        if (name == "preamp")
            channel.preampDb = channel.preampDb.value_or(0) + number;
        else
            channel.delayMs += contains(rest, "samples") ? 1000 * number / m_sampleRateHz : number;
    });
}

void EqualizerConfiguration::takeGraphic(std::string_view list)
{
    std::vector<std::pair<double, double>> points;
    for (const std::string_view pair : split(list, ';')) {
        const Cells cells = Dialect().cellsOf(pair);
        if (cells.empty())
            continue;
        const double number = numberWithEitherMark(cells[0]).value_or(NAN);
        const bool isGrouped = !points.empty() && number < points.back().first && cells[0].size() > 4 &&
                               cells[0].find_first_of(".,") == cells[0].size() - 4;
        points.emplace_back(isGrouped ? 1000 * number : number,
                            numberWithEitherMark(cells.back()).value_or(NAN));
        if (cells.size() != 2 || !Band{0, 1e6}.contains(points.back().first) ||
            !Band{-100, 60}.contains(points.back().second))
            throw Error("\"%1\" is not a frequency and a gain", excerpt(trim(pair)));
    }
    std::ranges::sort(points);
    std::vector<double> frequenciesHz;
    std::vector<double> levelsDb;
    for (const auto& [frequencyHz, levelDb] : points) {
        if (frequencyHz > (frequenciesHz.empty() ? 0.1 : 1.0001 * frequenciesHz.back())) {
            frequenciesHz.push_back(frequencyHz);
            levelsDb.push_back(levelDb);
        }
    }
    if (frequenciesHz.empty() || ++m_graphics > 8)
        throw Error("it has no points, or is one curve too many");
    const CurveFit fit = fittedToCurve(frequenciesHz, levelsDb, m_sampleRateHz);
    remarks.emplace_back("Its curve is followed by %1 sections, within %2 dB.", fit.filter.sections.size(),
                         formatFixed(fit.worstDb, 2));
    for (const BiquadRow& row : cascadeOf(fit.filter))
        add({row});
}

} // namespace polewright
