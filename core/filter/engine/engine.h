#pragma once

#include "core/filter/engine/kernel.h"
#include "core/filter/forms/cascade.h"
#include "core/signal/signal.h"
#include "core/signal/time/block_convolver.h"

namespace polewright {

/// Runs a delayed parallel filter on a stream, with no latency of its own. The first taps are applied
/// directly, and later ones by convolution in ever longer blocks.
class FilterEngine {
public:
    /// @pre The filter is stable and finite.
    explicit FilterEngine(const ParallelFilter& filter, std::size_t delayFrames = 0);

    /// In place, for any number of frames. Allocates nothing, so the audio callback may call it.
    void process(std::span<double> samples) noexcept;

private:
    void processChunk(std::span<double> samples) noexcept;

    std::size_t m_delayFrames;
    std::size_t m_pastFrames; ///< The delay and the taps: how old the sections' input is.
    std::vector<double> m_history;
    std::size_t m_historyEnd;
    std::vector<double> m_firstTaps;
    std::vector<BlockConvolver> m_laterTaps;
    SectionBank m_sections;
};

/// The filter's answer to a unit impulse. @pre frames is not 0.
std::vector<double> impulseResponseOf(const ParallelFilter& filter, std::size_t frames);

/// Whether the largest sample of that answer is negative.
bool invertsPolarity(const ParallelFilter& filter);

/// Through biquads in series, from rest. It allocates.
void filterByRows(Signal& signal, std::span<const BiquadRow> rows);

} // namespace polewright
