#pragma once

#include "core/filter/system_filter.h"

#include <array>

namespace polewright {

/// Runs a system's filter on a stream. Where the channels into an output have the same poles, their
/// denominators run once: (8.4) of Bank's thesis.
class SystemEngine {
public:
    static constexpr std::size_t mostFrames = 256;
    using Block = std::vector<std::array<double, mostFrames>>; ///< By channel.

    /// For a filter that is stable, at the stream's rate, and whose inputs are the stream's channels.
    explicit SystemEngine(const SystemFilter& filter);

    /// Sets the first channels of the output, and silences the rest. Allocates nothing.
    void process(const Block& sound, Block& output, std::size_t frames) noexcept;
    /// One output alone, from 0. Each may run on a thread of its own.
    void processOutput(std::size_t index, const Block& sound, std::span<double> sum) noexcept;
    /// How many denominators of equalizers run for each frame.
    [[nodiscard]] std::size_t denominators() const { return m_denominators; }

private:
    static constexpr std::size_t lanes = 4;
    using Lanes = std::array<double, lanes>;

    struct RunningRow {
        BiquadRow row;
        std::array<double, 2> state{};

        void process(std::span<double> samples) noexcept;
    };
    struct Path {
        std::vector<InputRoute> routes;
        FilterEngine own; ///< The whole filter, or only its taps if its sections are shared.
        FilterEngine delay;
        std::vector<RunningRow> protection;
        std::vector<std::array<Lanes, 2>> numerators;
        std::array<double, mostFrames + 1> late{}; ///< The sections' input, after the last block's last.
    };
    struct Group {
        Lanes a1{}, a2{}, last{}, beforeLast{};
    };
    struct Output {
        std::vector<Path> paths;
        std::vector<Group> shared;
    };

    static void addSharedSections(Output& output, std::span<double> sum) noexcept;

    std::vector<Output> m_outputs;
    std::size_t m_denominators = 0;
};

} // namespace polewright
