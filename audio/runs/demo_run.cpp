#include "audio/runs/demo_run.h"

#include "audio/runs/sweep_run.h"

namespace polewright {

Measurement measureDemoRoom(int loudspeaker, int seat, const Cancellation& cancellation)
{
    // Only the one path is wired, so that no time goes into the seats where no microphone stands.
    Simulation room = demoRoomSimulation();
    room.inputChannels = 1;
    room.path = [=, path = room.path](int output, int /*input*/, double sampleRateHz) {
        return path(output, seat - 1, sampleRateHz);
    };
    AudioSystem audio({room});
    const MeasureSettings settings{.outputDevice = room.name,
                                   .inputDevice = room.name,
                                   .programme = {.channels = {loudspeaker}, .wakeSeconds = 0}};
    Measurement measurement = measure(audio, settings, {cancellation}).front().measurement;
    measurement.name = Message("Demo room, seat %1", seat).text();
    measurement.take.inputChannel = seat;
    return measurement;
}

} // namespace polewright
