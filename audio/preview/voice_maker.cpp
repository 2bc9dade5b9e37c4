#include "audio/preview/voice_maker.h"

#include "audio/preview/room_responses.h"
#include "core/design/refit/rate_refit.h"
#include "core/filter/sound_fit.h"
#include "core/filter/system_filter.h"
#include "core/signal/curve.h"

#include <functional>

namespace polewright {
namespace {

std::size_t latencyFramesOf(const FilterChannel& channel)
{
    return channel.delayFrames() + (channel.filter.fir.empty() ? 0 : peakFrame(channel.filter.fir));
}

} // namespace

VoiceMaker::VoiceMaker(LoudnessSpectrum spectrum, std::size_t channels, double sampleRateHz)
    : m_spectrum(std::move(spectrum)), m_channels(channels), m_sampleRateHz(sampleRateHz)
{
}

VoiceMaker::Made VoiceMaker::make(const PreviewChoices& choices, const Cancellation& cancellation)
{
    constexpr double highestRoomBoostDb = 12;
    std::erase_if(m_fitted,
                  [&](const auto& entry) { return std::ranges::count(choices.options, entry.first) == 0; });
    takeRoom(choices.room);
    double commonDb = 0;
    std::size_t latencyFrames = 0;
    std::vector<double> ownDb;
    for (const Equalization& option : choices.options) {
        if (!m_fitted.contains(option))
            m_fitted[option] = fit(option, cancellation);
        const Fitted& fitted = m_fitted[option];
        const Loudness heard = loudnessOf(fitted, !m_room.empty());
        // The room is as loud as the sound without it, unless that would take a large boost.
        commonDb = std::min(
            {commonDb, loudnessOf(fitted, false).meanDb, heard.meanDb - heard.peakDb + highestRoomBoostDb});
        latencyFrames = std::max(latencyFrames, fitted.latencyFrames);
        ownDb.push_back(heard.meanDb);
    }

    const Fitted& chosen = m_fitted[choices.options.at(choices.chosen)];
    Made made{std::make_unique<Voice>(), mapped(ownDb, [&](double levelDb) { return commonDb - levelDb; })};
    Voice& voice = *made.voice;
    SystemFilter matched = chosen.channels;
    for (FilterChannel& channel : matched) {
        channel.trimDb += made.matchesDb[choices.chosen];
        channel.delayMs = 1000 *
                          static_cast<double>(channel.delayFrames() + latencyFrames - chosen.latencyFrames) /
                          m_sampleRateHz;
        const ParallelFilter& filter = channel.filter;
        voice.ringFrames =
            std::max(voice.ringFrames,
                     channel.delayFrames() +
                         std::min(filter.ringFrames(), filter.fir.size() + toFrames(1.5, m_sampleRateHz)));
    }
    if (chosen.isRouted) {
        voice.matrix.emplace(matched);
        voice.faded.resize(m_channels);
        voice.mixed.resize(m_channels);
    }
    voice.chains.resize(m_channels);
    std::size_t roomFrames = 0;
    for (std::size_t i = 0; i < m_channels; ++i) {
        if (!voice.matrix)
            voice.chains[i].push_back(matched[i].engine());
        if (!m_room.empty()) {
            const std::vector<double>& taps = m_roomResponses[i % m_room.size()].samples;
            voice.chains[i].emplace_back(ParallelFilter{m_sampleRateHz, taps, {}});
            roomFrames = std::max(roomFrames, taps.size());
        }
    }
    voice.ringFrames += roomFrames;
    return made;
}

VoiceMaker::Fitted VoiceMaker::fit(const Equalization& option, const Cancellation& cancellation) const
{
    if (option && option->others == OtherChannels::Silent)
        return fitMatrix(filterAtRate(*option, m_sampleRateHz, cancellation));
    SystemFilter channels{{.filter = {m_sampleRateHz, {1}, {}}}};
    if (option && option->size() != 1 && option->size() != m_channels)
        throw Error(
            "The filter has %1 channels, but the sound has %2. Choose a filter with as many, or with one.",
            option->size(), m_channels);
    if (option)
        channels = filterAtRate(*option, m_sampleRateHz, cancellation);
    const double coverDb = preampDbForPeak(std::ranges::max(mapped(channels, requirePlayable)));
    Fitted fitted{.latencyFrames = SIZE_MAX};
    for (std::size_t i = 0; i < m_channels; ++i) {
        FilterChannel& channel = fitted.channels.channels.emplace_back(channels[i % channels.size()]);
        channel.preampDb += coverDb;
        fitted.powerGains.push_back(m_spectrum.powerGains(channel.filterWithGain()));
        fitted.latencyFrames = std::min(fitted.latencyFrames, latencyFramesOf(channel));
    }
    return fitted;
}

VoiceMaker::Fitted VoiceMaker::fitMatrix(SystemFilter paths) const
{
    if (std::max(paths.inputs.size(), paths.outputCount()) > m_channels)
        throw Error(
            "The matrix has %1 inputs and %2 outputs, but only %3 channels play. Stop, and play again.",
            paths.inputs.size(), paths.outputCount(), m_channels);
    const double coverDb = preampDbForPeak(paths.peakDb());
    Fitted fitted{.latencyFrames = SIZE_MAX};
    fitted.powerGains.assign(m_channels, m_spectrum.powerGains(ParallelFilter{m_sampleRateHz, {0}, {}}));
    for (FilterChannel& path : paths) {
        path.preampDb += coverDb;
        std::vector<double>& sum = fitted.powerGains[path.output - 1]; // As if the inputs were unrelated.
        std::ranges::transform(sum, m_spectrum.powerGains(path.filterWithGain()), sum.begin(), std::plus{});
        fitted.latencyFrames = std::min(fitted.latencyFrames, latencyFramesOf(path));
    }
    if (paths.inputs.size() == 1 && m_channels > 1)
        paths = fitToSound(paths, ChannelLayout(2), Message("")).filter;
    fitted.channels = std::move(paths);
    fitted.isRouted = true;
    return fitted;
}

void VoiceMaker::takeRoom(const std::vector<std::shared_ptr<const Measurement>>& room)
{
    if (room == m_room)
        return;
    if (room.size() > 1 && room.size() != m_channels)
        throw Error("The room has %1 responses, but the sound has %2 channels. Give as many, or one.",
                    room.size(), m_channels);
    m_roomResponses = roomResponses(room, m_sampleRateHz);
    m_roomPowerGains = mapped(
        m_roomResponses, [this](const ImpulseResponse& response) { return m_spectrum.powerGains(response); });
    m_room = room;
}

VoiceMaker::Loudness VoiceMaker::loudnessOf(const Fitted& option, bool isInRoom) const
{
    double sum = 0;
    double peak = 0;
    for (std::size_t i = 0; i < m_channels; ++i) {
        std::vector<double> gains = option.powerGains[i];
        if (isInRoom)
            std::ranges::transform(gains, m_roomPowerGains[i % m_room.size()], gains.begin(),
                                   std::multiplies{});
        sum += m_spectrum.loudnessGain(gains);
        peak = std::max(peak, std::ranges::max(gains));
    }
    return {powerToDb(sum / static_cast<double>(m_channels)), powerToDb(peak)};
}

} // namespace polewright
