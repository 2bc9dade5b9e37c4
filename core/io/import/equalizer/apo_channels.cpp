#include "core/io/import/equalizer/apo_channels.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/io/import/cells.h"
#include "core/signal/signal.h"

#include <numeric>

namespace polewright {
namespace {

constexpr std::size_t mostApoChannels = 32;

} // namespace

void ApoChannels::require(double count)
{
    if (std::isnan(count) || count < 1 || count > mostApoChannels)
        throw Error("there must be from 1 to %1 channels", mostApoChannels);
    m_count = std::max({m_count, static_cast<std::size_t>(count), std::size_t{2}});
}

std::size_t ApoChannels::placeOf(std::string_view word, bool mayBeNew)
{
    constexpr std::array names{"l", "r", "c", "lfe", "rl", "rr", "sl", "sr"};
    const std::string name = toLowerAscii(word) == "sub" ? "lfe" : toLowerAscii(word);
    const std::ptrdiff_t index = std::ranges::find(names, name) - names.begin();
    const double number =
        index < std::ssize(names) ? static_cast<double>(index + 1) : parseNumber(name).value_or(0);
    if (number >= 1 && number <= mostApoChannels) {
        require(number);
        m_namesCentre |= index == 2 || index == 3;
        m_namesBack |= number > 4 && index != 6 && index != 7;
        return static_cast<std::size_t>(number) - 1;
    }
    const auto place = static_cast<std::size_t>(std::ranges::find(m_virtual, name) - m_virtual.begin());
    if (place == m_virtual.size()) {
        if (!mayBeNew || name.empty() || name == "rc" || beginsWithNumber(name) || place == limits::channels)
            throw Error("the channel \"%1\" is not known", excerpt(word));
        m_virtual.push_back(name);
    }
    return mostApoChannels + place;
}

std::vector<std::size_t> ApoChannels::chosenBy(std::string_view list)
{
    std::vector<std::size_t> chosen;
    for (const std::string_view cell : Dialect().cellsOf(list)) {
        if (toLowerAscii(cell) == "all")
            return {};
        chosen.push_back(placeOf(cell, false));
    }
    return chosen;
}

std::vector<std::size_t> ApoChannels::allOf(std::size_t least)
{
    require(static_cast<double>(least));
    m_namesBack |= least > 6;
    std::vector<std::size_t> all(m_count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

/// "L", "0.5*L" or "-6dB*L". A lone 0, or a lone number with a point, is a constant.
std::optional<InputRoute> ApoChannels::termOf(std::string_view text)
{
    const std::size_t star = text.find('*');
    if (star == std::string_view::npos && text != "0" && !contains(text, "."))
        return InputRoute{placeOf(text, false)};
    const std::string factor = toLowerAscii(text.substr(0, star));
    const bool isDb = factor.ends_with("db");
    const double number = parseNumber(factor.substr(0, factor.size() - (isDb ? 2 : 0))).value_or(NAN);
    if (!std::isfinite(number) || (star == std::string_view::npos && (number != 0 || isDb)))
        throw Error("\"%1\" is neither a share of a channel nor silence", excerpt(text));
    if (star == std::string_view::npos)
        return std::nullopt;
    return InputRoute{placeOf(text.substr(star + 1), false), isDb ? dbToGain(number) : number};
}

ChannelPaths::Mixer ApoChannels::mixerOf(std::string_view assignments)
{
    m_hasCopy = true;
    std::vector<std::pair<std::string_view, std::vector<InputRoute>>> sums;
    for (const std::string_view assignment : split(assignments, ' ')) {
        const std::vector<std::string_view> sides = split(assignment, '=');
        if (assignment.empty())
            continue;
        if (sides.size() != 2)
            throw Error(R"("%1" is no assignment such as "L=0.5*L+0.5*R")", excerpt(assignment));
        sums.push_back({sides.front(), {}});
        for (const std::string_view text : split(sides.back(), '+')) {
            if (const std::optional<InputRoute> term = termOf(text))
                sums.back().second.push_back(*term);
        }
    }
    // Only now, since no source may be a channel that this line makes.
    ChannelPaths::Mixer mixer;
    for (const auto& [target, sum] : sums)
        mixer[placeOf(target, true)] = sum;
    return mixer;
}

SystemFilter ApoChannels::filterOf(ChannelPaths& paths) const
{
    const std::size_t named = std::max<std::size_t>(m_count, 1);
    SystemFilter filter = paths.filter(named, named, m_hasCopy);
    if (filter.others != OtherChannels::Silent)
        return filter;
    const std::size_t count =
        m_namesCentre ? std::max<std::size_t>(named, 6) : named + (named < 8 ? named % 2 : 0);
    if (count != named)
        filter = paths.filter(count, count, true);
    filter.inputs = usualLayout(count, ChannelOrder::Wave);
    if (count == 8 && !m_namesBack) { // It is 5.1, with the surrounds at the sides.
        std::erase_if(filter.channels,
                      [](const FilterChannel& own) { return own.output == 5 || own.output == 6; });
        filter.inputs.erase(filter.inputs.begin() + 4, filter.inputs.begin() + 6);
        for (FilterChannel& channel : filter) {
            channel.output -= channel.output > 6 ? 2 : 0;
            for (InputRoute& route : channel.routes)
                route.input -= route.input > 5 ? 2 : 0;
        }
    }
    for (FilterChannel& channel : filter)
        channel.position = filter.inputs[channel.output - 1];
    return filter;
}

} // namespace polewright
