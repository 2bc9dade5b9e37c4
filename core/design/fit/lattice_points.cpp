#include "core/design/fit/lattice_points.h"

#include "core/base/vector_targets.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/design/fit/lattice_points.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace polewright::HWY_NAMESPACE {
namespace {
namespace hn = hwy::HWY_NAMESPACE;

using Lanes = hn::CappedTag<double, 8>;
using Vector = hn::Vec<Lanes>;
using Block = LatticePoints::Block;
using Stage = EquationErrorLattice::Stage;
constexpr Lanes lanes;

struct Signal {
    Vector real;
    Vector imaginary;
};

HWY_INLINE Signal loaded(const Block::Parts& parts, std::size_t first)
{
    return {hn::Load(lanes, &parts[0][first]), hn::Load(lanes, &parts[1][first])};
}

HWY_INLINE void store(const Signal& signal, Block::Parts& parts, std::size_t first)
{
    hn::Store(signal.real, lanes, &parts[0][first]);
    hn::Store(signal.imaginary, lanes, &parts[1][first]);
}

HWY_INLINE Signal less(const Signal& own, double gain, const Signal& other)
{
    const Vector gains = hn::Set(lanes, gain);
    return {hn::NegMulAdd(gains, other.real, own.real), hn::NegMulAdd(gains, other.imaginary, own.imaginary)};
}

HWY_INLINE Signal product(const Signal& a, const Signal& b)
{
    return {hn::NegMulAdd(a.imaginary, b.imaginary, hn::Mul(a.real, b.real)),
            hn::MulAdd(a.imaginary, b.real, hn::Mul(a.real, b.imaginary))};
}

HWY_INLINE void addInnerProduct(Vector& sum, const Signal& a, const Signal& b)
{
    sum = hn::MulAdd(a.real, b.real, hn::MulAdd(a.imaginary, b.imaginary, sum));
}

HWY_INLINE LatticeChannels<Signal> unpredicted(const EquationErrorLattice::Prediction& prediction,
                                               const LatticeChannels<Signal>& own,
                                               const LatticeChannels<Signal>& other)
{
    const auto& gains = prediction.gains;
    const Signal first = less(less(own[0], gains[0][0], other[0]), gains[0][1], other[1]);
    return {first,
            less(less(less(own[1], gains[1][0], other[0]), gains[1][1], other[1]), prediction.across, first)};
}

/// As many points as a vector has lanes.
struct Signals {
    Signal delay;
    LatticeChannels<Signal> forward;
    LatticeChannels<Signal> backward;
};

/// Passes some of a block's points through the stages. @return What they then hold.
HWY_INLINE Signals advanced(Block& block, std::size_t first, std::span<const Stage> stages)
{
    Signals at{loaded(block.delay, first),
               {loaded(block.forward[0], first), loaded(block.forward[1], first)},
               {loaded(block.backward[0], first), loaded(block.backward[1], first)}};
    for (const Stage& stage : stages) {
        const LatticeChannels<Signal> next = unpredicted(stage.backward, at.backward, at.forward);
        at.forward = unpredicted(stage.forward, at.forward, at.backward);
        at.backward = {product(next[0], at.delay), product(next[1], at.delay)};
    }
    store(at.forward[0], block.forward[0], first);
    store(at.forward[1], block.forward[1], first);
    store(at.backward[0], block.backward[0], first);
    store(at.backward[1], block.backward[1], first);
    return at;
}

HWY_INLINE double total(Vector sum)
{
    return hn::GetLane(hn::SumOfLanes(lanes, sum));
}

/// The stages are a copy, which the compiler keeps in registers.
template <std::size_t Count>
HWY_INLINE LatticeCorrelations correlationsAfter(std::span<Block> blocks,
                                                 const std::array<Stage, Count> stages)
{
    std::array<Vector, 10> sums{};
    sums.fill(hn::Zero(lanes));
    for (Block& block : blocks) {
        for (std::size_t first = 0; first < block.delay[0].size(); first += hn::MaxLanes(lanes)) {
            const auto [delay, f, b] = advanced(block, first, stages);
            addInnerProduct(sums[0], f[0], f[0]);
            addInnerProduct(sums[1], f[0], f[1]);
            addInnerProduct(sums[2], f[1], f[1]);
            addInnerProduct(sums[3], b[0], b[0]);
            addInnerProduct(sums[4], b[0], b[1]);
            addInnerProduct(sums[5], b[1], b[1]);
            addInnerProduct(sums[6], f[0], b[0]);
            addInnerProduct(sums[7], f[0], b[1]);
            addInnerProduct(sums[8], f[1], b[0]);
            addInnerProduct(sums[9], f[1], b[1]);
        }
    }
    return {{{{total(sums[0]), total(sums[1])}, {total(sums[1]), total(sums[2])}}},
            {{{total(sums[3]), total(sums[4])}, {total(sums[4]), total(sums[5])}}},
            {{{total(sums[6]), total(sums[7])}, {total(sums[8]), total(sums[9])}}}};
}

} // namespace

