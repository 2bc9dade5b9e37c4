#pragma once

#include "core/filter/system_filter.h"

namespace polewright {

/// A filter as it runs on one sound.
struct FittedFilter {
    SystemFilter filter; ///< Its inputs are the sound's channels, and all that is played has its route.
    std::vector<Message> warnings;
};

/// The one place that says which channel of a sound feeds which input:
/// - by position, where both name theirs; otherwise by order;
/// - mono feeds every input but LFE, and a lone input gets the mean of a stereo pair;
/// - independent channels stay in their places, or by rank in a sound that has just as many.
/// @param soundName For messages. @throws Error if the sound's channels cannot be told apart for it.
FittedFilter fitToSound(const SystemFilter& filter, const ChannelLayout& sound, const Message& soundName);

} // namespace polewright
