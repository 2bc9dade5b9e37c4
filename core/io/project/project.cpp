#include "core/io/project/project.h"

#include "core/design/system/system_designer.h"

namespace polewright {

SystemFilter designedFilter(const Project& project, const Cancellation& cancellation)
{
    return SystemDesigner()
        .design(project.system.inChannelOrder(), project.settings, SystemDesigner::Seats::AsKnown,
                {cancellation})
        .filter;
}

} // namespace polewright
