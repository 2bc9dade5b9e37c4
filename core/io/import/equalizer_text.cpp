#include "core/io/import/equalizer_text.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/base/utf8.h"
#include "core/design/refit/curve_fit.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/io/import/cells.h"
#include "core/io/import/filter_line.h"
#include "core/signal/curve.h"

#include "core/io/import/filter_table.h"
#include <functional>
#include <utility>

namespace polewright {
namespace {

constexpr std::size_t mostImportedChannels = 32;

/// "Filter 3: ON ..." as its first word in lower case, and what follows the colon.
std::pair<std::string, std::string_view> commandOf(std::string_view line)
{
    line = trim(line);
    line.remove_prefix(line.starts_with('"') ? 1 : 0);
    line = line.substr(0, line.find_last_not_of("\t;,\"") + 1);
    const std::size_t colon = line.find(':');
    const std::string_view name =
        line.substr(0, std::min(line.find_first_of(" \t:0123456789"), std::size_t{16}));
    return {toLowerAscii(name), colon == std::string_view::npos ? "" : trim(line.substr(colon + 1))};
}

bool isFilterCommand(const std::pair<std::string, std::string_view>& command)
{
    const std::string state = toLowerAscii(command.second.substr(0, 3));
    return command.first == "filter" && (trim(state) == "on" || state == "off");
}

/// What the lines ask of one channel.
struct ChannelLines {
    BiquadRows rows;
    std::vector<ParametricFilter> parametric;
    std::optional<double> preampDb;
    double delayMs = 0;
};

/// Follows a configuration line by line. Its members throw Error with the cause alone.
class Configuration {
public:
    Configuration(double sampleRateHz, bool isFromRew) : m_sampleRateHz(sampleRateHz), m_isFromRew(isFromRew)
    {
    }

    void takeLine(std::string_view line)
    {
        const auto command = commandOf(line);
        const auto& [name, rest] = command;
        requireUnderstood(line, name, rest);
        if (name == "if" || name == "elseif")
            m_isActive = conditionRateHz(rest) == m_sampleRateHz;
        else if (name == "endif")
            m_isActive = true;
        else if (name == "else" || name == "include" || name == "convolution" || name == "copy" ||
                 name == "vstplugin")
            throw Error("\"%1\" cannot be imported", name);
        else if (m_isActive && name == "channel")
            choose(rest);
        else if (m_isActive &&
                 (isFilterCommand(command) || name == "preamp" || name == "delay" || name == "graphiceq"))
            takeEffect(name, rest);
    }

    /// "biquad1," and then "b0=1.0," and so on, with the feedback negated.
    void takeMiniDspLine(std::string_view line)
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

    static double conditionRateHz(std::string_view condition)
    {
        const auto rateHz = parseNumber(trim(condition.substr(condition.rfind('=') + 1)));
        if (!condition.starts_with("sampleRate") || !contains(condition, "==") || !rateHz ||
            !limits::isSampleRate(*rateHz))
            throw Error("only a condition such as \"sampleRate == 48000\" can be imported");
        return *rateHz;
    }

    [[nodiscard]] bool isInMidBiquad() const { return !m_coefficients.empty(); }

    std::vector<ChannelLines> channels{1};
    std::vector<Message> remarks;
    bool hasRaw = false;
    bool hasCornerShelf = false;

private:
    /// Equalizer APO passes over what it does not know, but here that would lose filters unseen.
    void requireUnderstood(std::string_view line, std::string_view name, std::string_view rest) const
    {
        if (name != "filter" && rest.starts_with("ON ") && !isCommentOrBlank(line))
            throw Error("it looks like a filter, but does not begin with \"Filter\"");
        if (m_graphics > 0 && beginsWithNumber(line))
            throw Error("a graphic curve must stand on one line");
        if (name == "device" && !channels.front().rows.empty())
            throw Error("it begins the filters of another device, and a file can hold those of one");
    }

