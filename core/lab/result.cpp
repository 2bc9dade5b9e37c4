#include "core/lab/result.h"

namespace polewright {

FilterChannel labChannelOf(std::string name, ParallelFilter filter)
{
    if (!filter.isStableAndFinite())
        throw Error("No stable filter was found. Try fewer sections or another method.");
    const double preampDb = preampDbForPeak(filter.peakGainDb());
    return {std::move(name), std::move(filter), preampDb};
}

} // namespace polewright
