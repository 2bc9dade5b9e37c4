#include "core/filter/engine/one_input.h"

#include "core/base/expects.h"
#include "core/filter/engine/system_engine.h"

#include <set>

namespace polewright {

SystemFilter reachedFrom(SystemFilter filter, std::size_t input)
{
    std::erase_if(filter.channels,
                  [input](const FilterChannel& channel) { return channel.gainFrom(input) == 0; });
    return filter;
}

std::vector<int> outputsIn(const SystemFilter& filter)
{
    std::set<int> outputs;
    for (const FilterChannel& channel : filter)
        outputs.insert(channel.output);
    return {outputs.begin(), outputs.end()};
}

Signal playedThrough(const SystemFilter& filter, std::size_t input, int output, Signal sound)
{
    expects(std::ranges::all_of(filter, [&](const FilterChannel& channel) {
        return channel.filter.sampleRateHz == sound.sampleRateHz;
    }));
    SystemEngine engine(filter);
    SystemEngine::Block block(filter.inputs.size());
    for (std::span rest(sound.samples); !rest.empty();) {
        const std::span part = rest.first(std::min(rest.size(), SystemEngine::mostFrames));
        std::ranges::copy(part, block.at(input).begin());
        engine.processOutput(output - 1, block, part);
        rest = rest.subspan(part.size());
    }
    return sound;
}

} // namespace polewright
