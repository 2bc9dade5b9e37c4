#include "core/filter/structures/rational_filter.h"

#include "core/base/expects.h"
#include "core/filter/forms/partial_fractions.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/roots.h"
#include "core/signal/numerics/wide.h"

#include <functional>
#include <iterator>

namespace polewright {
namespace {

/// The sum of c[k] x^k, and its derivative. A long polynomial cancels to almost nothing near its roots.
std::pair<WideComplex, WideComplex> polynomialAt(std::span<const Wide> c, Complex x)
{
    const WideComplex wideX = WideComplex::of(x);
    WideComplex value;
    WideComplex slope;
    for (std::size_t k = c.size(); k-- > 0;) {
        slope = slope * wideX + value;
        value = value * wideX;
        value.real = value.real + c[k];
    }
    return {value, slope};
}

std::vector<Complex> polesOfPolynomial(const std::vector<Wide>& inDelay, const Cancellation& cancellation)
{
    const std::vector<Wide> inZ(inDelay.rbegin(), inDelay.rend());
    const auto order = static_cast<double>(inZ.size() - 1);
    const double radius = std::pow(std::abs(static_cast<double>(inDelay.back())), 1 / order);
    std::vector<Complex> guesses(inZ.size() - 1);
    for (std::size_t k = 0; k < guesses.size(); ++k)
        guesses[k] = std::polar(radius, (2 * pi * static_cast<double>(k) + 0.7) / order);
    const auto newtonStep = [&](Complex z) {
        cancellation.throwIfRequested();
        if (std::norm(z) <= 1) {
            const auto [value, slope] = polynomialAt(inZ, z);
            return (value / slope).narrowed();
        }
        const auto [value, slope] = polynomialAt(inDelay, 1.0 / z); // Powers of z would overflow.
        return value.norm() == 0 ? Complex() : z / (order - (slope / value).narrowed() / z);
    };
    return findRoots(newtonStep, guesses);
}

/// A biquad in transposed form, whose state is the numerator of its own free response.
struct RunningRow {
    BiquadRow row;
    double first = 0;
    double second = 0;

