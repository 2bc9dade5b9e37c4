#include "core/filter/speaker_position.h"

#include "core/base/text.h"

#include <algorithm>
#include <array>

namespace polewright {
namespace {

using enum SpeakerPosition;

/// In lower case, without numbers: "Front-Left 2" is {"front", "left"}.
std::vector<std::string> lowerWordsOf(std::string_view name)
{
    std::vector<std::string> words(1);
    for (const char letter : toLowerAscii(name)) {
        if ((letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) > 127)
            words.back() += letter;
        else if (!words.back().empty())
            words.emplace_back();
    }
    return words;
}

std::optional<SpeakerPosition> otherSurround(SpeakerPosition position)
{
    constexpr std::array pairs{std::pair{BL, SL}, std::pair{SL, BL}, std::pair{BR, SR}, std::pair{SR, BR}};
    const auto* const pair = std::ranges::find(pairs, position, &decltype(pairs)::value_type::first);
    return pair == pairs.end() ? std::nullopt : std::optional(pair->second);
}

} // namespace

const std::vector<std::string>& speakerPositionNames()
{
    static const std::vector<std::string> names{"FL", "FR", "FC", "LFE", "BL",  "BR",  "FLC", "FRC", "BC",
                                                "SL", "SR", "TC", "TFL", "TFC", "TFR", "TBL", "TBC", "TBR"};
    return names;
}

const std::string& nameOf(SpeakerPosition position)
{
    return speakerPositionNames().at(static_cast<std::size_t>(position));
}

std::optional<SpeakerPosition> speakerPositionNamed(std::string_view name)
{
    const std::vector<std::string>& names = speakerPositionNames();
    const auto found = std::ranges::find(names, toLowerAscii(name), toLowerAscii);
    return found == names.end() ? std::nullopt
                                : std::optional(static_cast<SpeakerPosition>(found - names.begin()));
}

std::optional<SpeakerPosition> positionSuggestedBy(std::string_view name)
{
    const std::vector<std::string> words = lowerWordsOf(name);
    const auto says = [&](std::initializer_list<std::string_view> any) {
        return std::ranges::find_first_of(words, any) != words.end();
    };
    if (says({"sub", "subwoofer", "sw", "lfe", "caisson"}))
        return LFE;
    for (const std::string& word : words) {
        if (const auto position = speakerPositionNamed(word))
            return position;
    }
    const bool isLeft = says({"left", "links", "gauche"}) || words.front() == "l";
    const bool isRight = says({"right", "rechts", "droite", "droit"}) || words.front() == "r";
    if (isLeft == isRight)
        return !isLeft && says({"centre", "center", "mitte"}) ? std::optional(FC) : std::nullopt;
    if (says({"top", "height", "wide"}))
        return {};
    if (says({"back", "rear", "hinten", "arrière"}))
        return isLeft ? BL : BR;
    if (says({"side", "surround"}))
        return isLeft ? SL : SR;
    return isLeft ? FL : FR;
}

ChannelLayout usualLayout(std::size_t channels, ChannelOrder order)
{
    const bool isWave = order == ChannelOrder::Wave;
    const bool isAlsa = order == ChannelOrder::Alsa;
    const auto byOrder = [&](const ChannelLayout& wave, const ChannelLayout& alsa,
                             const ChannelLayout& vorbis) {
        if (isWave)
            return wave;
        return isAlsa ? alsa : vorbis;
    };
    switch (channels) {
    case 1:
        return {FC};
    case 2:
        return {FL, FR};
    case 3:
        return byOrder({FL, FR, FC}, {FL, FR, LFE}, {FL, FC, FR});
    case 4:
        return {FL, FR, BL, BR};
    case 5:
        return byOrder({FL, FR, FC, BL, BR}, {FL, FR, BL, BR, FC}, {FL, FC, FR, BL, BR});
    case 6:
        return byOrder({FL, FR, FC, LFE, BL, BR}, {FL, FR, BL, BR, FC, LFE}, {FL, FC, FR, BL, BR, LFE});
    case 7:
        return byOrder({FL, FR, FC, LFE, BC, SL, SR}, {FL, FR, BL, BR, FC, LFE, SL},
                       {FL, FC, FR, SL, SR, BC, LFE});
    case 8:
        return byOrder({FL, FR, FC, LFE, BL, BR, SL, SR}, {FL, FR, BL, BR, FC, LFE, SL, SR},
                       {FL, FC, FR, SL, SR, BL, BR, LFE});
    default:
        return ChannelLayout(channels);
    }
}

std::optional<std::size_t> placeIn(const ChannelLayout& layout, SpeakerPosition position,
                                   const ChannelLayout& company)
{
    auto found = std::ranges::find(layout, std::optional(position));
    if (const auto other = otherSurround(position);
        found == layout.end() && other && std::ranges::count(company, other) == 0)
        found = std::ranges::find(layout, other);
    return found == layout.end() ? std::nullopt : std::optional<std::size_t>(found - layout.begin());
}

} // namespace polewright
