#include "core/filter/kernel.h"

// Highway compiles this file once for each instruction set. Vectors of unknown size cannot stand in arrays.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/filter/kernel.cpp"
#include <hwy/aligned_allocator.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace polewright::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

using Lanes = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Lanes>;
constexpr Lanes lanes;
constexpr std::size_t laneCount = hn::MaxLanes(lanes);

/// One vector of sections in direct form II: w = x - a1 w1 - a2 w2, y = b0 w + b1 w1.
struct SectionVector {
    Vector b0, b1, a1, a2;
    Vector last, beforeLast;

    HWY_INLINE Vector nextState(Vector input)
    {
        const Vector state = hn::NegMulAdd(a1, last, hn::NegMulAdd(a2, beforeLast, input));
        beforeLast = last;
        last = state;
        return state;
    }
};

/// Flushes long before a decay reaches the denormal numbers, on which many processors are slow.
HWY_INLINE Vector flushed(Vector state)
{
    return hn::IfThenZeroElse(hn::Lt(hn::Abs(state), hn::Set(lanes, 1e-100)), state);
}

/// Runs several vectors side by side, which hides the latency of each recursion, with their state in
/// registers. Each frame's sum is left as a vector.
template <std::size_t Count, bool IsFirst>
void runGroup(double* HWY_RESTRICT rows, std::size_t stride, std::span<const double> input,
              double* HWY_RESTRICT sums)
{
    std::array<SectionVector, Count> group;
    for (std::size_t k = 0; k < Count; ++k) {
        const double* column = rows + k * laneCount;
        group[k] = {hn::Load(lanes, column),
                    hn::Load(lanes, column + stride),
                    hn::Load(lanes, column + 2 * stride),
                    hn::Load(lanes, column + 3 * stride),
                    hn::Load(lanes, column + 4 * stride),
                    hn::Load(lanes, column + 5 * stride)};
    }
    const std::size_t frames = input.size();
    HWY_UNROLL(2)
    for (std::size_t n = 0; n < frames; ++n) {
        const Vector x = hn::Set(lanes, input[n]);
        Vector sum = IsFirst ? hn::Zero(lanes) : hn::Load(lanes, sums + n * laneCount);
        HWY_UNROLL(4)
        for (SectionVector& sections : group) {
            sum = hn::MulAdd(sections.b1, sections.last, sum);
            sum = hn::MulAdd(sections.b0, sections.nextState(x), sum);
        }
        hn::Store(sum, lanes, sums + n * laneCount);
    }
    for (std::size_t k = 0; k < Count; ++k) {
        hn::Store(flushed(group[k].last), lanes, rows + k * laneCount + 4 * stride);
        hn::Store(flushed(group[k].beforeLast), lanes, rows + k * laneCount + 5 * stride);
    }
}

/// Lane i of the result is the sum of vector i's lanes, for as many vectors as one has lanes.
template <std::size_t Count>
HWY_INLINE Vector sumsOfVectors(const double* vectors)
{
#if HWY_TARGET != HWY_SCALAR
    if constexpr (Count > 1) {
        const Vector lower = sumsOfVectors<Count / 2>(vectors);
        const Vector upper = sumsOfVectors<Count / 2>(vectors + Count / 2 * laneCount);
        return hn::Add(hn::ConcatEven(lanes, upper, lower), hn::ConcatOdd(lanes, upper, lower));
    }
#endif
    return hn::Load(lanes, vectors);
}

void runSections(double* rows, std::size_t stride, std::size_t sections, std::span<const double> input,
                 std::span<double> output)
{
    static constexpr std::array firstGroups{runGroup<1, true>, runGroup<2, true>, runGroup<3, true>,
                                            runGroup<4, true>};
    static constexpr std::array laterGroups{runGroup<1, false>, runGroup<2, false>, runGroup<3, false>,
                                            runGroup<4, false>};
    alignas(64) std::array<double, SectionBank::mostFrames * laneCount> sums;
    const std::size_t vectors = (sections + laneCount - 1) / laneCount;
    // Five vectors run as two and three, since a lone one would wait for itself.
    for (std::size_t done = 0, groups = (vectors + 3) / 4; groups > 0; --groups) {
        const std::size_t count = (vectors - done) / groups;
        (done == 0 ? firstGroups : laterGroups)[count - 1](rows + done * laneCount, stride, input,
                                                           sums.data());
        done += count;
    }
    std::size_t n = 0;
    for (; n + laneCount <= output.size(); n += laneCount)
        hn::StoreU(sumsOfVectors<laneCount>(&sums[n * laneCount]), lanes, &output[n]);
    for (; n < output.size(); ++n)
        output[n] = hn::GetLane(hn::SumOfLanes(lanes, hn::Load(lanes, &sums[n * laneCount])));
}

void runTaps(std::span<const double> taps, const double* input, std::span<double> output)
{
    std::size_t n = 0;
    for (; n + 2 * laneCount <= output.size(); n += 2 * laneCount) {
        Vector lower = hn::LoadU(lanes, &output[n]);
        Vector upper = hn::LoadU(lanes, &output[n + laneCount]);
        for (std::size_t m = 0; m < taps.size(); ++m) {
            const Vector tap = hn::Set(lanes, taps[m]);
            lower = hn::MulAdd(tap, hn::LoadU(lanes, input + n - m), lower);
            upper = hn::MulAdd(tap, hn::LoadU(lanes, input + n + laneCount - m), upper);
        }
        hn::StoreU(lower, lanes, &output[n]);
        hn::StoreU(upper, lanes, &output[n + laneCount]);
    }
    for (; n < output.size(); ++n) {
        for (std::size_t m = 0; m < taps.size(); ++m)
            output[n] += taps[m] * *(input + n - m);
    }
}

const char* targetName()
{
    return hwy::TargetName(HWY_TARGET);
}

} // namespace polewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace polewright {
namespace {

HWY_EXPORT(runSections);
HWY_EXPORT(runTaps);
HWY_EXPORT(targetName);

/// A row's length. The lanes after the last section hold zeros, which add nothing.
std::size_t rowStride(std::size_t sections)
{
    return (sections / 8 + 1) * 8;
}

} // namespace

SectionBank::SectionBank(std::span<const Section> sections)
    : m_sections(sections.size()),
      m_rows(hwy::AllocateAligned<double>(6 * rowStride(m_sections)).release(),
             [](double* rows) { hwy::FreeAlignedBytes(rows, nullptr, nullptr); })
{
    if (!m_rows)
        throw std::bad_alloc();
    const std::size_t stride = rowStride(m_sections);
    std::fill_n(m_rows.get(), 6 * stride, 0.0);
    for (std::size_t k = 0; k < sections.size(); ++k) {
        double* column = m_rows.get() + k;
        column[0] = sections[k].b0;
        column[stride] = sections[k].b1;
        column[2 * stride] = sections[k].poles.a1;
        column[3 * stride] = sections[k].poles.a2;
    }
    static_cast<void>(vectorTargetName()); // The first call asks the processor, which no callback should.
}

void SectionBank::process(std::span<const double> input, std::span<double> output) noexcept
{
    if (m_sections == 0)
        std::ranges::fill(output, 0.0);
    else
        HWY_DYNAMIC_DISPATCH(runSections)(m_rows.get(), rowStride(m_sections), m_sections, input, output);
}

void addFirOutput(std::span<const double> taps, const double* input, std::span<double> output) noexcept
{
    HWY_DYNAMIC_DISPATCH(runTaps)(taps, input, output);
}

const char* vectorTargetName()
{
    return HWY_DYNAMIC_DISPATCH(targetName)();
}

} // namespace polewright
#endif
