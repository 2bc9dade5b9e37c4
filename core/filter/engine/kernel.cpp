#include "core/filter/engine/kernel.h"

#include "core/base/expects.h"
#include "core/base/vector_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/filter/engine/kernel.cpp"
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

/// Each lane is a section in direct form II: w = x - a1 w1 - a2 w2, y = b0 w + b1 w1. A vector of them runs
/// for a few frames with everything in registers, while the processor overlaps the next one's recursion.
/// @return Each frame's outputs, still spread over the lanes.
template <std::size_t Frames>
HWY_INLINE std::array<Vector, Frames> runFrames(double* HWY_RESTRICT rows, std::size_t stride,
                                                std::size_t sections, const double* HWY_RESTRICT input)
{
    std::array<Vector, Frames> sums{};
    sums.fill(hn::Zero(lanes));
    for (double* column = rows; column < rows + sections; column += laneCount) {
        const Vector b0 = hn::Load(lanes, column);
        const Vector b1 = hn::Load(lanes, column + stride);
        const Vector a1 = hn::Load(lanes, column + 2 * stride);
        const Vector a2 = hn::Load(lanes, column + 3 * stride);
        Vector last = hn::Load(lanes, column + 4 * stride);
        Vector beforeLast = hn::Load(lanes, column + 5 * stride);
        HWY_UNROLL(8)
        for (std::size_t n = 0; n < Frames; ++n) {
            const Vector state =
                hn::NegMulAdd(a1, last, hn::NegMulAdd(a2, beforeLast, hn::Set(lanes, input[n])));
            sums[n] = hn::MulAdd(b0, state, hn::MulAdd(b1, last, sums[n]));
            beforeLast = last;
            last = state;
        }
        hn::Store(last, lanes, column + 4 * stride);
        hn::Store(beforeLast, lanes, column + 5 * stride);
    }
    return sums;
}

/// Lane i of the result is the sum of vector i's lanes, for as many vectors as one has lanes.
template <std::size_t Count>
HWY_INLINE Vector sumsOfVectors(const Vector* vectors)
{
#if HWY_TARGET != HWY_SCALAR
    if constexpr (Count > 1) {
        const Vector lower = sumsOfVectors<Count / 2>(vectors);
        const Vector upper = sumsOfVectors<Count / 2>(vectors + Count / 2);
        return hn::Add(hn::ConcatEven(lanes, upper, lower), hn::ConcatOdd(lanes, upper, lower));
    }
#endif
    return *vectors;
}

void runSections(double* rows, std::size_t stride, std::size_t sections, std::span<const double> input,
                 std::span<double> output)
{
    constexpr std::size_t stepFrames = 8; // As many sums as leave AVX2 enough registers.
    std::size_t n = 0;
    for (; n + stepFrames <= output.size(); n += stepFrames) {
        const auto sums = runFrames<stepFrames>(rows, stride, sections, &input[n]);
        for (std::size_t first = 0; first < stepFrames; first += laneCount)
            hn::StoreU(sumsOfVectors<laneCount>(&sums[first]), lanes, &output[n + first]);
    }
    for (; n < output.size(); ++n)
        output[n] = hn::GetLane(hn::SumOfLanes(lanes, runFrames<1>(rows, stride, sections, &input[n])[0]));

    // States are flushed long before they decay to denormal numbers, on which many processors are slow.
    for (double* states = rows + 4 * stride; states < rows + 6 * stride; states += laneCount) {
        const Vector state = hn::Load(lanes, states);
        hn::Store(hn::IfThenZeroElse(hn::Lt(hn::Abs(state), hn::Set(lanes, 1e-100)), state), lanes, states);
    }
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
    expects(input.size() == output.size() && input.size() <= mostFrames);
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
