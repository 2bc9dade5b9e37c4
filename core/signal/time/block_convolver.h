#pragma once

#include "core/signal/numerics/fft.h"

namespace polewright {

/// Uniformly partitioned overlap-save convolution, whose output comes one block late. Taps that lie a block
/// or more into a response thus cost no latency.
class BlockConvolver {
public:
    /// @pre There are taps, and the block is a power of two.
    BlockConvolver(std::span<const double> taps, std::size_t blockFrames);

    /// Adds to the output, for any number of frames. Allocates nothing.
    void addOutput(std::span<const double> input, std::span<double> output) noexcept;

private:
    void convolveBlock() noexcept;

    std::size_t m_blockFrames;
    FixedFft m_fft;
    std::vector<std::vector<Complex>> m_partitions;
    std::vector<std::vector<Complex>> m_inputSpectra; ///< A ring, with the newest at m_newest.
    std::size_t m_newest = 0;
    std::vector<double> m_input; ///< The last block, and the one that is filling.
    std::size_t m_filled = 0;
};

} // namespace polewright
