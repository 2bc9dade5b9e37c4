#pragma once

#include "core/filter/system_filter.h"
#include "core/signal/measurement.h"
// What any tool of the lab answers, for the window and the command line alike.
namespace polewright {

struct LabFigure {
    const char* name; ///< In JSON.
    const char* title;
    std::optional<double> value;
    int decimals = 2; ///< If negative, significant digits.
};

/// One of several designs that are set side by side.
struct LabRow {
    std::string name;
    std::string title;
    std::vector<LabFigure> figures;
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

/// A structure's own coefficients, each list under its name.
struct OwnForm {
    std::string structure;
    std::vector<std::pair<const char*, std::vector<double>>> coefficients;
};

struct LabResult {
    SystemFilter channels;
    std::optional<OwnForm> ownForm; ///< Of the first channel.
    std::vector<LabFigure> figures;
    std::vector<LabRow> comparison;
    std::vector<LabPlot> plots;
    std::vector<Message> warnings;
    std::optional<Measurement> measurement; ///< What was identified, in full.
    std::vector<Band> unexcited;
};

/// With the preamp that covers its peak. @throws Error unless it is stable and finite.
FilterChannel labChannelOf(std::string name, ParallelFilter filter);

} // namespace polewright
