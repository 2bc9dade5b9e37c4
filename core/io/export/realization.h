#pragma once

#include "core/filter/forms/response_miss.h"
#include "core/filter/forms/rounding_noise.h"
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
    bool clipsInside =
        false; ///< Whether a stage beyond full scale clips, though a later one would bring it down.
    bool hasSheet = false; ///< The user enters the gain and the polarity.
    ChannelLayout inputs;
    OtherChannels others = OtherChannels::Alike; ///< Silent where the export holds the routes.
    bool hasWideState = false;                   ///< See Arithmetic.

    [[nodiscard]] bool holdsOnlyLevels() const
    {
        return form == ExportForm::Parametric || form == ExportForm::Graphic;
    }
};

/// One channel's response as the target's arithmetic will run it, over the design. Both have the gain
/// and the protection.
struct RunResponse {
    std::vector<double> frequenciesHz;
    std::vector<double> designDb;
    std::vector<double> runDb;
    LevelDifference worst;  ///< In the audible band.
    double meanDb = 0;      ///< Of the absolute difference, in that band.
    double refitDb = 0;     ///< The part of the worst that another rate or fewer filters cause.
    ResponseMiss bassRefit; ///< The same in the bass and with the phase, where that was designed.
    double roundingDb = 0;  ///< The part that rounded numbers or a limited length cause.
    /// How far the loudest stage stays below full scale, with a full-scale sine at every input of its output.
    double headroomDb = 0;
    std::optional<RoundingNoise>
        noise; ///< None in 64 bits, and where the player's arithmetic is its own choice.
};

/// One channel in the target's form, at its rate.
struct RealizedChannel : FilterChannel {
    std::size_t number =
        1; ///< Its output where it is filtered in place, and otherwise its place in the list.
    BiquadRows crossoverRows; ///< The channel's exact rows, unless they are in the taps. They take no slots.
    BiquadRows rows;          ///< Of a cascade, with the polarity but without the delay.
    std::vector<double> taps; ///< Of an FIR, with the protection, the gain and the delay.
    double enteredGainDb = 0; ///< On a sheet. The rest of the gain is in the biquads.
    double delayMissMs = 0;   ///< Of an exact delay that had to be rounded to whole samples.
    bool isSimplified = false;
    bool isTuned = false;
    ResponseMiss roundingMiss; ///< Of a cascade with its crossover, from 10 Hz up.
    RunResponse response;

    /// Biquads, sections or parametric filters, or else taps.
    [[nodiscard]] std::size_t size(ExportForm form) const;
    /// The protection, and then the cascade.
    [[nodiscard]] BiquadRows allRows() const;
};

struct Realization {
    ExportTarget target;
    std::vector<RealizedChannel> channels; ///< They share their preamp.
};

/// @throws Error if a design does not fit the target, or would be unsafe on it. @throws Cancelled
Realization realize(const SystemFilter& designs, const ExportTarget& target,
                    const Cancellation& cancellation = {});

} // namespace polewright
