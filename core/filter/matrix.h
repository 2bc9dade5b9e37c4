#pragma once

#include "core/filter/filter_channel.h"
// A matrix is a list of channels that are paths: each leads from an input to an output, where they add up.
namespace polewright {

inline bool isMatrix(std::span<const FilterChannel> channels)
{
    return !channels.empty() && channels.front().input > 0;
}

/// @pre They are a matrix.
std::size_t inputCount(std::span<const FilterChannel> paths);
/// Of a matrix; of plain channels, their number.
std::size_t outputCount(std::span<const FilterChannel> channels);

/// Mono feeds every input, and stereo a lone one.
inline bool canFeed(std::size_t soundChannels, std::span<const FilterChannel> paths)
{
    return soundChannels == inputCount(paths) || soundChannels == 1 ||
           (soundChannels == 2 && inputCount(paths) == 1);
}

/// The highest gain that an output can reach, with every input at full scale and in the worst phase.
double matrixPeakDb(std::span<const FilterChannel> paths);

/// One preamp for all, under which no output can clip.
void giveCommonPreamp(std::span<FilterChannel> paths);

/// @param name Where they come from. @throws Error if they are a matrix.
void requireNoMatrix(std::span<const FilterChannel> channels, const std::string& name);

} // namespace polewright