    double step(double input)
    {
        const double output = row.b0 * input + first;
        first = row.b1 * input - row.a1 * output + second;
        second = row.b2 * input - row.a2 * output;
        return output;
    }
    [[nodiscard]] Complex outputAt(Complex delay, Complex input) const
    {
        return (first + second * delay + input * (row.b0 + delay * (row.b1 + row.b2 * delay))) /
               PolePair{row.a1, row.a2}.denominatorAt(delay);
    }
};

int orderOf(double first, double second)
{
    return second != 0 ? 2 : static_cast<int>(first != 0);
}

} // namespace

Complex RationalFilter::responseAt(double frequencyHz) const
{
    const Complex delay = unitDelayAt(frequencyHz, sampleRateHz);
    Complex sum = tailAt(delay);
    for (std::size_t m = head.size(); m-- > 0;)
        sum = sum * delay + head[m];
    return sum;
}

PoleSet matchedPairs(std::vector<Complex> roots)
{
    std::ranges::sort(roots, {}, [](Complex root) { return std::abs(root.imag()); });
    PoleSet pairs;
    std::vector<Complex> reals;
    while (!roots.empty()) {
        const Complex root = roots.back();
        roots.pop_back();
        const auto distance = [&](Complex other) { return std::norm(other - std::conj(root)); };
        const auto match = std::ranges::min_element(roots, {}, distance);
        if (match == roots.end() || distance(*match) >= distance(root)) {
            reals.emplace_back(root.real());
            continue;
        }
        pairs.push_back(PolePair::conjugates((root + std::conj(*match)) / 2.0));
        roots.erase(match);
    }
    std::ranges::copy(pairedPoles(reals), std::back_inserter(pairs));
    return pairs;
}

RationalFilter directFormFilter(std::vector<double> numerator, std::vector<double> denominator,
                                double sampleRateHz, const Cancellation& cancellation)
{
    expects(!denominator.empty() && denominator.front() != 0);
    const auto normalized = [leading = Wide{denominator.front()}](std::vector<double>& coefficients) {
        while (coefficients.size() > 1 && coefficients.back() == 0)
            coefficients.pop_back();
        return mapped(coefficients, [=](double coefficient) { return coefficient / leading; });
    };
    const std::vector<Wide> a = normalized(denominator);
    std::vector<Wide> rest = normalized(numerator);
    rest.resize(std::max(rest.size(), a.size()));
    RationalFilter filter{sampleRateHz, std::vector<double>(rest.size() - a.size() + 1)};
    for (std::size_t m = 0; m < filter.head.size(); ++m) {
        filter.head[m] = static_cast<double>(rest[m]);
        for (std::size_t k = 1; k < a.size(); ++k)
            rest[m + k] = rest[m + k] - rest[m] * a[k];
    }
    rest.erase(rest.begin(), rest.begin() + std::ssize(filter.head));
    if (a.size() > 1)
        filter.poles = matchedPairs(polesOfPolynomial(a, cancellation));
    filter.tailAt = [a, rest](Complex delay) {
        return (polynomialAt(rest, delay).first / polynomialAt(a, delay).first).narrowed();
    };
    filter.byFractions = [above = std::vector(rest.rbegin(), rest.rend()),
                          below = std::vector(a.rbegin(), a.rend()),
                          plain = ParallelFilter{sampleRateHz, filter.head, {}}, pairs = filter.poles,
                          cancellation] {
        ParallelFilter parallel = plain;
        for (const PolePair& pair : pairs) {
            cancellation.throwIfRequested();
            const std::array p = pair.poles();
            const auto r = mapped(p, [&](Complex pole) {
                const bool isFiller = pair.a2 == 0 && std::abs(pole) < std::abs(pair.a1) / 2;
                return isFiller
                           ? Complex()
                           : (polynomialAt(above, pole).first / polynomialAt(below, pole).second).narrowed();
            });
            parallel.sections.push_back({(r[0] + r[1]).real(), -(r[0] * p[1] + r[1] * p[0]).real(), pair});
        }
        return parallel;
    };
    return filter;
}

RationalFilter cascadeFilter(const BiquadRows& rows, double sampleRateHz)
{
    RationalFilter filter{sampleRateHz};
    std::vector<Complex> lonePoles;
    int excessZeros = 0;
    for (const BiquadRow& row : rows) {
        excessZeros += orderOf(row.b1, row.b2) - orderOf(row.a1, row.a2);
        if (row.a2 != 0)
            filter.poles.push_back({row.a1, row.a2});
        else if (row.a1 != 0)
            lonePoles.emplace_back(-row.a1);
    }
    std::ranges::copy(pairedPoles(lonePoles), std::back_inserter(filter.poles));
    auto running = mapped(rows, [](const BiquadRow& row) { return RunningRow{row}; });
    for (int n = 0; n <= std::max(excessZeros, 0); ++n) {
        double sample = n == 0 ? 1 : 0;
        for (RunningRow& row : running)
            sample = row.step(sample);
        filter.head.push_back(sample);
    }
    filter.tailAt = [running](Complex delay) {
        Complex output;
        for (const RunningRow& row : running)
            output = row.outputAt(delay, output);
        return output;
    };
    filter.byFractions = [rows, sampleRateHz] { return parallelFormOf(rows, sampleRateHz); };
    return filter;
}

RationalFilter undelayedParallelFilter(std::vector<double> fir, const BiquadRows& rows, double sampleRateHz)
{
    fir.resize(std::max<std::size_t>(fir.size(), 1));
    ParallelFilter delayed{sampleRateHz, std::move(fir), {}};
    for (const BiquadRow& row : rows) {
        RunningRow running{row};
        for (std::size_t n = 0; n < delayed.fir.size(); ++n)
            delayed.fir[n] += running.step(n == 0 ? 1 : 0);
        delayed.sections.push_back({running.first, running.second, {row.a1, row.a2}});
    }
    return {sampleRateHz, delayed.fir, mapped(delayed.sections, std::mem_fn(&Section::poles)),
            [sections = delayed.sections](Complex delay) {
                Complex sum;
                for (const Section& section : sections)
                    sum += (section.b0 + section.b1 * delay) / section.poles.denominatorAt(delay);
                return sum;
            },
            [delayed] { return delayed; }};
}

} // namespace polewright
