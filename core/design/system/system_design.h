#pragma once

#include "core/design/drivers/driver_figures.h"
#include "core/design/equalizer.h"
#include "core/design/sum/joint_figures.h"
#include "core/design/sum/sum_alignment.h"
#include "core/design/system/system.h"
#include "core/filter/system_filter.h"

namespace polewright {

/// An output's equalizer with what it came from.
struct DesignedOutput {
    PreparedResponse prepared;
    Equalizer equalizer;
};

struct SystemDesign {
    std::vector<DesignedOutput> outputs;  ///< In the system's order.
    SystemFilter filter;                  ///< Its first channels are those of the outputs, in that order.
    std::vector<Message> warnings;        ///< About the whole.
    std::optional<SumFigures> sum;        ///< Where outputs add up, and were aligned for that.
    std::optional<BassFigures> bass;      ///< Where subwoofers were designed together with the rest.
    std::optional<DriverFigures> drivers; ///< Where those of active loudspeakers were designed together.
    std::vector<FoundOffset> offsets;
};

} // namespace polewright
