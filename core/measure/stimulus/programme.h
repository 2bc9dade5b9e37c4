#pragma once

#include "core/measure/stimulus/sweep.h"

#include <map>
#include <string>

namespace polewright {

/// Sound for some of an output's channels, which count from 1. All are of one length and rate.
using Tracks = std::map<int, Signal>;

/// What one output of a system may be played, whether it is swept or marks time for another.
struct OutputSweep {
    std::string name;
    Band band;
    double levelDbfs = 0;

    bool operator==(const OutputSweep&) const = default;
};

struct ProgrammeSettings {
    SweepSettings sweep;
    std::vector<int> channels{1}; ///< The loudspeakers, in turn.
    int repeats = 1;
    std::optional<int> referenceChannel; ///< Plays the timing marks of every sweep.
    double wakeSeconds = 3;              ///< Quiet noise first, for a receiver that swallows the start.
    double decaySeconds = 2;             ///< Silence after each sweep.
    std::map<int, OutputSweep> outputs;  ///< By channel: those that have a band and a level of their own.
    bool hasProbe = true;

    [[nodiscard]] SweepSettings sweepOf(int channel) const;

    bool operator==(const ProgrammeSettings&) const = default;
};

/// All that is played for a measurement: sweeps, each between two pairs of short chirps that mark time.
/// A pair gives the clock's rate, so that drift can be told from lost samples.
struct Programme {
    struct Pass {
        int channel = 1;
        double startSeconds = 0;
    };

    Signal sweep;
    std::vector<Pass> passes;        ///< In order of time.
    Signal mark;                     ///< Another program's sweep may have none.
    std::vector<double> markSeconds; ///< From the start of a pass, ascending.
    bool hasReference = false;       ///< One channel plays all the marks, so they give a common time zero.
    /// Noise on each pass's own channel, first quiet and then loud. A limiter treats it otherwise than the
    /// sweep, and so shows. Older files and other programs' have none.
    Signal probe;
    double probeSeconds = 0; ///< From the start of a pass.

    /// From the start of a pass to the end of its sweep or its last mark.
    [[nodiscard]] double passEndSeconds() const;
    /// Where nine tenths of the mark's energy lie. A mark in the bass has too few cycles for a SweepTrack.
    [[nodiscard]] Band markBand() const;
    /// Takes the marks as the reference, if they are one already or all come from that channel.
    [[nodiscard]] bool referTo(int channel);
};

inline constexpr double probeLengthSeconds = 1;

struct RenderedProgramme {
    Programme programme;
    Tracks tracks;
};

/// No channel gets anything louder than its sweep, nor outside the band that it is measured in.
/// @param onlyChannel Leaves out the other loudspeakers' sweeps; outputs with sweeps of their own need it.
/// @throws UsageError
RenderedProgramme makeProgramme(const ProgrammeSettings& settings, double sampleRateHz,
                                std::optional<int> onlyChannel = {});

/// The programme in a file of ours or of another program, from its sound alone, so that it may have been
/// converted.
/// @throws Error if it holds no sweep.
Programme recognizeProgramme(const Tracks& tracks);

} // namespace polewright
