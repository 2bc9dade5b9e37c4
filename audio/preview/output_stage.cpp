#include "audio/preview/output_stage.h"

namespace polewright {
namespace {

constexpr double gainRampSeconds = 0.02;

} // namespace

OutputStage::OutputStage(std::size_t channels, double sampleRateHz, double volumeDb, bool fadesIn)
    : m_sampleRateHz(sampleRateHz), m_meters(channels), m_mutes(channels)
{
    setVolumeDb(volumeDb);
    m_gain = fadesIn ? 0 : m_wantedGain.load();
}

void OutputStage::render(Crossfader::Block& block, std::size_t frames, std::span<float> output) noexcept
{

    constexpr double releaseSeconds = 0.3;
    constexpr double highestCrest = 4;
    mute(block, frames);
    const bool isStopping = m_isStopping;
    if (const double wantedGain = isStopping ? 0 : m_wantedGain.load(); wantedGain != m_aimedGain) {
        m_aimedGain = wantedGain;
        m_gainStep = std::abs(m_aimedGain - m_gain) / (gainRampSeconds * m_sampleRateHz);
    }
    const std::size_t stride = output.size() / frames;
    std::ranges::fill(output, 0.0F);
    for (std::size_t n = 0; n < frames; ++n) {
        m_gain = std::clamp(m_aimedGain, m_gain - m_gainStep, m_gain + m_gainStep);
        double peak = 0;
        for (const auto& channel : block)
            peak = std::isfinite(channel[n]) ? std::max(peak, std::abs(channel[n])) : INFINITY;
        // It looks at no later sample, so it adds no latency, and below the ceiling it changes nothing.
        const double ceiling = std::min(1 / std::max(m_gain, 1e-30), highestCrest);
        m_limiterGain += (1 - m_limiterGain) / (releaseSeconds * m_sampleRateHz);
        if (peak > ceiling) {
            ++m_limitedFrames;
            m_limiterGain = std::min(m_limiterGain, ceiling / peak);
        }
        for (std::size_t channel = 0; channel < block.size() && std::isfinite(peak); ++channel)
            output[n * stride + channel] = static_cast<float>(m_gain * m_limiterGain * block[channel][n]);
    }
    meter(output, frames);
    if (isStopping && m_gain == 0)
        m_hasStopped = true;
}

void OutputStage::mute(Crossfader::Block& block, std::size_t frames) noexcept
{
    const double step = 1 / (gainRampSeconds * m_sampleRateHz);
    for (std::size_t channel = 0; channel < block.size(); ++channel) {
        const double wanted = m_mutes[channel].isWanted ? 0 : 1;
        double opening = m_mutes[channel].opening.value_or(wanted);
        for (std::size_t n = 0; n < frames && std::min(opening, wanted) < 1; ++n) {
            opening = std::clamp(wanted, opening - step, opening + step);
            block[channel][n] *= raisedCosine(opening);
        }
        m_mutes[channel].opening = opening;
    }
}

void OutputStage::meter(std::span<const float> output, std::size_t frames) noexcept
{
    const std::size_t stride = output.size() / frames;
    const double share = std::min(static_cast<double>(frames) / (0.2 * m_sampleRateHz), 1.0);
    for (std::size_t channel = 0; channel < m_meters.size(); ++channel) {
        double peak = m_meters[channel].peak;
        double sum = 1e-30; // Keeps the decay from becoming denormal.
        for (std::size_t n = 0; n < frames; ++n) {
            const double sample = output[n * stride + channel];
            peak = std::max(peak, std::abs(sample));
            sum += sample * sample;
        }
        m_meters[channel].peak = peak;
        m_meters[channel].meanSquare =
            std::lerp(m_meters[channel].meanSquare.load(), sum / static_cast<double>(frames), share);
    }
}

std::vector<MeterReading> OutputStage::takeReadings()
{
    std::vector<MeterReading> readings(m_meters.size());
    for (std::size_t i = 0; i < readings.size(); ++i)
        readings[i] = {toDbfs(m_meters[i].meanSquare), toPeakDbfs(m_meters[i].peak.exchange(0))};
    return readings;
}

} // namespace polewright
