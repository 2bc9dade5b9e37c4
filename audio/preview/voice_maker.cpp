#include "audio/preview/voice_maker.h"

#include "audio/preview/room_responses.h"
#include "audio/preview/system_variants.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/engine/one_input.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

std::size_t earliestFrameOf(const SystemFilter& filter)
{
    return std::ranges::min(mapped(filter, latencyFramesOf));
}

std::size_t ringFramesOf(const FilterChannel& channel)
{
    const ParallelFilter& filter = channel.filter;
    return channel.delayFrames() + std::min(filter.ringFrames() + channel.exactRowsRingFrames(),
                                            filter.fir.size() + toFrames(1.5, filter.sampleRateHz));
}

} // namespace

VoiceMaker::VoiceMaker(LoudnessSpectrum spectrum, PreviewWiring wiring, double sampleRateHz)
    : m_spectrum(std::move(spectrum)), m_wiring(std::move(wiring)), m_sampleRateHz(sampleRateHz)
{
}

VoiceMaker::Made VoiceMaker::make(const PreviewChoices& choices, const Cancellation& cancellation)
{
    constexpr double highestRoomBoostDb = 12;
    takeOptions(choices, cancellation);
    takeRoom(choices.room);
    Made made;
    double commonDb = 0;
    std::size_t latencyFrames = 0;
    for (std::size_t i = 0; i < m_options.size(); ++i) {
        const RoutedOption& option = m_options[i];
        made.options.push_back({choices.options[i], 0, option.failure, option.warnings});
        if (option.filter.empty())
            continue;
        const Loudness heard = loudnessOf(m_powerGains[i], !m_room.empty());
        // The room is as loud as the sound without it, unless that would take a large boost.
        commonDb = std::min({commonDb, loudnessOf(m_powerGains[i], false).meanDb,
                             heard.meanDb - heard.peakDb + highestRoomBoostDb});
        latencyFrames = std::max(latencyFrames, earliestFrameOf(option.filter));
        made.options.back().matchDb = -heard.meanDb;
    }
    for (OptionStatus& option : made.options)
        option.matchDb += commonDb;

    std::size_t chosen = choices.chosen;
    if (!made.options.at(chosen).canPlay())
        chosen = std::ranges::find_if(made.options, &OptionStatus::canPlay) - made.options.begin();
    SystemFilter matched = m_options[chosen].filter;
    const std::size_t addedFrames = latencyFrames - earliestFrameOf(matched);
    for (FilterChannel& channel : matched) {
        channel.trimDb += made.options[chosen].matchDb;
        const double frames = channel.hasExactDelay ? channel.delayMs * m_sampleRateHz / 1000
                                                    : static_cast<double>(channel.delayFrames());
        channel.delayMs = 1000 * (frames + static_cast<double>(addedFrames)) / m_sampleRateHz;
    }
    made.voice = voiceOf(matched);
    return made;
}

std::unique_ptr<Voice> VoiceMaker::voiceOf(const SystemFilter& filter) const
{
    auto voice = std::make_unique<Voice>(filter, std::ranges::max(mapped(filter, ringFramesOf)));
    const std::vector<int> outputs = outputsIn(filter);
    std::size_t roomFrames = 0;
    for (std::size_t i = 0; i < outputs.size() && !m_room.empty(); ++i) {
        const std::vector<double>& taps = m_roomResponses[i % m_room.size()].samples;
        voice->room[outputs[i] - 1].emplace(ParallelFilter{m_sampleRateHz, taps, {}});
        roomFrames = std::max(roomFrames, taps.size());
    }
    voice->ringFrames += roomFrames;
    return voice;
}

void VoiceMaker::takeOptions(const PreviewChoices& choices, const Cancellation& cancellation)
{
    if (m_routedFor && m_routedFor->options == choices.options && m_routedFor->system == choices.system &&
        m_routedFor->room.size() == choices.room.size())
        return;
    m_routedFor.reset();
    std::erase_if(m_refits, [&](const auto& entry) {
        return entry.first != choices.system && std::ranges::count(choices.options, entry.first) == 0;
    });
    m_options = routeOptions(choices, m_wiring,
                             [&](const Equalization& option) { return refitted(option, cancellation); });
    m_powerGains.clear();
    for (RoutedOption& option : m_options) {
        try {
            if (!option.filter.empty()) // The bypass has yet to be checked at this rate.
                option.filter = filterAtRate(option.filter, m_sampleRateHz, cancellation);
        } catch (const Error& error) {
            option = {.failure = error.what()};
        }
        const double coverDb = preampDbForPeak(option.filter.peakDb());
        for (FilterChannel& channel : option.filter)
            channel.preampDb += coverDb;
        m_powerGains.push_back(powerGainsOf(option.filter));
    }
    requireSomethingToPlay(choices, m_options);
    m_routedFor = choices;
}

SystemFilter VoiceMaker::refitted(const Equalization& option, const Cancellation& cancellation)
{
    if (!m_refits.contains(option)) {
        try {
            m_refits.emplace(option, filterAtRate(*option, m_sampleRateHz, cancellation));
        } catch (const Error& error) {
            m_refits.emplace(option, std::string(error.what()));
        }
    }
    if (const auto* failure = std::get_if<std::string>(&m_refits.at(option)))
        throw Error("%1", *failure);
    return std::get<SystemFilter>(m_refits.at(option));
}

VoiceMaker::PowerGains VoiceMaker::powerGainsOf(const SystemFilter& filter) const
{
    const std::vector<double> bandsHz = mapped(
        m_spectrum.frequenciesHz(), [this](double bandHz) { return std::min(bandHz, m_sampleRateHz / 2); });
    return mapped(outputsIn(filter), [&](int output) {
        std::vector<double> gains(bandsHz.size());
        for (std::size_t input = 0; input < filter.inputs.size(); ++input) // As if they were unrelated.
            std::ranges::transform(gains, filter.responseAt(input, output, bandsHz), gains.begin(),
                                   [](double sum, Complex gain) { return sum + std::norm(gain); });
        return gains;
    });
}

void VoiceMaker::takeRoom(const std::vector<std::shared_ptr<const Measurement>>& room)
{
    if (room == m_room)
        return;
    m_roomResponses = roomResponses(room, m_sampleRateHz);
    m_roomPowerGains = mapped(
        m_roomResponses, [this](const ImpulseResponse& response) { return m_spectrum.powerGains(response); });
    m_room = room;
}

VoiceMaker::Loudness VoiceMaker::loudnessOf(const PowerGains& outputs, bool isInRoom) const
{
    double sum = 0;
    double peak = 0;
    for (std::size_t i = 0; i < outputs.size(); ++i) {
        std::vector<double> gains = outputs[i];
        if (isInRoom)
            std::ranges::transform(gains, m_roomPowerGains[i % m_room.size()], gains.begin(),
                                   std::multiplies{});
        sum += m_spectrum.loudnessGain(gains);
        peak = std::max(peak, std::ranges::max(gains));
    }
    return {powerToDb(sum / static_cast<double>(m_wiring.openChannels)), powerToDb(peak)};
}

} // namespace polewright
