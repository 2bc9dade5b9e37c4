#pragma once

#include "core/base/message.h"
#include "core/io/import/equalizer/apo_channels.h"
#include "core/io/import/equalizer/named_files.h"

namespace polewright {

/// "Filter 3: ON ..." as its first word in lower case, and what follows the colon.
struct EqualizerCommand {
    explicit EqualizerCommand(std::string_view line);

    [[nodiscard]] bool isFilter() const;
    [[nodiscard]] bool isCondition() const { return name == "if" || name == "elseif"; }
    /// Of a condition such as "sampleRate == 48000".
    [[nodiscard]] std::optional<double> conditionRateHz() const;

    std::string name;
    std::string_view rest;
};

/// Follows a configuration line by line. Its members throw Error with the cause alone.
class EqualizerConfiguration {
public:
    EqualizerConfiguration(double sampleRateHz, bool isFromRew, NamedFiles& files)
        : m_paths(sampleRateHz), m_isFromRew(isFromRew), m_files(files)
    {
    }

    /// One of REW or Equalizer APO, in that file. @return The file that it includes, if it does.
    std::optional<std::filesystem::path> takeLine(std::string_view line, const std::filesystem::path& path);
    /// "biquad1," and then "b0=1.0," and so on, with the feedback negated.
    void takeMiniDspLine(std::string_view line);

    [[nodiscard]] bool isInMidBiquad() const { return !m_coefficients.empty(); }

    [[nodiscard]] SystemFilter filter() { return m_channels.filterOf(m_paths); }

    std::vector<std::size_t> chosen;  ///< Empty for all. An included file's choice ends with it.
    std::vector<double> otherRatesHz; ///< Of the conditions and FIR files that were passed over.
    bool isAtToldRate = false;        ///< Whether one of those had this rate.
    std::vector<Message> remarks;
    bool hasRaw = false;
    bool hasCornerShelf = false;

private:
    void requireUnderstood(std::string_view line, std::string_view name, std::string_view rest) const;
    [[nodiscard]] bool isActive() const;
    bool isToldRate(double rateHz);
    bool holds(const EqualizerCommand& condition);
    void takeBranch(const EqualizerCommand& command);
    void add(const FilterLine& line);
    void takeEffect(const std::string& name, std::string_view rest);
    void takeGraphic(std::string_view list);
    void takeConvolution(const std::filesystem::path& file);

    enum class Branch : std::uint8_t { Waiting, Active, Done };

    ChannelPaths m_paths;
    ApoChannels m_channels;
    bool m_isFromRew;
    NamedFiles& m_files;
    std::vector<Branch> m_branches; ///< Of each open "If".
    std::vector<double> m_coefficients;
    std::size_t m_graphics = 0;
};

} // namespace polewright
