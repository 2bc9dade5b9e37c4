#include "audio/runs/verify_run.h"

#include "audio/devices/demo_systems.h"
#include "audio/devices/device_match.h"
#include "audio/runs/level_run.h"
#include "audio/runs/sweep_run.h"
#include "core/base/expects.h"
#include "core/base/limits.h"
#include "core/design/system/seat_sounds.h"
#include "core/design/system/validation.h"
#include "core/filter/engine/one_input.h"
#include "core/signal/time/arrival.h"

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

    const bool isSameInput = (isDemoRoom(settings.inputDevice) && isDemoRoom(take.inputDevice)) ||
                             (take.inputDevice.find(": ") != std::string::npos &&
                              !bestMatches({audio.find(settings.inputDevice, Direction::Input)},
                                           take.inputDevice, Direction::Input)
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
    expects(std::ranges::count(playedInputs(filter), input) > 0);
    Through through{reachedFrom(filter, input), input};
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
            channel.preampDb =
                0; // It makes room for all inputs at once, and would only bring the noise nearer.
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
    expects(settings.through.has_value());
    const Through through = settings.through.value_or(Through());
    requirePredictable(through.filter, through.input, before);
    Verified verified;
    if (checksLevel) // The amplifier may have been turned up for the music.
        verified.advice = requireGoodLevels(audio, settings, control);
    verified.after = measure(audio, settings, control).front().measurement;
    verified.result = compareWithPrediction(through.filter, through.input, before, verified.after);
    return verified;
}

std::string inputTitle(const SystemFilter& filter, std::size_t input)
{
    if (const std::optional<SpeakerPosition> position = filter.inputs.at(input))
        return nameOf(*position);
    const std::string name = reachedFrom(filter, input).channels.at(0).name;
    return name.empty() ? std::to_string(input + 1) : name;
}

std::vector<std::size_t> playedInputs(const SystemFilter& filter)
{
    std::vector<std::size_t> inputs;
    for (std::size_t input = 0; input < filter.inputs.size(); ++input) {
        if (std::ranges::any_of(filter, [=](const FilterChannel& own) { return own.gainFrom(input) != 0; }))
            inputs.push_back(input);
    }
    return inputs;
}

SeatMeasurements measurementsAt(const System& system, const DesignSettings& design, std::size_t seat,
                                const Cancellation& cancellation)
{
    requireMeasured(system);
    requireSummable(system, design);
    const std::string& name = system.seats.at(seat).name;
    SeatMeasurements measurements;
    for (const Output& output : system.outputs) {
        const auto own = std::ranges::find(output.measurements, name, &Measurement::name);
        if (own == output.measurements.end())
            throw Error("Nothing was measured at %1. Choose another seat.", name);
        measurements[output.channel] = *own;
    }
    if (system.timing != SystemTiming::None || system.together.empty())
        return measurements;

    constexpr double rateHz = 48'000;
    const SeatSounds sounds = seatSoundsOf(system, design, rateHz, cancellation);
    if (sounds.seats.front() != name)
        throw Error("The outputs' timing is known only at %1. Verify there.", sounds.seats.front());
    for (std::size_t i = 0; i < system.outputs.size(); ++i) {
        auto& shared = measurements[system.outputs[i].channel];
        Measurement timed = asImpulseResponse(*shared, rateHz);
        timed.take.timeZeroSeconds += arrivalSeconds(timed) - sounds.arrivalsMs[i] / 1000;
        shared = std::make_shared<const Measurement>(std::move(timed));
    }
    return measurements;
}

void keepToLevelsOf(const SeatMeasurements& before, MeasureSettings& settings)
{
    for (auto& [channel, own] : settings.programme.outputs)
        own.levelDbfs = std::clamp(before.at(channel)->take.levelDbfs.value_or(0),
                                   SweepSettings::quietestDbfs, own.levelDbfs);
}

} // namespace polewright
