#include "core/design/fit/fixed_pole_fit.h"

#include "core/base/expects.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/least_squares.h"

#include <functional>

namespace polewright {

// At low frequencies 1 and z^-1 are nearly the same function, so each numerator is fitted as
// plus (1 + z^-1) + minus (1 - z^-1). The unknowns are those pairs, then the taps.

void FilterStructure::basisAt(double angleRad, Complex input, std::span<Complex> basis) const
{
    const Complex delay = std::polar(1.0, -angleRad);
    for (std::size_t tap = 0; tap < firTaps; ++tap) {
        basis[2 * poles.size() + tap] = input;
        input *= delay;
    }
    for (std::size_t k = 0; k < poles.size(); ++k) {
        const Complex denominator = poles[k].denominatorAt(delay);
        const Complex output = input * std::conj(denominator) / std::norm(denominator);
        basis[2 * k] = output * (1.0 + delay);
        basis[2 * k + 1] = output * (1.0 - delay);
    }
}

ParallelFilter FilterStructure::filterFrom(std::span<const double> solution) const
{
    const auto taps = solution.last(firTaps);
    ParallelFilter filter{sampleRateHz, {taps.begin(), taps.end()}, {}};
    for (std::size_t k = 0; k < poles.size(); ++k) {
        const double plus = solution[2 * k];
        const double minus = solution[2 * k + 1];
        filter.sections.push_back({plus + minus, plus - minus, poles[k]});
    }
    return filter;
}

LeastSquares equationsOf(const FitProblem& problem, const FilterStructure& structure,
                         const Cancellation& cancellation)
{
    LeastSquares equations(structure.unknowns());
    std::vector<Complex> basis(structure.unknowns());
    std::vector<double> row(basis.size());
    for (std::size_t i = 0; i < problem.anglesRad.size(); ++i) {
        cancellation.throwIfRequested();
        structure.basisAt(problem.anglesRad[i], problem.system[i] * problem.weights[i], basis);
        const Complex wanted = problem.target[i] * problem.weights[i];
        std::ranges::transform(basis, row.begin(), [](Complex value) { return value.real(); });
        equations.addRow(row, wanted.real());
        std::ranges::transform(basis, row.begin(), [](Complex value) { return value.imag(); });
        equations.addRow(row, wanted.imag());
    }
    return equations;
}

ParallelFilter fitInFrequency(const FitProblem& problem, const FilterStructure& structure,
                              const Cancellation& cancellation)
{
    return structure.filterFrom(equationsOf(problem, structure, cancellation).solve());
}

ParallelFilter fitInTime(std::span<const double> system, std::span<const double> target,
                         const FilterStructure& structure, const Cancellation& cancellation)
{
    expects(system.size() == target.size());
    LeastSquares equations(structure.unknowns());
    std::vector<double> row(structure.unknowns());
    std::vector<std::array<double, 2>> states(structure.poles.size());

    for (std::size_t n = 0; n < system.size(); ++n) {
        cancellation.throwIfRequested();
        const auto delayedInput = [&](std::size_t frames) { return n >= frames ? system[n - frames] : 0; };
        for (std::size_t k = 0; k < structure.poles.size(); ++k) {
            const auto [last, beforeLast] = states[k];
            double output = delayedInput(structure.firTaps) - structure.poles[k].a1 * last -
                            structure.poles[k].a2 * beforeLast;
            if (std::abs(output) < 1e-100)
                output = 0; // Denormals would slow the solver a hundredfold.
            row[2 * k] = output + last;
            row[2 * k + 1] = output - last;
            states[k] = {output, last};
        }
        for (std::size_t tap = 0; tap < structure.firTaps; ++tap)
            row[2 * structure.poles.size() + tap] = delayedInput(tap);
        equations.addRow(row, target[n]);
    }
    return structure.filterFrom(equations.solve());
}

ParallelFilter filterWithResponse(const FilterStructure& structure,
                                  const std::function<Complex(double)>& responseAt,
                                  const Cancellation& cancellation)
{
    FitProblem problem;
    for (const double frequencyHz :
         ringingOf(structure.poles, structure.sampleRateHz).revealingFrequenciesHz()) {
        problem.anglesRad.push_back(toAngleRad(frequencyHz, structure.sampleRateHz));
        problem.target.push_back(responseAt(frequencyHz));
    }
    problem.system.assign(problem.target.size(), 1.0);
    problem.weights.assign(problem.target.size(), 1.0);
    return fitInFrequency(problem, structure, cancellation);
}

ParallelFilter parallelFormOf(std::span<const Biquad> cascade, const std::vector<double>& anglesRad,
                              double sampleRateHz, const Cancellation& cancellation)
{
    const FitProblem problem{
        anglesRad,
        mapped(anglesRad, [&](double angleRad) { return 1.0 / cascadeResponse(cascade, angleRad); }),
        std::vector<Complex>(anglesRad.size(), 1.0), std::vector(anglesRad.size(), 1.0)};
    PoleSet poles = mapped(cascade, std::mem_fn(&Biquad::poles));
    std::ranges::stable_sort(poles, {}, &PolePair::angleRad);
    return fitInFrequency(problem, {sampleRateHz, poles}, cancellation);
}

} // namespace polewright
