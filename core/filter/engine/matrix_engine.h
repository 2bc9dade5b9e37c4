#pragma once

#include "core/filter/filter_channel.h"

namespace polewright {

/// Runs a matrix on a stream. Where the paths into an output have the same poles, their denominators run
/// once: (8.4) of Bank's thesis.
class MatrixEngine {
public:
    static constexpr std::size_t mostFrames = 256;
    using Block = std::vector<std::array<double, mostFrames>>; ///< By channel.

    /// @param soundChannels As many as there are inputs; or one, for all of them. A lone input gets the mean
    /// of the first two. @pre The paths are stable, and at one rate.
    MatrixEngine(std::span<const FilterChannel> paths, std::size_t soundChannels);

    /// Sets the first channels of the output, and silences the rest. Allocates nothing.
    void process(const Block& sound, Block& output, std::size_t frames) noexcept;

    /// How many denominators run for each frame.
    [[nodiscard]] std::size_t denominators() const { return m_denominators; }

private:
    static constexpr std::size_t lanes = 4;
    using Lanes = std::array<double, lanes>;

    struct Path {
        std::size_t input;
        FilterEngine own; ///< The whole filter, or only its taps if its sections are shared.
        FilterEngine delay;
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
    std::size_t m_soundChannels;
    bool m_takesMean;
    std::size_t m_denominators = 0;
};

} // namespace polewright
