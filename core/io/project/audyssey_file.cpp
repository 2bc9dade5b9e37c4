#include "core/io/project/audyssey_file.h"

#include "core/base/limits.h"
#include "core/base/text.h"
#include "core/design/system/validation.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/text_file.h"

#include <map>

namespace polewright {
namespace {

constexpr double audysseyRateHz = 48'000;

struct ReceiverChannel {
    std::string name;
    std::optional<SpeakerPosition> position; ///< None for a subwoofer.
    JsonField responses;
};

/// The receiver knows more kinds of height loudspeaker than sound files do.
std::optional<SpeakerPosition> receiverPositionOf(const std::string& id)
{
    using enum SpeakerPosition;
    static const std::map<std::string, SpeakerPosition> positions{
        {"FL", FL},   {"FR", FR},   {"C", FC},    {"SL", SL},   {"SR", SR},   {"SLA", SL},  {"SRA", SR},
        {"SBL", BL},  {"SBR", BR},  {"SB", BC},   {"FWL", FLC}, {"FWR", FRC}, {"FHL", TFL}, {"FHR", TFR},
        {"TFL", TFL}, {"TFR", TFR}, {"FDL", TFL}, {"FDR", TFR}, {"TML", TBL}, {"TMR", TBR}, {"TRL", TBL},
        {"TRR", TBR}, {"RHL", TBL}, {"RHR", TBR}, {"SHL", TBL}, {"SHR", TBR}, {"SDL", TBL}, {"SDR", TBR},
        {"BDL", TBL}, {"BDR", TBR}, {"CH", TFC},  {"TS", TC}};
    return positions.contains(id) ? std::optional(positions.at(id)) : std::nullopt;
}

/// In the order of a sound file: the first subwoofer where LFE is, and the others last.
std::vector<ReceiverChannel> receiverChannelsOf(const JsonField& root, const std::filesystem::path& path,
                                                std::vector<Message>& warnings)
{
    std::vector<ReceiverChannel> mains;
    std::vector<ReceiverChannel> subwoofers;
    for (const JsonField& field : root["detectedChannels"].items()) {
        const std::string id(trim(field["commandId"].text()));
        const std::optional<SpeakerPosition> position = receiverPositionOf(id);
        if (!field.has("responseData") || field["responseData"].json().empty())
            warnings.emplace_back("%1: %2 was not measured, and is left out.", path, excerpt(id));
        else if (id.starts_with("SW") || id == "LFE")
            subwoofers.push_back({id, {}, field["responseData"]});
        else if (position && std::ranges::count(mains, position, &ReceiverChannel::position) == 0)
            mains.push_back({id, position, field["responseData"]});
        else
            warnings.emplace_back("%1: no input is left for %2, so it is left out.", path, excerpt(id));
    }
    if (mains.empty())
        root["detectedChannels"].fail(Message("the list is empty"));
    std::ranges::sort(mains, {}, &ReceiverChannel::position);
    std::ranges::sort(subwoofers, {}, &ReceiverChannel::name);
    const auto fronts = std::ranges::count_if(
        mains, [](const ReceiverChannel& own) { return own.position < SpeakerPosition::LFE; });
    for (std::size_t i = 0; i < subwoofers.size(); ++i)
        mains.insert(i == 0 ? mains.begin() + fronts : mains.end(), subwoofers[i]);
    return mains;
}

System receiverSystemOf(std::span<const ReceiverChannel> channels)
{
    System system;
    system.timing = SystemTiming::Common;
    Crossover crossover;
    for (const ReceiverChannel& channel : channels) {
        Output output;
        output.name = channel.name;
        output.channel = static_cast<int>(system.outputs.size()) + 1;
        output.role = channel.position ? Role::Main : Role::Subwoofer;
        if (channel.position)
            output.plays = {*channel.position};
        if (channel.position || crossover.low.empty())
            system.inputs.push_back(channel.position.value_or(SpeakerPosition::LFE));
        system.add(std::move(output));
        (channel.position ? crossover.high : crossover.low).push_back(system.outputs.back().id);
    }
    if (!crossover.low.empty())
        system.crossovers = {crossover};
    return system;
}

ImpulseResponse receiverResponseOf(const JsonField& list)
{
    if (!list.json().is_array() || list.json().size() < 16)
        list.fail(Message("this is no impulse response"));
    ImpulseResponse response{{}, audysseyRateHz};
    for (const Json& value : list.json()) {
        const double sample =
            value.is_number() ? value.get<double>()
                              : parseNumber(value.is_string() ? value.get<std::string>() : "").value_or(NAN);
        if (!(std::abs(sample) < limits::largestSample))
            list.fail(Message("sample %1 is no finite number", response.samples.size() + 1));
        response.samples.push_back(sample);
    }
    if (peakValue(response.samples) < limits::faintestPeak)
        list.fail(Message("this is no impulse response"));
    return response;
}

} // namespace

bool isAudysseyPath(const std::filesystem::path& path)
{
    return endingOf(path) == ".ady";
}

SystemFile readAudysseyFile(const std::filesystem::path& path)
{
    constexpr std::size_t mostSeats = 64;
    const Json json = parseJson(readTextFile(path), path);
    const JsonField root(json, path);
    SystemFile file;
    const std::vector<ReceiverChannel> channels = receiverChannelsOf(root, path, file.warnings);
    System& system = file.project.system = receiverSystemOf(channels);
    const auto hasSeat = [&](std::size_t seat) {
        return std::ranges::all_of(channels, [&](const ReceiverChannel& own) {
            return own.responses.has(std::to_string(seat).c_str());
        });
    };
    for (std::size_t seat = 0; seat < mostSeats && (seat == 0 || hasSeat(seat)); ++seat) {
        system.addSeat();
        for (std::size_t i = 0; i < channels.size(); ++i)
            system.setMeasurement(system.outputs[i].id,
                                  {system.seats[seat].name,
                                   receiverResponseOf(channels[i].responses[std::to_string(seat).c_str()])});
    }
    if (std::ranges::any_of(channels, [&](const ReceiverChannel& own) {
            return own.responses.json().size() > system.seats.size();
        }))
        file.warnings.emplace_back(
            "%1: only the first %2 seat(s) were measured with every loudspeaker. The others are left out.",
            path, system.seats.size());
    try {
        requireValid(system);
    } catch (const Error& error) {
        throw Error("%1: %2", path, error.what());
    }
    file.project.notes = root.hasText("targetModelName") ? root["targetModelName"].text() : "";
    file.warnings.emplace_back("%1: a receiver's microphone is not flat in the treble. Give its curve with "
                               "--calibration, or correct only below 1 kHz.",
                               path);
    return file;
}

} // namespace polewright
