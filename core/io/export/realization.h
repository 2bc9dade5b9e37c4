#pragma once

#include "core/filter/level_difference.h"
#include "core/filter/system_filter.h"
#include "core/io/export/settings.h"

namespace polewright {

/// What a player can run: the settings with nothing left open.
struct ExportTarget {
    double sampleRateHz = 0;
    ExportForm form = ExportForm::Cascade;
    NumberFormat numberFormat = NumberFormat::Float64;
    std::optional<int> slotCount;
    bool hasGainField = false; ///< Otherwise a cascade's first biquad holds the gain.
    ExportSettings settings;
    bool isRouted = false;
};

/// One channel's response as the target's arithmetic will run it, over the design. Both have the gain.
struct RunResponse {
    std::vector<double> frequenciesHz;
    std::vector<double> designDb;
    std::vector<double> runDb;
    LevelDifference worst; ///< In the audible band.
    double meanDb = 0;     ///< Of the absolute difference, in that band.
    double refitDb = 0;    ///< The part of the worst that another rate or fewer filters cause.
    double roundingDb = 0; ///< The part that rounded numbers or a limited length cause.
    double headroomDb = 0; ///< How far the loudest stage stays below full scale, for a full-scale sine.
};

/// One channel in the target's form, at its rate.
struct RealizedChannel : FilterChannel {
    std::size_t number = 1;
    BiquadRows rows;          ///< Of a cascade, without the delay.
    std::vector<double> taps; ///< Of an FIR, with the gain and the delay.
    bool isSimplified = false;
    bool isTuned = false;
    RunResponse response;

    /// Biquads, sections or parametric filters, or else taps.
    [[nodiscard]] std::size_t size(ExportForm form) const;
};

struct Realization {
    ExportTarget target;
    std::vector<RealizedChannel> channels; ///< They share their preamp.
};

/// @throws Error if a design does not fit the target, or would be unsafe on it. @throws Cancelled
Realization realize(const std::vector<FilterChannel>& designs, const ExportTarget& target,
                    const Cancellation& cancellation = {});

} // namespace polewright
