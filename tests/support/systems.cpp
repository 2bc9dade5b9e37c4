#include "tests/support/systems.h"

#include "core/design/system/templates.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/system_file.h"

namespace polewright::test {

Measurement timedTake(Cascade response, double lateMs, double gain)
{
    response.gain *= gain;
    ImpulseResponse late = response.impulseResponse(1 << 14);
    late.samples.insert(late.samples.begin(), toFrames(lateMs / 1000, late.sampleRateHz), 0.0);
    return {.name = "take", .data = late, .take = {.timing = TimingReference::Loopback}};
}

System measuredPairWithSubwoofer()
{
    System system = systemTemplateNamed("2.1").make();
    const Cascade box = Cascade().highpass(35).peak(300, 5, 2);
    system.assign(1, {timedTake(box, 5)});
    system.assign(2, {timedTake(box, 6, dbToGain(-2))});
    system.assign(3, {timedTake(Cascade().highpass(15).peak(45, 6, 3).lowpass(400), 9, -2)});
    return system;
}

Complex heardThrough(const System& system, const SystemFilter& filter, std::size_t input, double frequencyHz,
                     std::size_t seat)
{
    Complex sum;
    for (const Output& output : system.outputs)
        sum += filter.responseAt(input, output.channel, std::array{frequencyHz}).front() *
               fourierAt(*output.measurements.at(seat)->impulseResponse(), frequencyHz);
    return sum;
}

void writeSystem(const Scratch& scratch, const System& system)
{
    scratch.write("system.json", QByteArray::fromStdString(systemFileText(system)));
    const SystemFile file = readSystemFile(scratch.path("system.json"), {}, MissingFiles::Allowed);
    for (std::size_t i = 0; i < system.outputs.size(); ++i) {
        for (std::size_t seat = 0; seat < system.outputs[i].measurements.size(); ++seat)
            writeImpulseResponses(file.files[i][seat], {system.outputs[i].measurements[seat].get(), 1});
    }
}

} // namespace polewright::test
