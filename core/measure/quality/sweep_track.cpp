#include "core/measure/quality/sweep_track.h"

#include "core/base/message.h"
#include "core/signal/curve.h"

#include <utility>

namespace polewright {
namespace {

/// From the first sound to the last, but without another program's markers: there the pitch falls abruptly.
std::pair<std::ptrdiff_t, std::ptrdiff_t> framesOfSweep(std::span<const double> samples)
{
    const double peak = peakValue(samples);
    const auto sounds = [=](double sample) { return std::abs(sample) > peak / 100; };
    const std::ptrdiff_t first = std::ranges::find_if(samples, sounds) - samples.begin();
    const std::ptrdiff_t end =
        std::find_if(samples.rbegin(), samples.rend(), sounds).base() - samples.begin();
    std::vector<std::ptrdiff_t> breaks{first};
    std::ptrdiff_t lastRise = first;
    std::ptrdiff_t lastPeriod = end;
    bool wasLow = false;
    for (std::ptrdiff_t i = first; i < end; ++i) {
        wasLow = wasLow || samples[i] < -peak / 100;
        if (!wasLow || samples[i] < peak / 100)
            continue;
        // Near Nyquist, whole periods pass between the samples.
        if (i - lastRise > std::max<std::ptrdiff_t>(4 * lastPeriod, 200))
            breaks.push_back(lastRise);
        lastPeriod = i - std::exchange(lastRise, i);
        wasLow = false;
    }
    breaks.push_back(end);
    std::size_t longest = 0;
    for (std::size_t k = 1; k + 1 < breaks.size(); ++k)
        longest = breaks[k + 1] - breaks[k] > breaks[longest + 1] - breaks[longest] ? k : longest;
    // The marker's last cycle, and any silence after it, are not the sweep's.
    const std::ptrdiff_t from = std::min(breaks[longest] + (longest > 0 ? 100 : 0), breaks[longest + 1]);
    return {std::ranges::find_if(samples.subspan(from), sounds) - samples.begin(), breaks[longest + 1]};
}

} // namespace

SweepTrack::SweepTrack(const Signal& sweep)
{
    const std::vector<double>& samples = sweep.samples;
    const auto [first, end] = framesOfSweep(samples);
    const double lengthSeconds = static_cast<double>(end - first) / sweep.sampleRateHz;

    std::optional<double> fromSeconds;
    double cycles = 0;
    std::size_t steps = 0;
    for (auto i = first + 1; i < end; ++i) {
        if (samples[i - 1] >= 0 || samples[i] < 0)
            continue;
        const double seconds =
            (static_cast<double>(i) - samples[i] / (samples[i] - samples[i - 1])) / sweep.sampleRateHz;
        ++cycles;
        if (fromSeconds && seconds - *fromSeconds < lengthSeconds / 100)
            continue;
        if (fromSeconds) {
            ++steps;
            const double frequencyHz = cycles / (seconds - *fromSeconds);
            if (m_frequenciesHz.empty() || frequencyHz > m_frequenciesHz.back()) {
                m_seconds.push_back((seconds + *fromSeconds) / 2);
                m_frequenciesHz.push_back(frequencyHz);
            }
        }
        fromSeconds = seconds;
        cycles = 0;
    }
    if (lengthSeconds < 0.05 || m_seconds.size() < 8 || m_seconds.size() < steps * 3 / 4)
        throw Error("The sweep's file holds no rising sweep. Give the file that was played as the sweep, and "
                    "what the microphone heard as the recording.");

    const auto timeConstantBetween = [&](std::size_t from, std::size_t to) {
        return (m_seconds[to] - m_seconds[from]) / std::log(m_frequenciesHz[to] / m_frequenciesHz[from]);
    };
    const std::size_t quarter = m_seconds.size() / 4;
    if (std::abs(timeConstantBetween(quarter, 2 * quarter) / timeConstantBetween(2 * quarter, 3 * quarter) -
                 1) < 0.03)
        m_timeConstantSeconds = timeConstantBetween(quarter, 3 * quarter);

    // The steps' middles stop short of the ends.
    const std::size_t last = m_seconds.size() - 1;
    const double startSeconds = static_cast<double>(first) / sweep.sampleRateHz;
    // A linear sweep passes the whole bass within its first cycles.
    const auto slopeBetween = [&](std::size_t from, std::size_t to) {
        return (m_frequenciesHz[to] - m_frequenciesHz[from]) / (m_seconds[to] - m_seconds[from]);
    };
    const bool isLinear = !m_timeConstantSeconds &&
                          std::abs(slopeBetween(0, quarter) / slopeBetween(quarter, 2 * quarter) - 1) < 0.03;
    const double lowHz =
        isLinear ? std::max(m_frequenciesHz[0] + (startSeconds - m_seconds[0]) * slopeBetween(0, quarter),
                            std::min(10.0, m_frequenciesHz[0] / 4))
                 : std::max(m_frequenciesHz[0] *
                                std::exp((startSeconds - m_seconds[0]) / timeConstantBetween(0, 2)),
                            m_frequenciesHz[0] / 4);
    const double highHz = m_frequenciesHz[last] * std::exp((startSeconds + lengthSeconds - m_seconds[last]) /
                                                           timeConstantBetween(last - 2, last));
    m_seconds.insert(m_seconds.begin(), startSeconds);
    m_seconds.push_back(startSeconds + lengthSeconds);
    m_frequenciesHz.insert(m_frequenciesHz.begin(), lowHz);
    m_frequenciesHz.push_back(std::min(highHz, sweep.sampleRateHz / 2));
}

double SweepTrack::secondsAt(double frequencyHz) const
{
    return interpolateLog(m_frequenciesHz, m_seconds, frequencyHz);
}

double SweepTrack::frequencyHzAt(double seconds) const
{
    return interpolateLinear(m_seconds, m_frequenciesHz, seconds);
}

} // namespace polewright
