#include "core/lab/mimo/passive_fit.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/signal.h"

#include <Eigen/Eigenvalues>

#include <numeric>

namespace polewright {
namespace {

using EigenSolver = Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>;

/// (1 - z^-2) / (1 + a1 z^-1 + a2 z^-2), after its first sample, which is 1.
Section bandPassTail(PolePair pair, double weight)
{
    return {-pair.a1 * weight, -(1 + pair.a2) * weight, pair};
}

double scalarProduct(std::span<const double> first, std::span<const double> second)
{
    return std::transform_reduce(
        first.begin(), first.begin() + std::min(std::ssize(first), std::ssize(second)), second.begin(), 0.0);
}

} // namespace

ByPath<ParallelFilter> fitPassive(const ByPath<std::vector<double>>& responses, const PoleSet& poles,
                                  double sampleRateHz, const Cancellation& cancellation)
{
    expects(!responses.empty() && responses.front().size() == responses.size());
    const auto size = std::ssize(responses);
    auto terms = mapped(poles, [&](PolePair pair) {
        const ParallelFilter filter{sampleRateHz, {1}, {bandPassTail(pair, 1)}};
        return filter.process(cutFrames(std::array{1.0}, 0, filter.ringFrames()));
    });
    terms.push_back({1});
    const auto overlaps = mapped(terms, [&](const std::vector<double>& term) {
        cancellation.throwIfRequested();
        return mapped(terms, [&](const std::vector<double>& other) { return scalarProduct(term, other); });
    });
    // What each term still lacks of the symmetric part of the responses.
    auto gaps = mapped(terms, [&](const std::vector<double>& term) {
        Eigen::MatrixXd gap(size, size);
        for (Eigen::Index i = 0; i < size * size; ++i)
            gap(i) = (scalarProduct(term, responses[i / size][i % size]) +
                      scalarProduct(term, responses[i % size][i / size])) /
                     2;
        return gap;
    });
    std::vector<Eigen::MatrixXd> weights(terms.size(), Eigen::MatrixXd::Zero(size, size));
    for (int sweep = 0; sweep < 400; ++sweep) {
        cancellation.throwIfRequested();
        for (std::size_t k = 0; k < weights.size(); ++k) {
            const EigenSolver free(Eigen::MatrixXd(weights[k] + gaps[k] / overlaps[k][k]));
            const Eigen::MatrixXd root =
                free.eigenvectors() * free.eigenvalues().cwiseMax(0).cwiseSqrt().asDiagonal();
            const Eigen::MatrixXd change = root.lazyProduct(root.transpose()) - weights[k];
            weights[k] += change;
            for (std::size_t j = 0; j < gaps.size(); ++j)
                gaps[j] -= overlaps[j][k] * change;
        }
    }
    // At 0 Hz and at Nyquist the band-passes are 0, and rounding could tip them over.
    double margin = 0;
    for (std::size_t k = 0; k < poles.size(); ++k)
        margin += 1e-13 * weights[k].trace() /
                  std::min(1 + poles[k].a1 + poles[k].a2, 1 - poles[k].a1 + poles[k].a2);
    weights.back().diagonal().array() += margin;

    ByPath<ParallelFilter> filters(size, std::vector(size, ParallelFilter{sampleRateHz, {0}, {}}));
    for (Eigen::Index i = 0; i < size * size; ++i) {
        ParallelFilter& filter = filters[i / size][i % size];
        for (std::size_t k = 0; k < weights.size(); ++k) {
            filter.fir.front() += weights[k](i);
            if (k < poles.size())
                filter.sections.push_back(bandPassTail(poles[k], weights[k](i)));
        }
    }
    return filters;
}

double leastRealPart(const ByPath<Complex>& admittance)
{
    // A Hermitian matrix A + jB has the eigenvalues of the real one [A -B; B A].
    const auto size = std::ssize(admittance);
    Eigen::MatrixXd real(2 * size, 2 * size);
    for (Eigen::Index r = 0; r < size; ++r) {
        for (Eigen::Index s = 0; s < size; ++s) {
            const Complex part = (admittance[r][s] + std::conj(admittance[s][r])) / 2.0;
            real(r, s) = real(r + size, s + size) = part.real();
            real(r + size, s) = part.imag();
            real(r, s + size) = -part.imag();
        }
    }
    return EigenSolver(real, Eigen::EigenvaluesOnly).eigenvalues()(0);
}

} // namespace polewright
