#include "core/signal/time/resampler.h"

#include "core/base/expects.h"
#include "core/base/message.h"

#include <soxr.h>

#include <cmath>
#include <mutex>

namespace polewright {
namespace {

std::shared_ptr<void> makeSoxr(double fromRateHz, double toRateHz, const soxr_quality_spec_t& quality)
{
    const soxr_io_spec_t format = soxr_io_spec(SOXR_FLOAT64_I, SOXR_FLOAT64_I);
    soxr_error_t error = nullptr;
    static std::mutex
        tables; // Without OpenMP, nothing guards the FFT tables that soxr shares while it designs.
    const std::scoped_lock lock(tables);
    soxr_t handle = soxr_create(fromRateHz, toRateHz, 1, &error, &format, &quality, nullptr);
    if (error != nullptr)
        throw Error("Cannot resample from %1 to %2 Hz: %3. Use one rate for both.", fromRateHz, toRateHz,
                    error);
    return {handle, soxr_delete};
}

} // namespace

Resampler::Resampler(double fromRateHz, double toRateHz)
{
    soxr_quality_spec_t quality = soxr_quality_spec(SOXR_VHQ, SOXR_ROLLOFF_NONE | SOXR_HI_PREC_CLOCK);
    quality.passband_end = 0.97;
    m_handle = makeSoxr(fromRateHz, toRateHz, quality);
}

Resampler Resampler::steerable(double fromRateHz, double toRateHz)
{
    Resampler resampler;
    resampler.m_handle = makeSoxr(1.01 * fromRateHz, toRateHz, soxr_quality_spec(SOXR_HQ, SOXR_VR));
    resampler.m_steerableRatio = fromRateHz / toRateHz;
    resampler.steer(fromRateHz, toRateHz);
    return resampler;
}

void Resampler::steer(double fromRateHz, double toRateHz)
{
    expects(std::abs(fromRateHz / toRateHz - m_steerableRatio) < 0.01 * m_steerableRatio);
    soxr_set_io_ratio(static_cast<soxr_t>(m_handle.get()), fromRateHz / toRateHz, 0);
}

std::vector<double> Resampler::process(std::span<const double> samples)
{
    return samples.empty() ? std::vector<double>() : run(samples.data(), samples.size());
}

std::vector<double> Resampler::run(const double* samples, std::size_t frames)
{
    constexpr std::size_t blockFrames = 16'384;
    std::vector<double> result;
    std::size_t written = blockFrames;
    for (std::size_t done = 0; done < frames || written == blockFrames;) {
        const std::size_t before = result.size();
        result.resize(before + blockFrames);
        std::size_t read = 0;
        if (const soxr_error_t error = soxr_process(
                static_cast<soxr_t>(m_handle.get()), samples != nullptr ? samples + done : nullptr,
                frames - done, &read, &result[before], blockFrames, &written))
            throw Error("Resampling failed: %1. Use a shorter recording.", error);
        result.resize(before + written);
        done += read;
    }
    return result;
}

Signal resampled(const Signal& signal, double toRateHz, double clockError)
{
    const double fromRateHz = signal.sampleRateHz * (1 + clockError);
    if (fromRateHz == toRateHz)
        return signal;
    Resampler resampler(fromRateHz, toRateHz);
    Signal result{resampler.process(signal.samples), toRateHz};
    const std::vector<double> rest = resampler.finish();
    result.samples.insert(result.samples.end(), rest.begin(), rest.end());
    return result;
}

} // namespace polewright
