#include "audio/runs/calibration_run.h"

#include "audio/runs/sweep_run.h"
#include "audio/take/connection.h"
#include "core/measure/card_calibration.h"
#include "core/measure/sound_pressure.h"

namespace polewright {

double measureSensitivityDbfs(AudioSystem& audio, MeasureSettings settings, double calibratorDbSpl,
                              const RunControl& control)
{
    settings.outputDevice.clear();
    const Route route = findRoute(audio, settings);
    Connection connection(route, {});
    const Signal tone =
        recordFor(connection, 3, route.input.sampleRateHz, Message("Listening to the calibrator"), control)
            .front();
    return sensitivityDbfsFromCalibrator(tone, calibratorDbSpl, settings.calibrationOf(0).microphone);
}

Spectrum measureCard(AudioSystem& audio, MeasureSettings settings, const RunControl& control)
{
    settings.programme.channels.resize(1);
    settings.programme.referenceChannel.reset();
    settings.inputChannels.resize(1);
    settings.loopbackChannel.reset();
    settings.calibrations.clear();
    settings.countdownSeconds = 0;
    return cardResponse(measure(audio, settings, control).front().measurement);
}

} // namespace polewright
