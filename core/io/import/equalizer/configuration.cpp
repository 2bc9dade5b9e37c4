#include "core/io/import/equalizer/configuration.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/refit/curve_fit.h"
#include "core/io/import/cells.h"

#include <algorithm>
#include <array>
#include <utility>

namespace polewright {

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

std::optional<double> EqualizerCommand::conditionRateHz() const
{
    const auto rateHz = parseNumber(trim(rest.substr(rest.rfind('=') + 1)));
    const bool isOnRate =
        rest.starts_with("sampleRate") && std::ranges::count(rest, '=') == 2 && contains(rest, "==");
    return isOnRate && rateHz && limits::isSampleRate(*rateHz) ? rateHz : std::nullopt;
}

bool EqualizerConfiguration::isActive() const
{
    return m_branches.empty() || m_branches.back() == Branch::Active;
}

bool EqualizerConfiguration::isToldRate(double rateHz)
{
    const bool isThisOne = rateHz == m_paths.sampleRateHz();
    isAtToldRate |= isThisOne;
    if (!isThisOne)
        otherRatesHz.push_back(rateHz);
    return isThisOne;
}

bool EqualizerConfiguration::holds(const EqualizerCommand& condition)
{
    if (const std::optional<double> rateHz = condition.conditionRateHz())
        return isToldRate(*rateHz);
    if (condition.rest.starts_with("stage != \"capture"))
        return true;
    // The device is taken to have the channels that are asked for.
    const std::string_view rest = condition.rest;
    const std::size_t sign = std::min(rest.find_first_of("<>="), rest.size());
    const std::string_view comparison = rest.substr(sign, rest.find_first_not_of("<>=", sign) - sign);
    const std::optional<double> count = parseNumber(trim(rest.substr(sign + comparison.size())));
    const std::string_view variable = trim(rest.substr(0, sign));
    if (!count || (variable != "outputChannelCount" && variable != "inputChannelCount") ||
        (comparison != "<" && comparison != ">=" && comparison != "=="))
        throw Error("only a condition such as \"sampleRate == 48000\" can be imported");
    m_channels.require(*count);
    return comparison != "<";
}

void EqualizerConfiguration::takeBranch(const EqualizerCommand& command)
{
    if (command.name == "if")
        m_branches.push_back(isActive() ? Branch::Waiting : Branch::Done);
    if (m_branches.empty())
        throw Error("no \"If\" comes before it");
    if (command.name == "endif")
        m_branches.pop_back();
    else if (m_branches.back() != Branch::Waiting)
        m_branches.back() = Branch::Done;
    else if (command.name == "else" || holds(command))
        m_branches.back() = Branch::Active;
}

std::optional<std::filesystem::path> EqualizerConfiguration::takeLine(std::string_view line,
                                                                      const std::filesystem::path& path)
{
    const EqualizerCommand command(line);
    const auto& [name, rest] = command;
    requireUnderstood(line, name, rest);
    if (command.isCondition() || name == "else" || name == "endif")
        takeBranch(command);
    if (!isActive())
        return std::nullopt;
    const bool hasColon = contains(line, ":");
    if (name == "vstplugin" || name == "loudnesscorrecti")
        throw Error("\"%1\" cannot be imported", excerpt(trim(line.substr(0, line.find(':')))));
    if (name == "include" && hasColon)
        return m_files.find(rest, path);
    if (name == "convolution" && hasColon)
        takeConvolution(m_files.find(rest, path));
    else if (name == "copy")
        m_paths.mix(m_channels.mixerOf(rest));
    else if (name == "channel")
        chosen = m_channels.chosenBy(rest);
    else if (command.isFilter() || name == "preamp" || name == "delay" || name == "graphiceq")
        takeEffect(name, rest);
    return std::nullopt;
}

/// The file's channels go to the chosen ones in turn. One at another rate is passed over.
void EqualizerConfiguration::takeConvolution(const std::filesystem::path& file)
{
    const auto& [rateHz, responses] = m_files.responsesIn(file);
    if (!isToldRate(rateHz))
        return;
    std::vector<std::size_t> channels = chosen;
    if (channels.empty() && responses.size() == 1)
        m_paths.convolve({}, responses.front());
    else if (channels.empty())
        channels = m_channels.allOf(responses.size());
    for (std::size_t i = 0; i < channels.size(); ++i)
        m_paths.convolve({&channels[i], 1}, responses[i % responses.size()]);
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
    if (name == "device" && rest != "all" && m_paths.hasFilters())
        throw Error("it begins the filters of another device, and a file can hold those of one");
}

void EqualizerConfiguration::add(const FilterLine& line)
{
    hasRaw = hasRaw || line.isRaw;
    hasCornerShelf = hasCornerShelf || line.isByCorner;
    m_paths.add(chosen, line);
}

void EqualizerConfiguration::takeEffect(const std::string& name, std::string_view rest)
{
    if (name == "filter") {
        if (const std::optional<FilterLine> line = parseFilterLine(rest, m_paths.sampleRateHz(), m_isFromRew))
            add(*line);
        return;
    }
    if (name == "graphiceq") {
        takeGraphic(rest);
        return;
    }
    const double number =
        numberWithEitherMark(rest.substr(0, rest.find_first_not_of("0123456789+-.,"))).value_or(NAN);
    if (!std::isfinite(number) || (name == "delay" ? number < 0 : number > 200))
        throw Error("it has no number that a %1 could be", name);
    if (name == "preamp")
        m_paths.amplify(chosen, dbToGain(number));
    else
        m_paths.delay(chosen, contains(rest, "samples") ? 1000 * number / m_paths.sampleRateHz() : number);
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
    const CurveFit fit = fittedToCurve(frequenciesHz, levelsDb, m_paths.sampleRateHz());
    remarks.emplace_back("Its curve is followed by %1 sections, within %2 dB.", fit.filter.sections.size(),
                         formatFixed(fit.worstDb, 2));
    for (const BiquadRow& row : cascadeOf(fit.filter))
        add({row});
}

} // namespace polewright
