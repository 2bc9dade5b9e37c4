#include "core/workbench/live/live_settings.h"

#include "core/base/option_fields.h"
#include "core/workbench/live/delay_finder.h"

#include <array>

namespace polewright {

std::span<const Option<LiveSettings>> liveOptions()
{
    using LiveOption = Option<LiveSettings>;
    // clang-format off
    static const std::array table{
        LiveOption{"average", "Averaging (s)", "Short follows a knob at once, and long is calmer. Off never forgets",
            field::numberOr("S|off", {0.25, 600}, &LiveSettings::averageSeconds)},
        LiveOption{"smoothing", "Smoothing (1/N oct)", "The resolution of the curves. A trace that is kept has all detail",
            field::number("N", {1, 48}, &LiveSettings::fraction)},
        LiveOption{"blank", "Blank below coherence", "Hides the curves where less than this share of the sound follows the reference",
            field::number("SHARE", {0, 1}, &LiveSettings::leastCoherence)},
        LiveOption{"delay", "Delay (ms)", "By which the reference is held back, so that the phase is that of the loudspeaker",
            field::numberOr("MS|auto", {1000 * earliestLiveDelaySeconds, 1000 * longestLiveDelaySeconds}, &LiveSettings::delayMs)},
        LiveOption{"adapt", "Adaptive Kautz filter", "Also runs the adaptive filter of Horváth and Bank, which follows changes sooner",
            field::onOff(true, &LiveSettings::adapts)},
        LiveOption{"all-structures", "All seven structures", "Lets the paper's other structures adapt beside it",
            field::onOff(true, &LiveSettings::adaptsAll)}.when([](const LiveSettings& s) { return s.adapts; }, "--adapt")};
    // clang-format on
    return table;
}

} // namespace polewright
