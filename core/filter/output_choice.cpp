#include "core/filter/output_choice.h"

#include <algorithm>

namespace polewright {

const FilterChannel* channelForOutput(std::span<const FilterChannel> channels, int output)
{
    const auto measured = std::ranges::find(channels, output, &FilterChannel::outputChannel);
    if (measured != channels.end())
        return &*measured;
    if (channels.size() == 1)
        return channels.data();
    const auto place = static_cast<std::size_t>(output - 1);
    return place < channels.size() && channels[place].outputChannel == 0 ? &channels[place] : nullptr;
}

} // namespace polewright
