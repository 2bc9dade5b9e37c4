#include "app/cli/filter_arguments.h"

#include "core/base/text.h"
#include "core/io/filter_file.h"

namespace polewright {

Parameter filterChannelParameter()
{
    return {"--channel", "N", "Use only this channel of the filter file, for all of the sound's"};
}

std::vector<FilterChannel> readFilterArgument(const Arguments& arguments, const std::string& file)
{
    const std::size_t chosen = arguments.channel();
    std::vector<FilterChannel> channels = readPlayableFilters(pathFromUtf8(file));
    sharePreamp(channels);
    if (chosen > channels.size())
        throw Error("%1 has no channel %2. Choose one from 1 to %3.", file, chosen, channels.size());
    return arguments.has("--channel") ? std::vector{channels[chosen - 1]} : channels;
}

} // namespace polewright
