#include "audio/runs/verify_run.h"

#include "audio/devices/demo_systems.h"
#include "audio/devices/device_match.h"
#include "audio/runs/level_run.h"
#include "audio/runs/sweep_run.h"
#include "core/base/limits.h"
#include "core/filter/engine/one_input.h"

#include <cassert>

namespace polewright {
namespace {

bool hasHighPassFrom(const FilterChannel& channel, double frequencyHz)
{
    return std::ranges::any_of(channel.protection, [frequencyHz](const CrossoverFilter& filter) {
        return filter.isHighPass && filter.frequencyHz >= frequencyHz;
    });
}

/// A file keeps only the names of its calibrations, and a project their curves.
InputCalibration keptCalibration(const TakeInfo& take)
{
    InputCalibration calibration;
    for (const AppliedCalibration& applied : take.calibrations) {
        if (applied.response)
            (calibration.microphone ? calibration.card : calibration.microphone) =
                Calibration{applied.name, *applied.response};
    }
    return calibration;
}

} // namespace

MeasureSettings settingsOfTake(MeasureSettings settings, const Measurement& earlier, AudioSystem& audio,
                               bool keepsMicrophone)
{
    const TakeInfo& take = earlier.take;
    if (settings.outputDevice.empty())
        settings.outputDevice = take.outputDevice;
    if (settings.inputDevice.empty())
        settings.inputDevice = take.inputDevice;
    if (settings.outputDevice.empty() || settings.inputDevice.empty())
        throw UsageError("%1 does not tell on which devices it was measured. Choose an output and an input.",
                         earlier.name);

    const bool isSameInput =
        (isDemoRoom(settings.inputDevice) && isDemoRoom(take.inputDevice)) ||
        (take.inputDevice.find(": ") != std::string::npos &&
         !bestMatches({audio.find(settings.inputDevice, Direction::Input)}, take.inputDevice, Direction::Input)
              .empty());
    // Of several microphones, the one that took the earlier measurement.
    const auto own = std::ranges::find(settings.inputChannels, take.inputChannel);
    const std::size_t microphone =
        own != settings.inputChannels.end() ? own - settings.inputChannels.begin() : 0;
    settings.calibrations = {settings.calibrationOf(microphone)};
    settings.inputChannels = {settings.inputChannels[microphone]};
    if (isSameInput && !keepsMicrophone && take.inputChannel > 0)
        settings.inputChannels = {take.inputChannel};
    if (isSameInput && settings.inputChannels.front() == take.inputChannel &&
        settings.calibrations.front().curves().empty())
        settings.calibrations = {keptCalibration(take)};
    return settings;
}

MeasureSettings settingsThrough(MeasureSettings settings, const SystemFilter& filter, std::size_t input,
                                const std::string& title)
{
    Through through{reachedFrom(filter, input), input};
    assert(!through.filter.empty());
    ProgrammeSettings& programme = settings.programme;
    const int first = outputsIn(through.filter).front();
    if (!programme.outputs.empty()) {
        OutputSweep all{title, {limits::highestRateHz, 0}, SweepSettings::quietestDbfs};
        double unprotectedHz = 0;
        for (FilterChannel& channel : through.filter) {
            const OutputSweep& own = programme.outputs.at(channel.output);
            all.band = {std::min(all.band.lowHz, own.band.lowHz), std::max(all.band.highHz, own.band.highHz)};
            all.levelDbfs = std::max(all.levelDbfs, own.levelDbfs);
            through.levelsDbfs[channel.output] = own.levelDbfs;
            if (!hasHighPassFrom(channel, own.band.lowHz))
                unprotectedHz = std::max(unprotectedHz, own.band.lowHz);
            channel.preampDb = 0; // It makes room for all inputs at once, and would only bring the noise nearer.
        }
        all.band.lowHz = std::max(all.band.lowHz, unprotectedHz);
        programme.outputs = {{first, all}};
    }
    programme.channels = {first};
    programme.referenceChannel.reset();
    settings.loopbackChannel.reset();
    settings.through = std::move(through);
    return settings;
}

Verified verify(AudioSystem& audio, const MeasureSettings& settings, const SeatMeasurements& before,
                bool checksLevel, const RunControl& control)
{
    assert(settings.through);
    const Through through = settings.through.value_or(Through());
    requirePredictable(through.filter, through.input, before);
    Verified verified;
    if (checksLevel) // The amplifier may have been turned up for the music.
        verified.advice = requireGoodLevels(audio, settings, control);
    verified.after = measure(audio, settings, control).front().measurement;
    verified.result = compareWithPrediction(through.filter, through.input, before, verified.after);
    return verified;
}

} // namespace polewright
