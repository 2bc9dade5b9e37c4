#pragma once

#include "core/signal/signal.h"

#include <optional>

namespace polewright {

/// When a rising sweep is at which frequency, read from its zero crossings.
class SweepTrack {
public:
    /// @throws Error if the signal is no rising sweep.
    explicit SweepTrack(const Signal& sweep);

    [[nodiscard]] Band band() const { return {m_frequenciesHz.front(), m_frequenciesHz.back()}; }
    [[nodiscard]] double startSeconds() const { return m_seconds.front(); }
    [[nodiscard]] double endSeconds() const { return m_seconds.back(); }

    // Both hold their end values beyond the sweep.
    [[nodiscard]] double secondsAt(double frequencyHz) const;
    [[nodiscard]] double frequencyHzAt(double seconds) const;

    /// The time in which the frequency grows by a factor e, if the sweep is logarithmic.
    [[nodiscard]] std::optional<double> timeConstantSeconds() const { return m_timeConstantSeconds; }

private:
    std::vector<double> m_seconds;
    std::vector<double> m_frequenciesHz;
    std::optional<double> m_timeConstantSeconds;
};

} // namespace polewright
