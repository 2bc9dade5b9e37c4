#pragma once

#include "core/filter/structures/equivalents.h"
#include "core/filter/structures/hammerstein.h"
#include "core/filter/structures/warped_iir.h"
#include "core/filter/system_filter.h"
#include "core/lab/figures.h"
#include "core/signal/measurement.h"

// What any tool of the lab answers, for the window and the command line alike.
namespace polewright {

/// One of several designs that are set side by side.
struct LabRow {
    std::string name;
    std::string title;
    LabFigures figures;
};

struct LabCurve {
    std::string name;
    std::vector<double> values;
    bool isReference = false; ///< What was given or wanted.
};

/// Levels over frequency, or errors over time.
struct LabPlot {
    std::string title;
    std::vector<double> xs;
    std::vector<LabCurve> curves;
    std::optional<Band> band; ///< What matters of the frequencies. Without it, the axis is time in seconds.
    std::vector<Band> shaded;
    double reachDb = 0; ///< If positive, the axis holds still at this much either way.
};

/// A filter in its own structure. Empty where that is the parallel form, or is spoilt by rounding.
using OwnForm =
    std::variant<std::monostate, TappedFilter, WarpedIirFilter, UndelayedFilter, WarpedLinearFilter>;

struct LabResult {
    SystemFilter channels;
    std::optional<OwnForm> ownForm; ///< Of the first channel.
    LabFigures figures;
    std::vector<LabRow> comparison;
    std::vector<LabPlot> plots;
    std::vector<Message> warnings;
    std::optional<Measurement> measurement; ///< What was identified, in full.
    std::vector<Band> unexcited;
    std::optional<HammersteinBranches> branches; ///< Beside the first channel, which is the linear one.
};

/// With the preamp that covers its peak. @throws Error unless it is stable and finite.
FilterChannel labChannelOf(std::string name, ParallelFilter filter);

} // namespace polewright
