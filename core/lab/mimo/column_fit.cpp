#include "core/lab/mimo/column_fit.h"

#include "core/filter/structures/equivalents.h"
#include "core/lab/fitting/memory.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/least_squares.h"

#include <functional>

namespace polewright {
namespace {

/// The equations of one angle, where each source's filter is a weighted sum of the taps.
void addAngle(LeastSquares& equations, const ColumnProblem& problem, std::size_t i,
              std::span<const Complex> taps)
{
    const std::size_t sources = problem.rest.size();
    std::vector<double> real(sources * taps.size());
    std::vector<double> imaginary(real.size());
    const auto add = [&](const std::function<Complex(std::size_t)>& gainOf, Complex wanted) {
        for (std::size_t s = 0; s < sources; ++s) {
            const Complex gain = gainOf(s);
            for (std::size_t k = 0; k < taps.size(); ++k) {
                real[s * taps.size() + k] = (gain * taps[k]).real();
                imaginary[s * taps.size() + k] = (gain * taps[k]).imag();
            }
        }
        equations.addRow(real, wanted.real());
        equations.addRow(imaginary, wanted.imag());
    };
    for (std::size_t r = 0; r < problem.paths.size(); ++r)
        add([&](std::size_t s) { return problem.weights[i] * problem.paths[r][s][i]; },
            problem.weights[i] * problem.wanted[r][i]);
    for (std::size_t own = 0; own < sources; ++own)
        add([&](std::size_t s) { return s == own ? problem.regularizations[i] : 0; },
            problem.regularizations[i] * problem.rest[own][i]);
}

std::vector<Complex> valuesAt(const ParallelFilter& filter, std::span<const double> anglesRad)
{
    return mapped(anglesRad, [&](double angleRad) {
        return filter.responseAt(toFrequencyHz(angleRad, filter.sampleRateHz));
    });
}

} // namespace

std::vector<std::vector<Complex>> ColumnProblem::heard(std::span<const ParallelFilter> filters) const
{
    const auto values =
        mapped(filters, [&](const ParallelFilter& filter) { return valuesAt(filter, anglesRad); });
    return mapped(paths, [&](const std::vector<std::vector<Complex>>& row) {
        std::vector<Complex> sums(anglesRad.size());
        for (std::size_t s = 0; s < row.size(); ++s) {
            for (std::size_t i = 0; i < sums.size(); ++i)
                sums[i] += row[s][i] * values[s][i];
        }
        return sums;
    });
}

double ColumnProblem::cost(std::span<const ParallelFilter> filters) const
{
    double sum = 0;
    const auto add = [&](std::span<const Complex> actual, std::span<const Complex> aim,
                         std::span<const double> factors) {
        for (std::size_t i = 0; i < actual.size(); ++i)
            sum += std::norm(factors[i] * (actual[i] - aim[i]));
    };
    const auto sums = heard(filters);
    for (std::size_t r = 0; r < sums.size(); ++r)
        add(sums[r], wanted[r], weights);
    for (std::size_t s = 0; s < filters.size(); ++s)
        add(valuesAt(filters[s], anglesRad), rest[s], regularizations);
    return sum;
}

std::vector<ParallelFilter> fitColumn(const ColumnProblem& problem, const FilterStructure& structure,
                                      const Cancellation& cancellation)
{
    TappedFilter network{structure.sampleRateHz, structure.firTaps, Backbone::Orthogonal, structure.poles};
    requireMemoryFor(problem.rest.size() * network.size());
    LeastSquares equations(problem.rest.size() * network.size());
    for (std::size_t i = 0; i < problem.anglesRad.size(); ++i) {
        cancellation.throwIfRequested();
        addAngle(equations, problem, i, network.tapResponses(problem.anglesRad[i]));
    }
    const std::vector<double> solution = equations.solve();
    std::vector<ParallelFilter> filters(problem.rest.size());
    for (std::size_t s = 0; s < filters.size(); ++s) {
        network.weights =
            cutFrames(solution, static_cast<std::ptrdiff_t>(s * network.size()), network.size());
        filters[s] = parallelFormOf(network);
    }
    return filters;
}

std::vector<std::vector<Complex>> solveEachAngle(const ColumnProblem& problem,
                                                 const Cancellation& cancellation)
{
    std::vector<std::vector<Complex>> values(problem.rest.size());
    for (std::size_t i = 0; i < problem.anglesRad.size(); ++i) {
        cancellation.throwIfRequested();
        LeastSquares equations(2 * values.size());
        addAngle(equations, problem, i, std::array{Complex(1, 0), Complex(0, 1)});
        const std::vector<double> parts = equations.solve();
        for (std::size_t s = 0; s < values.size(); ++s)
            values[s].emplace_back(parts[2 * s], parts[2 * s + 1]);
    }
    return values;
}

} // namespace polewright
