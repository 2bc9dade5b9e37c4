#include "core/filter/engine/engine.h"

#include "core/base/expects.h"
#include "core/signal/signal.h"

namespace polewright {

FilterEngine::FilterEngine(const ParallelFilter& filter, std::size_t delayFrames)
    : m_delayFrames(delayFrames),
      m_pastFrames(delayFrames + filter.fir.size()),
      m_history(2 * m_pastFrames + 4 * SectionBank::mostFrames),
      m_historyEnd(m_pastFrames),
      m_sections(filter.sections)
{
    expects([&] { return filter.isStableAndFinite(); });
    constexpr std::size_t mostDirectTaps = 128;
    constexpr std::size_t longestBlockFrames = 8192; // A longer one would take too much of one callback.
    const std::span<const double> taps = filter.fir;
    std::size_t first = std::min(taps.size(), mostDirectTaps);
    m_firstTaps.assign(taps.begin(), taps.begin() + static_cast<std::ptrdiff_t>(first));
    while (first < taps.size()) {
        const std::size_t end = first < longestBlockFrames ? std::min(8 * first, taps.size()) : taps.size();
        m_laterTaps.emplace_back(taps.subspan(first, end - first), first);
        first = end;
    }
}

void FilterEngine::process(std::span<double> samples) noexcept
{
    for (std::size_t done = 0; done < samples.size(); done += SectionBank::mostFrames)
        processChunk(samples.subspan(done, std::min(SectionBank::mostFrames, samples.size() - done)));
}

void FilterEngine::processChunk(std::span<double> samples) noexcept
{
    if (m_historyEnd + samples.size() > m_history.size()) {
        std::copy_n(m_history.data() + m_historyEnd - m_pastFrames, m_pastFrames, m_history.data());
        m_historyEnd = m_pastFrames;
    }
    double* now = &m_history[m_historyEnd];
    m_historyEnd += samples.size();
    std::ranges::copy(samples, now);

    m_sections.process({now - m_pastFrames, samples.size()}, samples);
    addFirOutput(m_firstTaps, now - m_delayFrames, samples);
    for (BlockConvolver& convolver : m_laterTaps)
        convolver.addOutput({now - m_delayFrames, samples.size()}, samples);
}

std::vector<double> impulseResponseOf(const ParallelFilter& filter, std::size_t frames)
{
    expects(frames > 0);
    // The sections begin where the taps end, so the taps need no convolution.
    std::vector<double> response = filter.fir;
    if (frames > response.size()) {
        response.push_back(1);
        response.resize(frames);
        FilterEngine({filter.sampleRateHz, {}, filter.sections})
            .process(std::span(response).subspan(filter.fir.size()));
    }
    response.resize(frames);
    return response;
}

bool invertsPolarity(const ParallelFilter& filter)
{
    const std::vector<double> response = impulseResponseOf(filter, filter.fir.size() + 4096);
    return response[peakFrame(response)] < 0;
}

void filterByRows(Signal& signal, std::span<const BiquadRow> rows)
{
    for (const BiquadRow& row : rows) {
        const Section rest{row.b1 - row.b0 * row.a1, row.b2 - row.b0 * row.a2, {row.a1, row.a2}};
        FilterEngine({signal.sampleRateHz, {row.b0}, {rest}}).process(signal.samples);
    }
}

} // namespace polewright
