#include "core/io/reports/driver_summary.h"

#include "core/base/text.h"
#include "core/design/drivers/driver_assessment.h"
#include "core/signal/curve.h"

namespace polewright {

Message remarkOn(const CrossoverFigures& crossover)
{
    const Message phase("At %1 Hz, the drivers keep to the crossover's phase within %2 degrees.",
                        crossover.frequencyHz, formatFixed(crossover.phaseErrorDeg, 1));
    return crossover.nullDepthDb ? Message("%1 Reversing one leaves a null of %2 dB.", phase,
                                           formatFixed(*crossover.nullDepthDb, 0))
                                 : phase;
}

std::vector<Message> remarksOnCrossovers(const System& system, const CrossoverCurves& curves)
{
    return mapped(loudspeakerFiguresOf(system, curves, curves.band).crossovers,
                  [](const CrossoverFigures& own) { return remarkOn(own); });
}

Message remarkOn(const FoundOffset& found)
{
    const Message offset(found.offsetMs < 0 ? "Against %2, %1 comes %3 µs sooner than their files say."
                                            : "Against %2, %1 comes %3 µs later than their files say.",
                         excerpt(found.output), excerpt(found.against),
                         formatFixed(1000 * std::abs(found.offsetMs), 0));
    return Message(
        "%1 With that offset, their sum is %2 dB from the one measured together, and without it %3 dB.",
        offset, formatFixed(found.errorDb, 2), formatFixed(found.unshiftedErrorDb, 2));
}

std::vector<Message> remarksOn(const DriverFigures& drivers)
{
    std::vector<Message> remarks;
    remarks.reserve(drivers.loudspeakers.size() + 1);
    for (const LoudspeakerFigures& own : drivers.loudspeakers)
        remarks.emplace_back("%1: from %2 to %3 Hz, the drivers' sum is %4 dB from its target on average.",
                             nameOf(own.input), std::round(own.band.lowHz), std::round(own.band.highHz),
                             formatFixed(own.sum.errorDb, 2));
    if (const std::optional<LinearPhaseFigures>& linear = drivers.linearPhase)
        remarks.emplace_back(
            "Linear phase adds %1 ms of latency. Pre-ringing is %2 dB at the worst measured place, and %3 "
            "dB where only the highest driver is heard.",
            formatFixed(linear->latencyMs, 1), formatFixed(linear->preRingingDb, 0),
            formatFixed(linear->driverPreRingingDb, 0));
    return remarks;
}

std::vector<Message> remarksOn(const Spinorama& curves)
{
    std::vector<Message> remarks;
    if (!curves.hasBothPlanes)
        remarks.emplace_back(
            "Only one plane was measured, so the listening window is that plane's. The other curves of "
            "CTA-2034 take both.");
    else if (curves.reachDeg < 180)
        remarks.emplace_back(
            "CTA-2034 asks for whole circles, but these reach %1° off the axis. Its curves cover only "
            "what was measured.",
            curves.reachDeg);
    return remarks;
}

Message remarkOn(const NearFieldMerge& merge)
{
    return Message("The far field takes over from %1 to %2 Hz. There the two differ by %3 dB and %4 degrees.",
                   std::round(merge.splice.lowHz), std::round(merge.splice.highHz),
                   formatFixed(merge.mismatchDb, 2), formatFixed(merge.mismatchDeg, 1));
}

} // namespace polewright
