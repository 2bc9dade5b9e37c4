#include "core/design/optimizer/level_kernels.h"

#include "core/base/expects.h"
#include "core/base/vector_targets.h"

#include <algorithm>
#include <array>
#include <numbers>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/design/optimizer/level_kernels.cpp"
#include <hwy/foreach_target.h>
// It must follow the one above.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace polewright::HWY_NAMESPACE {
namespace {
namespace hn = hwy::HWY_NAMESPACE;

constexpr double dbPerLogPower = 10 / std::numbers::ln10;
constexpr hn::ScalableTag<double> wide;
constexpr hn::CappedTag<double, 1> single;

template <class Lanes>
HWY_INLINE hn::Vec<Lanes> valueOf(Lanes lanes, SquaredQuadratic quadratic, hn::Vec<Lanes> w2)
{
    const auto distance = hn::Sub(hn::Set(lanes, quadratic.centre), w2);
    return hn::MulAdd(distance, distance, hn::Mul(hn::Set(lanes, quadratic.width), w2));
}

template <class Lanes>
HWY_INLINE void levelsAt(Lanes lanes, std::span<const QuadraticRatio> ratios, double gainDb,
                         const double* squaredTangents, double* levelsDb)
{
    constexpr std::size_t together = 8; // Divisions and logarithms are slow, and so many cannot overflow.
    const auto w2 = hn::LoadU(lanes, squaredTangents);
    auto sumDb = hn::Set(lanes, gainDb);
    for (std::size_t first = 0; first < ratios.size(); first += together) {
        auto above = hn::Set(lanes, 1);
        auto below = above;
        for (const QuadraticRatio& ratio : ratios.subspan(first, std::min(together, ratios.size() - first))) {
            above = hn::Mul(above, valueOf(lanes, ratio.zeros, w2));
            below = hn::Mul(below, valueOf(lanes, ratio.poles, w2));
        }
        sumDb = hn::MulAdd(hn::Set(lanes, dbPerLogPower), hn::Log(lanes, hn::Div(above, below)), sumDb);
    }
    hn::StoreU(sumDb, lanes, levelsDb);
}

template <class Lanes>
HWY_INLINE void slopesAt(Lanes lanes, SquaredQuadratic quadratic, double sign, const double* squaredTangents,
                         float* byLogTangent, float* byLogQ)
{
    const hn::Rebind<float, Lanes> floats;
    const auto w2 = hn::LoadU(lanes, squaredTangents);
    const auto scale = hn::Div(hn::Set(lanes, 2 * sign * dbPerLogPower), valueOf(lanes, quadratic, w2));
    const auto damping = hn::Mul(hn::Set(lanes, quadratic.width), w2);
    const auto shift = hn::MulAdd(hn::Set(lanes, 2 * quadratic.centre),
                                  hn::Sub(hn::Set(lanes, quadratic.centre), w2), damping);
    hn::StoreU(hn::DemoteTo(floats, hn::Mul(scale, shift)), floats, byLogTangent);
    hn::StoreU(hn::DemoteTo(floats, hn::Neg(hn::Mul(scale, damping))), floats, byLogQ);
}

constexpr std::size_t tileSize = 3; // Its sums and their factors fit AVX2's registers.
using Tile = std::array<const float*, tileSize>;

/// The inner product of each of the first columns with each of the second.
HWY_INLINE std::array<float, tileSize * tileSize> tileProducts(const Tile& first, const Tile& second,
                                                               std::size_t rows)
{
    constexpr hn::ScalableTag<float> lanes;
    constexpr std::size_t step = hn::MaxLanes(lanes);
    std::array<hn::Vec<decltype(lanes)>, tileSize * tileSize> sums{};
    sums.fill(hn::Zero(lanes));
    for (std::size_t row = 0; row < rows; row += step) {
        HWY_UNROLL(9)
        for (std::size_t k = 0; k < sums.size(); ++k)
            sums[k] = hn::MulAdd(hn::LoadU(lanes, first[k % tileSize] + row),
                                 hn::LoadU(lanes, second[k / tileSize] + row), sums[k]);
    }
    std::array<float, tileSize * tileSize> products{};
    for (std::size_t k = 0; k < sums.size(); ++k)
        products[k] = hn::GetLane(hn::SumOfLanes(lanes, sums[k]));
    return products;
}

} // namespace

void runLevels(std::span<const QuadraticRatio> ratios, double gainDb, std::span<const double> squaredTangents,
               double* levelsDb)
{
    std::size_t i = 0;
    for (; i + hn::MaxLanes(wide) <= squaredTangents.size(); i += hn::MaxLanes(wide))
        levelsAt(wide, ratios, gainDb, &squaredTangents[i], levelsDb + i);
    for (; i < squaredTangents.size(); ++i)
        levelsAt(single, ratios, gainDb, &squaredTangents[i], levelsDb + i);
}

void runSlopes(SquaredQuadratic quadratic, double sign, std::span<const double> squaredTangents,
               float* byLogTangent, float* byLogQ)
{
    std::size_t i = 0;
    for (; i + hn::MaxLanes(wide) <= squaredTangents.size(); i += hn::MaxLanes(wide))
        slopesAt(wide, quadratic, sign, &squaredTangents[i], byLogTangent + i, byLogQ + i);
    for (; i < squaredTangents.size(); ++i)
        slopesAt(single, quadratic, sign, &squaredTangents[i], byLogTangent + i, byLogQ + i);
}

void runGram(const float* matrix, std::size_t rows, std::size_t columns, float* gram)
{
    // A tile at the edge takes the last column more than once.
    const auto within = [columns](std::size_t column) { return std::min(column, columns - 1); };
    const auto tileAt = [&](std::size_t column) {
        return Tile{matrix + column * rows, matrix + within(column + 1) * rows,
                    matrix + within(column + 2) * rows};
    };
    for (std::size_t j = 0; j < columns; j += tileSize) {
        for (std::size_t i = j; i < columns; i += tileSize) {
            const auto products = tileProducts(tileAt(i), tileAt(j), rows);
            for (std::size_t k = 0; k < products.size(); ++k)
                gram[within(j + k / tileSize) * columns + within(i + k % tileSize)] = products[k];
        }
    }
}

} // namespace polewright::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace polewright {
namespace {

HWY_EXPORT(runLevels);
HWY_EXPORT(runSlopes);
HWY_EXPORT(runGram);

} // namespace

void ratioLevelsDb(std::span<const QuadraticRatio> ratios, double gainDb,
                   std::span<const double> squaredTangents, double* levelsDb)
{
    HWY_DYNAMIC_DISPATCH(runLevels)(ratios, gainDb, squaredTangents, levelsDb);
}

void quadraticSlopesDb(SquaredQuadratic quadratic, double sign, std::span<const double> squaredTangents,
                       float* byLogTangent, float* byLogQ)
{
    HWY_DYNAMIC_DISPATCH(runSlopes)(quadratic, sign, squaredTangents, byLogTangent, byLogQ);
}

void lowerGramMatrix(const float* matrix, std::size_t rows, std::size_t columns, float* gram)
{
    expects(rows % gramRowMultiple == 0);
    HWY_DYNAMIC_DISPATCH(runGram)(matrix, rows, columns, gram);
}

} // namespace polewright
#endif
