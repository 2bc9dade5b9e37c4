#include "core/design/fit/fixed_pole_fit.h"
#include "core/design/fit/lattice.h"
#include "core/design/fit/steiglitz_mcbride.h"
#include "core/signal/curve.h"
#include "core/signal/frequency/angles.h"
#include "core/signal/numerics/least_squares.h"
#include "tests/support/fixtures.h"

#include <numeric>

namespace polewright::test {
namespace {

FitProblem inversionOf(const Cascade& system)
{
    const std::vector<double> gridHz = logGridHz({10, 24'000}, 50);
    return {toAnglesRad(gridHz, 48'000), mapped(gridHz, [&](double hz) { return system.at(hz); }),
            std::vector<Complex>(gridHz.size(), 1.0), std::vector<double>(gridHz.size(), 1.0)};
}

} // namespace

class FitTest : public QObject {
    Q_OBJECT

private slots:
    static void polesAtTheSystemsZerosInvertItExactly()
    {
        const Cascade system = tenthOrderSystem();
        const FilterStructure structure{48'000, system.zeros};
        const std::array filters{
            fitInFrequency(inversionOf(system), structure),
            fitInTime(system.impulseResponse().samples, Cascade().impulseResponse().samples, structure)};
        for (const ParallelFilter& filter : filters) {
            for (const double frequencyHz : logGridHz({5, 24'000}, 7))
                VERIFY_AT_MOST(std::abs(filter.responseAt(frequencyHz) * system.at(frequencyHz) - 1.0), 1e-7);
        }
    }

    static void bothDomainsRecoverAFilterWithAnFirPart()
    {
        const ParallelFilter wanted{
            48'000, {0.2, -0.5, 1}, {{0.3, -0.1, PolePair::conjugates(std::polar(0.9, 0.4))}}};
        const FilterStructure structure{48'000, {wanted.sections[0].poles}, 3};
        FitProblem problem = inversionOf(tenthOrderSystem());
        for (std::size_t i = 0; i < problem.target.size(); ++i)
            problem.target[i] =
                problem.system[i] * wanted.responseAt(toFrequencyHz(problem.anglesRad[i], 48'000));
        const std::vector<double> input = whiteNoise(999, 4);
        for (const ParallelFilter& found :
             {fitInFrequency(problem, structure), fitInTime(input, wanted.process(input), structure)}) {
            for (std::size_t tap = 0; tap < 3; ++tap)
                VERIFY_NEAR(found.fir[tap], wanted.fir[tap], 1e-8);
            VERIFY_NEAR(found.sections[0].b0, 0.3, 1e-8);
            VERIFY_NEAR(found.sections[0].b1, -0.1, 1e-8);
        }
    }

    static void weightsGiveTheWeightedMean()
    {
        // One gain for two wishes: (1^2 * 1 + 3^2 * 2) / (1^2 + 3^2).
        const FilterStructure gain{48'000, {}, 1};
        VERIFY_NEAR(fitInFrequency({{0.1, 0.2}, {1, 1}, {1, 2}, {1, 3}}, gain).fir[0], 1.9, 1e-12);
    }

    static void theLatticeAgreesWithQr()
    {
        constexpr int order = 7;
        const auto delays =
            mapped(evenSteps(0.01, 3.1, 60), [](double angleRad) { return std::polar(1.0, -angleRad); });
        const auto input = mapped(whiteNoise(60, 1), [](double x) { return std::polar(2 + x, 5 * x); });
        const auto output = mapped(whiteNoise(60, 2), [](double x) { return std::polar(2 + x, 3 * x); });
        const auto rowAt = [&](std::size_t i) { // b0, then b and a for each delay.
            std::vector row{input[i]};
            for (int k = 1; k <= order; ++k)
                row.insert(row.end(),
                           {input[i] * std::pow(delays[i], k), -output[i] * std::pow(delays[i], k)});
            return row;
        };
        LeastSquares equations(2 * order + 1);
        for (std::size_t i = 0; i < delays.size(); ++i) {
            equations.addRow(mapped(rowAt(i), [](Complex value) { return value.real(); }), output[i].real());
            equations.addRow(mapped(rowAt(i), [](Complex value) { return value.imag(); }), output[i].imag());
        }
        const std::vector<double> x = equations.solve();

        const EquationErrorLattice lattice(delays, input, output, order);
        for (std::size_t i = 0; i < delays.size(); ++i) {
            Complex denominator = 1;
            for (std::size_t k = 1; k <= order; ++k)
                denominator += x[2 * k] * std::pow(delays[i], static_cast<int>(k));
            const Complex error = std::inner_product(x.begin(), x.end(), rowAt(i).begin(), -output[i]);
            VERIFY_NEAR(lattice.denominatorMagnitudes()[i], std::abs(denominator), 1e-10);
            VERIFY_NEAR(lattice.errorMagnitudes()[i], std::abs(error), 1e-10);
        }
    }

    static void steiglitzMcBrideFindsTheSystemsZerosWithAnyWarping()
    {
        const Cascade system = tenthOrderSystem();
        for (const double lambda : {0.0, 0.6, 0.95}) {
            const std::vector<Complex> poles = warpedFitPoles(inversionOf(system), 10, lambda);
            QCOMPARE(poles.size(), 10U);
            for (const PolePair zeros : system.zeros)
                VERIFY_AT_MOST(std::ranges::min(mapped(
                                   poles, [&](Complex pole) { return std::abs(pole - zeros.poles()[0]); })),
                               1e-8);
        }
    }

    static void unstablePolesAreReflected()
    {
        const Cascade system{48'000, 1, {PolePair::conjugates(std::polar(1.25, 0.5))}, {{0, 0}}};
        const std::vector<Complex> poles = steiglitzMcBridePoles(inversionOf(system), 2);
        VERIFY_NEAR(std::abs(poles.at(0)), 0.8, 1e-9);
        VERIFY_NEAR(std::abs(std::arg(poles.at(1))), 0.5, 1e-9);
    }
};

POLEWRIGHT_TEST(FitTest)

} // namespace polewright::test

#include "fit_test.moc"
