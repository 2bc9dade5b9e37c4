#pragma once

#include "tests/ui/shown_window.h"
#include "ui/widgets/level_meter.h"

namespace polewright::test {

inline const LevelMeter& outputMeterOf(const QWidget& window)
{
    return *static_cast<LevelMeter*>(window.findChild<QWidget*>("output-meter"));
}

/// Waits until just these outputs sound, from 1.
inline bool awaitSounding(const QWidget& window, const std::vector<int>& wanted)
{
    return QTest::qWaitFor(
        [&] {
            std::vector<int> sounding;
            for (int channel = 1; const MeterReading& reading : outputMeterOf(window).readings()) {
                if (reading.levelDbfs > -85)
                    sounding.push_back(channel);
                ++channel;
            }
            return sounding == wanted;
        },
        patienceMs);
}

} // namespace polewright::test
