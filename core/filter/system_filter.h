#pragma once

#include "core/filter/filter_channel.h"

namespace polewright {

/// What becomes of a sound's channels that the filter says nothing about.
enum class OtherChannels : std::uint8_t {
    Silent,    ///< Only the routes lead to the outputs.
    Unchanged, ///< Each channel is filtered in its place, or else passed on.
    Alike      ///< One filter serves every channel.
};

/// All that plays, is verified or is exported: routes from inputs to outputs, and each output's filters.
/// Channels with the same output add up. It is also the range of its channels.
struct SystemFilter {
    ChannelLayout inputs;
    std::vector<FilterChannel> channels;
    OtherChannels others = OtherChannels::Silent;

    SystemFilter() = default;
    /// Independent channels. Each plays where it was measured; if that is unknown, or the same for two, by
    /// its place in the list. A lone one serves all channels, unless it is a subwoofer or lies beyond a pair.
    SystemFilter(std::vector<FilterChannel> independent);
    SystemFilter(std::initializer_list<FilterChannel> independent) : SystemFilter(std::vector(independent)) {}
    /// Channels that have their routes and outputs.
    static SystemFilter routed(ChannelLayout inputs, std::vector<FilterChannel> channels);

    /// The highest output, from 1.
    [[nodiscard]] std::size_t outputCount() const;
    /// What each output is for.
    [[nodiscard]] ChannelLayout outputs() const;
    [[nodiscard]] bool hasProtection() const;
    /// The complex gain from an input (from 0) to an output (from 1).
    [[nodiscard]] std::vector<Complex> responseAt(std::size_t input, int output,
                                                  std::span<const double> frequenciesHz) const;
    /// The highest gain that an output can reach, with every input at full scale and in the worst phase.
    [[nodiscard]] double peakDb(int output) const;
    [[nodiscard]] double peakDb() const;
    /// One preamp for all, under which no output can clip.
    void giveCommonPreamp();

    [[nodiscard]] auto begin() const { return channels.begin(); }
    [[nodiscard]] auto end() const { return channels.end(); }
    [[nodiscard]] auto begin() { return channels.begin(); }
    [[nodiscard]] auto end() { return channels.end(); }
    [[nodiscard]] std::size_t size() const { return channels.size(); }
    [[nodiscard]] bool empty() const { return channels.empty(); }
    [[nodiscard]] const FilterChannel& front() const { return channels.front(); }
    [[nodiscard]] const FilterChannel& operator[](std::size_t place) const { return channels.at(place); }
    [[nodiscard]] const FilterChannel& back() const { return channels.back(); }
    [[nodiscard]] const FilterChannel& at(std::size_t place) const { return channels.at(place); }
    [[nodiscard]] FilterChannel& front() { return channels.front(); }
    [[nodiscard]] FilterChannel& operator[](std::size_t place) { return channels.at(place); }
    bool operator==(const SystemFilter&) const = default;
};

/// For a use that takes each channel as an equalizer by itself.
/// @param name Where it comes from. @throws Error if it has routes or protection, which would be lost.
void requireIndependent(const SystemFilter& filter, const std::string& name);

} // namespace polewright
