#pragma once

#include "core/base/message.h"
#include "core/io/import/equalizer/filter_line.h"

#include <functional>

namespace polewright {

/// "Filter 3: ON ..." as its first word in lower case, and what follows the colon.
struct EqualizerCommand {
    explicit EqualizerCommand(std::string_view line);

    [[nodiscard]] bool isFilter() const;
    [[nodiscard]] bool isCondition() const { return name == "if" || name == "elseif"; }
    /// @throws Error if it is no condition on the sample rate.
    [[nodiscard]] double conditionRateHz() const;

    std::string name;
    std::string_view rest;
};

/// What the lines ask of one channel.
struct ChannelLines {
    BiquadRows rows;
    std::vector<ParametricFilter> parametric;
    std::optional<double> preampDb;
    double delayMs = 0;
};

/// Follows a configuration line by line. Its members throw Error with the cause alone.
class EqualizerConfiguration {
public:
    EqualizerConfiguration(double sampleRateHz, bool isFromRew)
        : m_sampleRateHz(sampleRateHz), m_isFromRew(isFromRew)
    {
    }

    /// One of REW or Equalizer APO.
    void takeLine(std::string_view line);
    /// "biquad1," and then "b0=1.0," and so on, with the feedback negated.
    void takeMiniDspLine(std::string_view line);

    [[nodiscard]] bool isInMidBiquad() const { return !m_coefficients.empty(); }

    std::vector<ChannelLines> channels{1};
    std::vector<Message> remarks;
    bool hasRaw = false;
    bool hasCornerShelf = false;

private:
    void requireUnderstood(std::string_view line, std::string_view name, std::string_view rest) const;
    void choose(std::string_view list);
    void change(const std::function<void(ChannelLines&)>& edit);
    void add(const FilterLine& line);
    void takeEffect(const std::string& name, std::string_view rest);
    void takeGraphic(std::string_view list);

    double m_sampleRateHz;
    bool m_isFromRew;
    bool m_isActive = true;
    std::vector<std::size_t> m_chosen; ///< Empty for all.
    ChannelLines m_common;             ///< What a channel has that is not named until later.
    std::vector<double> m_coefficients;
    std::size_t m_graphics = 0;
};

} // namespace polewright
