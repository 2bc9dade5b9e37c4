#include "core/filter/structures/least_squares_form.h"

#include "core/base/parallel_for.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/wide.h"

#include <functional>

namespace polewright {

ParallelFilter leastSquaresFormOf(const RationalFilter& source, std::span<const Complex> poles,
                                  const Cancellation& cancellation)
{
    const auto p = mapped(poles, WideComplex::of);
    const WideComplex one{1};
    const auto forEachPole = [&](const std::function<WideComplex(std::size_t)>& valueAt) {
        std::vector<WideComplex> values(p.size());
        parallelFor(p.size(), [&](std::size_t i) {
            cancellation.throwIfRequested();
            values[i] = valueAt(i);
        });
        return values;
    };
    // The inverse of the Cauchy matrix 1 / (1 - conj(p[j]) p[i]) is the same matrix between these factors.
    const auto factors = forEachPole([&](std::size_t i) {
        WideComplex product{1 - p[i].norm()};
        for (std::size_t j = 0; j < p.size(); ++j) {
            if (j != i)
                product = product * ((one - p[j].conjugate() * p[i]) / (p[i] - p[j]));
        }
        return product;
    });
    const auto cauchySum = [&](std::span<const WideComplex> terms, std::size_t i) {
        WideComplex sum;
        for (std::size_t j = 0; j < p.size(); ++j)
            sum = sum + terms[j] / (one - p[j].conjugate() * p[i]);
        return sum;
    };
    const auto wanted =
        forEachPole([&](std::size_t j) { return WideComplex::of(source.tailAt(std::conj(poles[j]))); });
    const auto weighted = forEachPole([&](std::size_t j) { return wanted[j] * factors[j].conjugate(); });
    const auto residues = forEachPole([&](std::size_t i) { return factors[i] * cauchySum(weighted, i); });

    ParallelFilter filter{source.sampleRateHz, source.head, {}};
    for (std::size_t i = 0; i < p.size(); i += 2) {
        const auto real = [](WideComplex value) { return static_cast<double>(value.real); };
        filter.sections.push_back({real(residues[i] + residues[i + 1]),
                                   -real(residues[i] * p[i + 1] + residues[i + 1] * p[i]),
                                   {-real(p[i] + p[i + 1]), real(p[i] * p[i + 1])}});
    }
    return filter;
}

} // namespace polewright
