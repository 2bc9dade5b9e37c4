#pragma once

#include "core/filter/system_filter.h"
#include "core/io/import/equalizer/filter_line.h"

#include <functional>
#include <map>
#include <memory>

namespace polewright {

/// Follows each channel of a configuration back to the inputs, through its filters and mixers.
/// Its members throw Error with the cause alone.
class ChannelPaths {
public:
    /// Channels from 0. Empty for all, and for those that are not named until later.
    using Chosen = std::span<const std::size_t>;
    /// For each channel, what it is to be the sum of. A gain may be negative.
    using Mixer = std::map<std::size_t, std::vector<InputRoute>>;

    explicit ChannelPaths(double sampleRateHz) : m_sampleRateHz(sampleRateHz) {}

    [[nodiscard]] double sampleRateHz() const { return m_sampleRateHz; }
    [[nodiscard]] bool hasFilters() const { return m_hasFilters; }
    void add(Chosen channels, const FilterLine& line);
    void amplify(Chosen channels, double gain);
    void delay(Chosen channels, double delayMs);
    void convolve(Chosen channels, const std::shared_ptr<const std::vector<double>>& taps);
    /// All at once. Other channels stay as they are.
    void mix(const Mixer& mixer);

    /// Independent channels, if each plays its own input and nothing else. @param isSystem Not if they have
    /// crossovers. @return Otherwise a system, with a channel's number from 0 for each input and output.
    [[nodiscard]] SystemFilter filter(std::size_t inputs, std::size_t outputs, bool isSystem);

private:
    /// The filters in series on one way.
    struct Chain {
        BiquadRows rows;
        std::vector<ParametricFilter> parametric;
        std::vector<std::shared_ptr<const std::vector<double>>> convolutions;
        double delayMs = 0;

        bool operator==(const Chain&) const = default;
    };
    struct Path {
        InputRoute route;
        Chain chain;
    };

    std::vector<Path>& pathsTo(std::size_t channel);
    /// Drops its muted paths. @return Whether it plays its own input alone, and upright.
    bool settlesInPlace(std::size_t output);
    void change(Chosen channels, const std::function<void(Path&)>& edit);
    [[nodiscard]] FilterChannel channelOf(Chain chain, bool isProtected) const;
    [[nodiscard]] FilterChannel sumOf(std::span<const Path> paths) const;
    [[nodiscard]] std::vector<FilterChannel> channelsOf(std::vector<Path> paths) const;

    double m_sampleRateHz;
    std::map<std::size_t, std::vector<Path>> m_channels;
    Path m_common; ///< Of a channel that is not named until later.
    bool m_hasGain = false;
    bool m_hasFilters = false;
};

} // namespace polewright
