#include "core/io/project/project.h"

#include "core/io/filter_file.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {

MeasuredChannel Project::Loudspeaker::channel() const
{
    return {name, mapped(positions, [](const auto& position) { return *position; })};
}

std::size_t Project::measurements() const
{
    std::size_t count = 0;
    for (const Loudspeaker& loudspeaker : loudspeakers)
        count += loudspeaker.positions.size();
    return count;
}

std::vector<MeasuredChannel> Project::channelsByOutput() const
{
    std::vector<Loudspeaker> ordered = loudspeakers;
    sortByOutput(ordered);
    return mapped(ordered, std::mem_fn(&Loudspeaker::channel));
}

SystemFilter designedFilters(const Project& project, const Cancellation& cancellation)
{
    return mapped(designPrepared(prepareChannels(project.channelsByOutput(), project.settings, cancellation),
                                 methodNamed(project.settings.method), cancellation),
                  filterChannelOf);
}

} // namespace polewright