    void choose(std::string_view list)
    {
        constexpr std::array names{"l", "r", "c", "lfe", "rl", "rr", "sl", "sr"};
        m_chosen.clear();
        for (const std::string_view cell : Dialect().cellsOf(list)) {
            const std::string name = toLowerAscii(cell) == "sub" ? "lfe" : toLowerAscii(cell);
            const auto* const found = std::ranges::find(names, name);
            const double number = found != names.end() ? static_cast<double>(found - names.begin() + 1)
                                                       : parseNumber(name).value_or(0);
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

    void change(const std::function<void(ChannelLines&)>& edit)
    {
        for (std::size_t i = 0; i < channels.size(); ++i) {
            if (m_chosen.empty() || std::ranges::count(m_chosen, i) > 0)
                edit(channels[i]);
        }
        if (m_chosen.empty())
            edit(m_common);
    }

    void add(const FilterLine& line)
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

    void takeEffect(const std::string& name, std::string_view rest)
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

    void takeGraphic(std::string_view list)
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
        remarks.emplace_back("Its curve is followed by %1 sections, within %2 dB.",
                             fit.filter.sections.size(), formatFixed(fit.worstDb, 2));
        for (const BiquadRow& row : cascadeOf(fit.filter))
            add({row});
    }

    double m_sampleRateHz;
    bool m_isFromRew;
    bool m_isActive = true;
    std::vector<std::size_t> m_chosen; ///< Empty for all.
    ChannelLines m_common;             ///< What a channel has that is not named until later.
    std::vector<double> m_coefficients;
    std::size_t m_graphics = 0;
};

FilterChannel channelOfLines(const ChannelLines& lines, double sampleRateHz)
{
    FilterChannel channel{.filter = parallelFormOf(lines.rows, sampleRateHz), .delayMs = lines.delayMs};
    if (channel.filter.isStableAndFinite())
        channel.preampDb = lines.preampDb ? *lines.preampDb : preampDbForPeak(channel.filter.peakGainDb());
    if (lines.parametric.size() >= lines.rows.size())
        channel.parametric = lines.parametric;
    return channel;
}

/// Runs the function for each line, and puts the place before its complaint.
void forEachLine(Lines lines, const std::filesystem::path& path,
                 const std::function<void(std::string_view)>& take)
{
    for (std::size_t i = 0; i < lines.size(); ++i) {
        try {
            take(lines[i]);
        } catch (const Error& error) {
            throw Error("%1, line %2: %3. Mend or remove that line.", path, i + 1, error.what());
        }
    }
}

} // namespace

std::optional<Message> equalizerKindOf(std::string_view text)
{
    const std::string head = toLowerAscii(text.substr(0, 16'384));
    for (const std::string_view line : split(head, '\n')) {
        const auto command = commandOf(line);
        if (isFilterCommand(command))
            return Message(contains(head, "filter settings") ? "REW filter settings"
                                                             : "parametric filters for Equalizer APO");
        if (command.first == "graphiceq")
            return Message("graphic gains for Equalizer APO");
        if (command.first == "biquad" && contains(head, "b0"))
            return Message("miniDSP biquads");
    }
    if (filterTableAsLines(head))
        return Message("a table of parametric filters");
    if (trim(head).starts_with('{') && (contains(head, "polewright-filter") || contains(head, "\"fir\"")))
        return Message("a Polewright filter file");
    return std::nullopt;
}

ImportedEqualizer parseEqualizerText(std::string text, std::optional<double> givenRateHz,
                                     std::optional<double> wantedRateHz, const std::filesystem::path& path)
{
    text = withPlainSigns(std::move(text));
    const std::optional<Message> kind = equalizerKindOf(text);
    if (!kind)
        throw Error(
            "%1 holds no filters. Give REW filter settings, an Equalizer APO file or miniDSP biquads.", path);
    const std::optional<std::string> table = filterTableAsLines(text);
    const std::vector<std::string_view> lines = split(table ? *table : text, '\n');
    std::vector<double> toldRatesHz;
    bool isMiniDsp = false;
    forEachLine(lines, path, [&](std::string_view line) {
        const auto [name, rest] = commandOf(line);
        isMiniDsp = isMiniDsp || name == "biquad";
        if (name == "if" || name == "elseif")
            toldRatesHz.push_back(Configuration::conditionRateHz(rest));
    });
    double rateHz = givenRateHz.value_or(wantedRateHz.value_or(48'000));
    if (!toldRatesHz.empty() && std::ranges::count(toldRatesHz, rateHz) == 0)
        rateHz = toldRatesHz.front();
    Configuration configuration(rateHz,
                                table || contains(toLowerAscii(text.substr(0, 1000)), "filter settings"));
    forEachLine(lines, path, [&](std::string_view line) {
        isMiniDsp ? configuration.takeMiniDspLine(line) : configuration.takeLine(line);
    });
    if (configuration.isInMidBiquad())
        throw Error("%1 is cut off in its last biquad. Copy or export it again.", path);

    ImportedEqualizer imported{
        mapped(configuration.channels, [&](const ChannelLines& own) { return channelOfLines(own, rateHz); }),
        *kind, configuration.remarks};
    if (configuration.hasRaw && !givenRateHz && toldRatesHz.empty()) {
        if (!wantedRateHz)
            throw AmbiguousFile(
                "%1 holds coefficients, but not the sample rate that they are made for. Give it with "
                "--input-rate: most miniDSPs run at 96000 Hz.",
                path);
        imported.remarks.emplace_back(
            "It does not tell the rate that its coefficients are made for, so %1 Hz is assumed. "
            "If that is wrong, give --input-rate.",
            rateHz);
    }
    if (configuration.hasCornerShelf)
        imported.remarks.emplace_back(
            "Its LS and HS shelves are read by their corner frequency, as Equalizer APO plays them. "
            "If their centre is meant, write LSC and HSC.");
    for (std::size_t i = 0; i < imported.channels.size(); ++i)
        imported.channels[i].name = asValidUtf8(toUtf8(path.stem())) +
                                    (imported.channels.size() > 1 ? ' ' + std::to_string(i + 1) : "");
    return imported;
}

} // namespace polewright
