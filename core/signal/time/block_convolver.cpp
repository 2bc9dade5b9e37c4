#include "core/signal/time/block_convolver.h"

#include "core/base/expects.h"

#include <bit>

namespace polewright {

BlockConvolver::BlockConvolver(std::span<const double> taps, std::size_t blockFrames)
    : m_blockFrames(blockFrames), m_fft(2 * blockFrames), m_input(2 * blockFrames)
{
    expects(!taps.empty() && std::has_single_bit(blockFrames));
    for (std::size_t first = 0; first < taps.size(); first += blockFrames) {
        m_partitions.push_back(
            forwardFft(taps.subspan(first, std::min(blockFrames, taps.size() - first)), 2 * blockFrames));
        for (Complex& bin : m_partitions.back())
            bin /= static_cast<double>(2 * blockFrames);
    }
    m_inputSpectra.assign(m_partitions.size(), std::vector<Complex>(blockFrames + 1));
}

void BlockConvolver::addOutput(std::span<const double> input, std::span<double> output) noexcept
{
    for (std::size_t done = 0; done < input.size();) {
        const std::size_t frames = std::min(input.size() - done, m_blockFrames - m_filled);
        std::copy_n(&input[done], frames, &m_input[m_blockFrames + m_filled]);
        const auto ready = m_fft.samples().subspan(m_blockFrames + m_filled);
        for (std::size_t n = 0; n < frames; ++n)
            output[done + n] += ready[n];
        done += frames;
        m_filled += frames;
        if (m_filled == m_blockFrames)
            convolveBlock();
    }
}

void BlockConvolver::convolveBlock() noexcept
{
    const std::size_t count = m_partitions.size();
    const std::span<Complex> bins = m_fft.bins();
    std::ranges::copy(m_input, m_fft.samples().begin());
    m_fft.forward();
    m_newest = (m_newest + count - 1) % count;
    std::ranges::copy(bins, m_inputSpectra[m_newest].begin());

    std::ranges::fill(bins, Complex());
    for (std::size_t age = 0; age < count; ++age) {
        const std::vector<Complex>& x = m_inputSpectra[(m_newest + age) % count];
        const std::vector<Complex>& h = m_partitions[age];
        // Written out, since the operator's care for infinities keeps the loop from being vectorized.
        for (std::size_t i = 0; i < bins.size(); ++i)
            bins[i] += Complex(x[i].real() * h[i].real() - x[i].imag() * h[i].imag(),
                               x[i].real() * h[i].imag() + x[i].imag() * h[i].real());
    }
    m_fft.inverse();
    std::copy_n(&m_input[m_blockFrames], m_blockFrames, m_input.begin());
    m_filled = 0;
}

} // namespace polewright
