#pragma once

#include "core/signal/signal.h"

namespace polewright {

/// The recent part of a stream, by the frames' numbers since its start.
class History {
public:
    explicit History(std::size_t keptFrames) : m_keptFrames(keptFrames) { m_samples.reserve(2 * keptFrames); }

    void add(std::span<const double> samples)
    {
        if (m_samples.size() + samples.size() > 2 * m_keptFrames && m_samples.size() > m_keptFrames) {
            const auto dropped = static_cast<std::ptrdiff_t>(m_samples.size() - m_keptFrames);
            m_samples.erase(m_samples.begin(), m_samples.begin() + dropped);
            m_first += dropped;
        }
        m_samples.insert(m_samples.end(), samples.begin(), samples.end());
    }

    [[nodiscard]] std::ptrdiff_t end() const { return m_first + std::ssize(m_samples); }

    /// So many frames up to that one, with zeros for what is not there.
    [[nodiscard]] std::vector<double> before(std::ptrdiff_t endFrame, std::size_t frames) const
    {
        return cutFrames(m_samples, endFrame - m_first - static_cast<std::ptrdiff_t>(frames), frames);
    }

private:
    std::size_t m_keptFrames;
    std::ptrdiff_t m_first = 0;
    std::vector<double> m_samples;
};

} // namespace polewright
