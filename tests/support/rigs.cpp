#include "tests/support/rigs.h"

#include "core/base/text.h"

namespace polewright::test {

Simulation quietRig()
{
    return {.name = "rig",
            .outputChannels = 2,
            .inputChannels = 2,
            .path = [](int /*output*/, int /*input*/, double rateHz) { return noisyRoom(1, rateHz); },
            .noiseRms = dbToGain(-90)};
}

MeasureSettings settingsFor(const Simulation& simulation)
{
    return {.outputDevice = simulation.name + (simulation.isTwoDevices ? " out" : ""),
            .inputDevice = simulation.name + (simulation.isTwoDevices ? " in" : ""),
            .programme = {.sweep = {.levelDbfs = -26}}};
}

SweepResult measureOn(const Simulation& simulation, const MeasureSettings& settings)
{
    AudioSystem audio({simulation});
    return measure(audio, settings).front();
}

SweepResult measureOn(const Simulation& simulation)
{
    return measureOn(simulation, settingsFor(simulation));
}

double middleOfSweepSeconds(const MeasureSettings& settings, std::size_t sweep)
{
    return makeProgramme(settings.programme, 8000).programme.passes.at(sweep).startSeconds +
           settings.programme.sweep.durationSeconds / 2;
}

Simulation::Effect soundAt(double startSeconds, std::vector<double> sound)
{
    return [startSeconds, sound = std::move(sound)](std::vector<double>& block, int /*channel*/,
                                                    double seconds) {
        const auto part = cutFrames(sound, std::llround((seconds - startSeconds) * 48'000), block.size());
        std::ranges::transform(block, part, block.begin(), std::plus{});
    };
}

std::vector<double> doorSlam()
{
    std::vector<double> bang = Cascade().lowpass(600).filter(whiteNoise(24'000, 3));
    const double gain = 0.2 / peakValue(bang);
    for (std::size_t i = 0; i < bang.size(); ++i)
        bang[i] *= gain * std::exp(-static_cast<double>(i) / 2400);
    return bang;
}

QString warningsOf(const SweepResult& result)
{
    return QString::fromStdString(join(result.measurement.take.warnings, "\n"));
}

const ImpulseResponse& responseOf(const SweepResult& result)
{
    return *result.measurement.impulseResponse();
}

} // namespace polewright::test
