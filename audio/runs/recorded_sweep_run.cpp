#include "audio/runs/recorded_sweep_run.h"

#include "audio/take/connection.h"
#include "audio/take/take_label.h"

namespace polewright {
namespace {

struct RecordedSweep {
    Route route;
    Signal played;
    std::vector<Signal> channels;
    double levelDbfs = 0;
};

RecordedSweep playAndRecord(AudioSystem& audio, MeasureSettings& settings, const RunControl& control)
{
    settings.keepFirstPath();
    settings.programme.referenceChannel.reset();
    settings.programme.hasProbe = false;
    RecordedSweep sweep{findRouteWithOutput(audio, settings)};
    const int channel = settings.programme.channels.front();
    const Tracks tracks =
        makeProgramme(sweep.route.fitted(settings.programme), sweep.route.playingRateHz(), channel).tracks;
    sweep.played = tracks.at(channel);
    sweep.levelDbfs = settings.programme.sweepOf(channel).levelDbfs;
    countDown(settings.countdownSeconds, control);
    Connection connection(sweep.route, tracks);
    sweep.channels =
        recordFor(connection, sweep.played.durationSeconds() + 1.5, sweep.route.input.sampleRateHz,
                  Message("Measuring output %1", channel), control);
    return sweep;
}

} // namespace

LabInput recordSweep(AudioSystem& audio, MeasureSettings settings, const RunControl& control)
{
    RecordedSweep sweep = playAndRecord(audio, settings, control);
    Measurement recorded = calibrated({Message("The recording").text(), std::move(sweep.channels.front())},
                                      settings.calibrationOf(0).curves());
    labelTake(recorded, sweep.route, settings, 0);
    const std::string name = Message("A sweep at %1 dBFS", sweep.levelDbfs).text();
    return {name,
            {{1, 1, std::make_shared<const Measurement>(Measurement{name, std::move(sweep.played)})},
             {2, 1, std::make_shared<const Measurement>(std::move(recorded))}}};
}

Measurement measureImpedance(AudioSystem& audio, MeasureSettings settings, const JigSettings& jig,
                             const RunControl& control)
{
    jig.requireTwoInputs();
    settings.inputChannels = {jig.driverChannel};
    settings.loopbackChannel = jig.referenceChannel;
    settings.programme.decaySeconds = std::min(settings.programme.decaySeconds, 1.0);
    const RecordedSweep sweep = playAndRecord(audio, settings, control);
    Measurement impedance = impedanceOf(sweep.channels.back(), sweep.channels.front(), jig.resistorOhms);
    labelTake(impedance, sweep.route, settings, 0);
    impedance.name = Message("Impedance").text();
    impedance.take.levelDbfs = sweep.levelDbfs;
    return impedance;
}

} // namespace polewright