LatticeCorrelations correlateBlocks(std::span<Block> blocks, const Stage* stage)
{
    return stage == nullptr ? correlationsAfter<0>(blocks, {}) : correlationsAfter<1>(blocks, {*stage});
}

void advanceBlocks(std::span<Block> blocks, std::span<const Stage> stages)
{
    // A few stages at a time, so that the processor overlaps one block's recursion with the next one's.
    for (std::size_t done = 0; done < stages.size(); done += 4) {
        for (Block& block : blocks) {
            for (std::size_t first = 0; first < block.delay[0].size(); first += hn::MaxLanes(lanes))
                advanced(block, first, stages.subspan(done, std::min<std::size_t>(stages.size() - done, 4)));
        }
    }
}

void blockMagnitudes(std::span<const Block> blocks, double across, double* magnitudes)
{
    for (const Block& block : blocks) {
        for (std::size_t first = 0; first < block.delay[0].size(); first += hn::MaxLanes(lanes)) {
            const Signal left =
                less(loaded(block.forward[1], first), across, loaded(block.forward[0], first));
            Vector square = hn::Zero(lanes);
            addInnerProduct(square, left, left);
            hn::StoreU(hn::Sqrt(square), lanes, magnitudes + first);
        }
        magnitudes += block.delay[0].size();
    }
}

} // namespace polewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace polewright {
namespace {

HWY_EXPORT(correlateBlocks);
HWY_EXPORT(advanceBlocks);
HWY_EXPORT(blockMagnitudes);

constexpr std::size_t blockPoints = std::tuple_size_v<LatticePoints::Block::Row>;

} // namespace

LatticePoints::LatticePoints(std::span<const Complex> delays, std::span<const Complex> first,
                             std::span<const Complex> second)
    : m_count(delays.size()), m_blocks((m_count + blockPoints - 1) / blockPoints)
{
    for (std::size_t i = 0; i < m_count; ++i) {
        const auto set = [lane = i % blockPoints](Block::Parts& parts, Complex value) {
            parts[0][lane] = value.real();
            parts[1][lane] = value.imag();
        };
        Block& block = m_blocks[i / blockPoints];
        set(block.delay, delays[i]);
        set(block.forward[0], first[i]);
        set(block.forward[1], second[i]);
        set(block.backward[0], first[i] * delays[i]);
        set(block.backward[1], second[i] * delays[i]);
    }
}

LatticeCorrelations LatticePoints::correlations()
{
    return HWY_DYNAMIC_DISPATCH(correlateBlocks)(m_blocks, nullptr);
}

LatticeCorrelations LatticePoints::advance(const EquationErrorLattice::Stage& stage)
{
    return HWY_DYNAMIC_DISPATCH(correlateBlocks)(m_blocks, &stage);
}

void LatticePoints::advanceThrough(std::span<const EquationErrorLattice::Stage> stages)
{
    HWY_DYNAMIC_DISPATCH(advanceBlocks)(m_blocks, stages);
}

std::vector<double> LatticePoints::magnitudes(double across) const
{
    std::vector<double> result(m_blocks.size() * blockPoints);
    HWY_DYNAMIC_DISPATCH(blockMagnitudes)(m_blocks, across, result.data());
    result.resize(m_count);
    return result;
}

} // namespace polewright
#endif
