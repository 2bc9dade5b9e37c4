#include "audio/runs/system_run.h"

#include "audio/devices/demo_systems.h"
#include "core/design/system/signal_flow.h"
#include "core/design/system/validation.h"

#include <array>

namespace polewright {
namespace {

const Output* outputOnChannel(const System& system, int channel)
{
    const auto found = std::ranges::find(system.outputs, channel, &Output::channel);
    return found != system.outputs.end() ? &*found : nullptr;
}

} // namespace

std::optional<int> referenceChannelOf(const System& system, const MeasureSettings& settings)
{
    if (settings.programme.referenceChannel || (system.outputs.size() <= 2 && !hasSums(system)))
        return settings.programme.referenceChannel;
    constexpr std::array bestFirst{Role::Main, Role::Tweeter, Role::Midrange, Role::Woofer, Role::Subwoofer};
    const auto rankOf = [&](const Output& output) {
        const bool lacksTreble = output.measuringBand().highHz < 8000;
        return std::tuple(lacksTreble, std::ranges::find(bestFirst, output.role) - bestFirst.begin(),
                          output.channel);
    };
    return std::ranges::min_element(system.outputs, {}, rankOf)->channel;
}

MeasureSettings settingsForSystem(const System& system, MeasureSettings settings)
{
    requireValid(system);
    ProgrammeSettings& programme = settings.programme;
    programme.sweep.band.reset();
    programme.outputs.clear();
    programme.channels.clear();
    for (const Output& output : system.outputs) {
        programme.outputs[output.channel] = {output.name, output.measuringBand(),
                                             output.sweepLevelDbfs.value_or(programme.sweep.levelDbfs)};
        programme.channels.push_back(output.channel);
    }
    programme.referenceChannel = referenceChannelOf(system, settings);
    std::ranges::sort(programme.channels, {},
                      [&](int channel) { return channel == programme.referenceChannel ? 0 : channel; });
    return settings;
}

MeasureSettings settingsAtSeat(const System& system, std::size_t seat, std::span<const OutputId> outputs,
                               MeasureSettings settings)
{
    if (settings.inputChannels.size() > 1)
        throw UsageError("A system is measured with one microphone, seat by seat. Choose one input channel.");
    settings = settingsForSystem(system, std::move(settings));
    std::erase_if(settings.programme.channels, [&](int channel) {
        return std::ranges::count(outputs, outputOnChannel(system, channel)->id) == 0;
    });
    if (isDemoRoom(settings.inputDevice) && settings.recordedChannels() == std::vector{1})
        settings.inputChannels = {demoInputAt(static_cast<int>(seat) + 1)};
    return settings;
}

MeasureSettings settingsForOneOutput(const System& system, OutputId id, MeasureSettings settings)
{
    settings.keepFirstPath();
    if (!system.isDescribed())
        return settings;
    if (system.placeOf(id) == system.outputs.size())
        throw UsageError("Choose the output to measure.");
    settings = settingsAtSeat(system, 0, std::array{id}, std::move(settings));
    // No other loudspeaker may get this one's band.
    if (outputOnChannel(system, settings.programme.referenceChannel.value_or(0)) != nullptr)
        settings.programme.referenceChannel.reset();
    return settings;
}

TakeState stateOfTake(const System& system, const Output& output, std::size_t seat,
                      const MeasureSettings& settings)
{
    const std::string& name = system.seats.at(seat).name;
    const Measurement* measurement = output.measurementAt(name);
    if (measurement == nullptr)
        return TakeState::Missing;
    const TakeInfo& take = measurement->take;
    // The reference is measured first, so a take that is there without it was timed against another.
    const Output* reference = outputOnChannel(system, referenceChannelOf(system, settings).value_or(0));
    const bool lacksTiming = take.timing == TimingReference::None ||
                             (take.timing == TimingReference::Acoustic && reference != nullptr &&
                              reference->measurementAt(name) == nullptr);
    const bool isUnfinished = std::ranges::any_of(
        system.outputs, [&](const Output& other) { return other.measurementAt(name) == nullptr; });
    const bool isOtherKind = measurement->isSimulated != isDemoRoom(settings.inputDevice) ||
                             (hasSums(system) && (take.timing == TimingReference::Loopback) !=
                                                     settings.loopbackChannel.has_value());
    // Of other programs' files only the user knows the timing.
    const bool isOurs = !take.inputDevice.empty() && system.timing != SystemTiming::None;
    if (isOurs && ((lacksTiming && hasSums(system)) || (isUnfinished && isOtherKind)))
        return TakeState::OutOfStep;
    return take.warnings.empty() ? TakeState::Good : TakeState::Doubtful;
}

void measureSeat(AudioSystem& audio, const System& system, std::size_t seat, const MeasureSettings& settings,
                 const RunControl& control, const OnTake& onTake)
{
    const std::vector<int>& channels = settings.programme.channels;
    const std::string& name = system.seats.at(seat).name;
    std::size_t done = 0;
    const auto onProgress = [&](const Progress& progress) {
        control.onProgress({Message("%1 (%2 of %3)", progress.activity, done + 1, channels.size()),
                            progress.share, progress.meters});
    };
    try {
        measure(audio, settings, {control.cancellation, onProgress},
                [&](const std::vector<SweepResult>& results) {
                    SweepResult result = results.front();
                    result.measurement.name = name;
                    onTake(outputOnChannel(system, channels[done])->id, result);
                    ++done;
                });
    } catch (const UsageError&) {
        throw;
    } catch (const Error& error) {
        throw Error("%1, %2: %3", settings.titleOf(channels.at(done)), name, error.what());
    }
}

Message placementAt(const System& system, std::size_t seat)
{
    const Seat& place = system.seats.at(seat);
    if (const std::optional<double>& angleDeg = place.angleDeg) {
        if (*angleDeg == 0)
            return Message("Point the loudspeaker straight at the microphone.");
        const char* sideways =
            *angleDeg > 0
                ? translatable("Turn the loudspeaker about its baffle until the microphone is %1° to "
                               "the right of its axis, as you face it.")
                : translatable("Turn the loudspeaker about its baffle until the microphone is %1° to "
                               "the left of its axis, as you face it.");
        const char* upright =
            *angleDeg > 0
                ? translatable("Lay the loudspeaker on its side, and turn it until the microphone is %1° "
                               "off its axis, toward its top.")
                : translatable("Lay the loudspeaker on its side, and turn it until the microphone is %1° "
                               "off its axis, toward its bottom.");
        return Message(place.isVertical ? upright : sideways, std::abs(*angleDeg));
    }
    const bool isBegun = std::ranges::any_of(
        system.outputs, [&](const Output& output) { return output.measurementAt(place.name) != nullptr; });
    return Message(isBegun ? "Put the microphone exactly where it stood for %1."
                           : "Put the microphone at %1, where a listener's head would be.",
                   place.name);
}

} // namespace polewright
