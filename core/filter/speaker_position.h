#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace polewright {

/// In the order of the bits of WAVE's channel mask.
enum class SpeakerPosition : std::uint8_t {
    FL,
    FR,
    FC,
    LFE,
    BL,
    BR,
    FLC,
    FRC,
    BC,
    SL,
    SR,
    TC,
    TFL,
    TFC,
    TFR,
    TBL,
    TBC,
    TBR
};

/// What each channel of a sound or a device is for, where that is known.
using ChannelLayout = std::vector<std::optional<SpeakerPosition>>;

/// Sound systems and file formats number the same loudspeakers differently.
enum class ChannelOrder : std::uint8_t { Wave, Alsa, Vorbis };

/// FL, FR and so on, by the positions' values.
const std::vector<std::string>& speakerPositionNames();
const std::string& nameOf(SpeakerPosition position);
/// By those names alone, in any case.
std::optional<SpeakerPosition> speakerPositionNamed(std::string_view name);
/// What a loudspeaker's name hints at, such as "Left", "R", "Centre" or "Sub 2", in any of our languages.
std::optional<SpeakerPosition> positionSuggestedBy(std::string_view name);

/// For 1 to 8 channels. Otherwise no position is known.
ChannelLayout usualLayout(std::size_t channels, ChannelOrder order);
/// From 0. The side and the back pair stand in for each other in a layout that has only one of them.
/// @param company The positions that are looked up with it, and have the first claim to their own channels.
std::optional<std::size_t> placeIn(const ChannelLayout& layout, SpeakerPosition position,
                                   const ChannelLayout& company = {});

} // namespace polewright
