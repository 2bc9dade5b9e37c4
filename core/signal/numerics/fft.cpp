#include "core/signal/numerics/fft.h"

#include "core/base/expects.h"

#include <fftw3.h>

#include <bit>
#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <tuple>

namespace polewright {
namespace {

/// Room for a transform in place, aligned as FFTW likes it.
class FftBuffer {
public:
    explicit FftBuffer(std::size_t size) : m_data(fftw_alloc_complex(size / 2 + 1), fftw_free)
    {
        if (!m_data)
            throw std::bad_alloc();
    }

    [[nodiscard]] fftw_complex* raw() const { return m_data.get(); }
    [[nodiscard]] double* samples() const { return reinterpret_cast<double*>(raw()); }
    [[nodiscard]] Complex* bins() const { return reinterpret_cast<Complex*>(raw()); }

private:
    std::unique_ptr<fftw_complex, decltype(&fftw_free)> m_data;
};

enum class FftDirection : std::uint8_t { Forward, Inverse };

/// FFTW's planner is not thread-safe, though running a plan is. Estimated plans, unlike measured ones, give
/// the same bits in every run.
fftw_plan planFor(std::size_t size, FftDirection direction, const FftBuffer& samples, const FftBuffer& bins)
{
    using Plan = std::shared_ptr<std::remove_pointer_t<fftw_plan>>;
    static std::mutex mutex;
    static std::map<std::tuple<std::size_t, FftDirection, bool>, Plan> plans;

    const std::scoped_lock lock(mutex);
    const bool isInPlace = &samples == &bins;
    Plan& plan = plans[{size, direction, isInPlace}];
    if (!plan) {
        const int length = static_cast<int>(size);
        // A buffered plan allocates each time that it runs.
        const unsigned flags = FFTW_ESTIMATE | (isInPlace ? 0 : FFTW_DESTROY_INPUT | FFTW_NO_BUFFERING);
        plan = Plan(direction == FftDirection::Forward
                        ? fftw_plan_dft_r2c_1d(length, samples.samples(), bins.raw(), flags)
                        : fftw_plan_dft_c2r_1d(length, bins.raw(), samples.samples(), flags),
                    fftw_destroy_plan);
    }
    return plan.get();
}

} // namespace

std::vector<Complex> forwardFft(std::span<const double> samples, std::size_t size)
{
    expects(size % 2 == 0 && size >= samples.size());
    const FftBuffer buffer(size);
    fftw_plan plan = planFor(size, FftDirection::Forward, buffer, buffer);
    std::fill(std::ranges::copy(samples, buffer.samples()).out, buffer.samples() + size, 0.0);
    fftw_execute_dft_r2c(plan, buffer.samples(), buffer.raw());
    return {buffer.bins(), buffer.bins() + size / 2 + 1};
}

std::vector<double> inverseFft(std::span<const Complex> bins)
{
    const std::size_t size = 2 * (bins.size() - 1);
    const FftBuffer buffer(size);
    fftw_plan plan = planFor(size, FftDirection::Inverse, buffer, buffer);
    const double scale = 1 / static_cast<double>(size);
    std::ranges::transform(bins, buffer.bins(), [scale](Complex bin) { return bin * scale; });
    fftw_execute_dft_c2r(plan, buffer.raw(), buffer.samples());
    return {buffer.samples(), buffer.samples() + size};
}

std::vector<double> binFrequenciesHz(std::size_t size, double sampleRateHz)
{
    std::vector<double> frequenciesHz(size / 2 + 1);
    for (std::size_t i = 0; i < frequenciesHz.size(); ++i)
        frequenciesHz[i] = sampleRateHz * static_cast<double>(i) / static_cast<double>(size);
    return frequenciesHz;
}

std::vector<double> convolve(std::span<const double> first, std::span<const double> second)
{
    expects(!first.empty() && !second.empty());
    const std::size_t length = first.size() + second.size() - 1;
    const std::size_t size = fastFftSize(length);
    std::vector<Complex> product = forwardFft(first, size);
    std::ranges::transform(product, forwardFft(second, size), product.begin(), std::multiplies{});
    std::vector<double> result = inverseFft(product);
    result.resize(length);
    return result;
}

std::size_t fastFftSize(std::size_t frames)
{
    // Only a few sizes in each octave, since each has a plan to make and to keep.
    const std::size_t step = std::max<std::size_t>(std::bit_ceil(frames) / 8, 2);
    return std::max<std::size_t>((frames + step - 1) / step, 1) * step;
}

struct FixedFft::Plans {
    explicit Plans(std::size_t size)
        : samples(size),
          bins(size),
          forward(planFor(size, FftDirection::Forward, samples, bins)),
          inverse(planFor(size, FftDirection::Inverse, samples, bins))
    {
    }

    FftBuffer samples;
    FftBuffer bins;
    fftw_plan forward;
    fftw_plan inverse;
};

FixedFft::FixedFft(std::size_t size)
    : m_plans(new Plans(size), [](Plans* plans) { delete plans; }),
      m_samples(m_plans->samples.samples(), size),
      m_bins(m_plans->bins.bins(), size / 2 + 1)
{
    expects(std::has_single_bit(size));
    std::ranges::fill(m_samples, 0.0);
}

void FixedFft::forward() noexcept
{
    fftw_execute_dft_r2c(m_plans->forward, m_plans->samples.samples(), m_plans->bins.raw());
}

void FixedFft::inverse() noexcept
{
    fftw_execute_dft_c2r(m_plans->inverse, m_plans->bins.raw(), m_plans->samples.samples());
}

} // namespace polewright
