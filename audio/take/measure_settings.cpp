#include "audio/take/measure_settings.h"

#include "core/base/expects.h"

namespace polewright {

std::vector<int> MeasureSettings::recordedChannels() const
{
    std::vector<int> channels = inputChannels;
    if (loopbackChannel)
        channels.push_back(*loopbackChannel);
    return channels;
}

InputCalibration MeasureSettings::calibrationOf(std::size_t microphone) const
{
    return calibrations.empty() ? InputCalibration()
                                : calibrations[std::min(microphone, calibrations.size() - 1)];
}

Message MeasureSettings::titleOf(int channel) const
{
    const auto own = programme.outputs.find(channel);
    return own != programme.outputs.end() ? Message("%1", own->second.name) : Message("Output %1", channel);
}

void MeasureSettings::keepFirstPath()
{
    programme.channels.resize(1);
    inputChannels.resize(1);
    calibrations.resize(std::min<std::size_t>(calibrations.size(), 1));
}

void MeasureSettings::requireConsistent() const
{
    expects(!through || (programme.channels.size() == 1 && !programme.referenceChannel));
    if (loopbackChannel && std::ranges::count(inputChannels, *loopbackChannel) > 0)
        throw UsageError(
            "Input %1 cannot be both a microphone and the loopback. Choose another channel for one of them.",
            *loopbackChannel);
    if (loopbackChannel && !programme.referenceChannel && programme.channels.size() > 1)
        throw UsageError("One loopback cable cannot follow several loudspeakers. Join it to a spare output, "
                         "and make that the timing reference.");
    if (calibrations.size() > 1 && calibrations.size() != inputChannels.size())
        throw UsageError("There are %1 calibrations for %2 microphones. Give one for all, or one for each.",
                         calibrations.size(), inputChannels.size());
}

} // namespace polewright
