#pragma once

#include "core/io/export/plan.h"
#include "tests/core/io/export/system_readers.h"

// How far a system's export, as its player reads it, is from the filter.
namespace polewright::test {

/// Its warnings and its remarks.
QString toldBy(const ExportPlan& plan);

Audition auditionOf(const ExportPlan& plan, ChannelLayout music);
/// What a player of that format is given. Equalizer APO has a Windows device, with room for the outputs.
ChannelLayout musicFor(const SystemFilter& filter, const std::string& format);
std::vector<Wire> heardFrom(const ExportPlan& plan, const Audition& audition);

struct Misses {
    double levelDb = 0;
    double phaseDegrees = 0;
    double overCrossoverDb = -std::numeric_limits<double>::infinity(); ///< And over the boost limit.
    double stray = 0;                                                  ///< Where nothing is routed.
    double peakDb = -std::numeric_limits<double>::infinity();          ///< With all inputs together.

    void add(Complex heard, Complex wanted, double allowed, double routed)
    {
        if (routed == 0) {
            stray = std::max(stray, std::abs(heard));
            return;
        }
        overCrossoverDb =
            std::max(overCrossoverDb, gainToDb(std::abs(heard) / std::max(allowed, 1e-5 * routed)));
        if (std::abs(wanted) > 1e-3 * routed) {
            levelDb = std::max(levelDb, std::abs(gainToDb(heard / wanted)));
            phaseDegrees = std::max(phaseDegrees, std::abs(std::arg(heard / wanted)) * 180 / pi);
        }
    }
};

/// @param filter At the export's rate.
void addMisses(Misses& misses, SystemFilter filter, const ExportPlan& plan);

ExportSettings settingsForSystem(const QString& format, bool isFir, double rateHz);

} // namespace polewright::test
