#pragma once

#include "core/filter/speaker_position.h"

#include <algorithm>

// Which loudspeaker each channel of a sound file is for.
namespace polewright {

struct OpenedSound;

/// In the file's own order: by its mask or map, or by the order that its kind prescribes.
ChannelLayout storedLayoutOf(const OpenedSound& sound);

/// What a FLAC file without a tag is taken for.
ChannelLayout flacLayout(std::size_t channels);

/// As libsndfile names the positions. It refuses a map with an unknown one.
std::vector<int> channelMapOf(const ChannelLayout& layout);

/// WAVE's, or 0 unless all positions are known, distinct and in its order.
std::uint32_t channelMaskOf(const ChannelLayout& layout);

/// For each wanted channel, its place among the given ones. Nothing unless both have the same loudspeakers.
std::vector<std::size_t> placesOfAll(const ChannelLayout& wanted, const ChannelLayout& given);

/// libsndfile writes no mask into a FLAC file, and guesses one for a WAV file that should have none.
/// @param bytes One piece of the header, as it is written at that offset.
/// @return What to write in its place, if that is where the mask belongs.
std::optional<std::string> withChannelMask(std::string_view bytes, std::uint64_t offset, std::uint32_t mask);

/// @param places For each channel of a new frame, its place in the old one. None leave the order as it is.
template <class Sample>
void reorderFrames(std::span<Sample> interleaved, std::span<const std::size_t> places)
{
    if (std::ranges::is_sorted(places))
        return;
    std::vector<Sample> old(places.size());
    for (std::size_t first = 0; first < interleaved.size(); first += places.size()) {
        std::ranges::copy(interleaved.subspan(first, places.size()), old.begin());
        for (std::size_t i = 0; i < places.size(); ++i)
            interleaved[first + i] = old[places[i]];
    }
}

} // namespace polewright
