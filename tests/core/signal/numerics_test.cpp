#include "core/signal/curve.h"
#include "core/signal/frequency/minimum_phase.h"
#include "core/signal/frequency/warping.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/numerics/least_squares.h"
#include "core/signal/numerics/roots.h"
#include "core/signal/numerics/wide.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class NumericsTest : public QObject {
    Q_OBJECT

private slots:
    static void fftMatchesTheDefinitionAndInverts()
    {
        const Signal signal{whiteNoise(101, 2), 128};
        const std::vector<Complex> bins = forwardFft(signal.samples, 128);
        for (const int bin : {0, 1, 37, 64})
            VERIFY_AT_MOST(std::abs(bins[bin] - fourierAt(signal, bin)), 1e-11);
        const std::vector<double> restored = inverseFft(bins);
        for (std::size_t i = 0; i < signal.samples.size(); ++i)
            VERIFY_NEAR(restored[i], signal.samples[i], 1e-14);
    }

    /// (x - 1)^8 at 1 + 2^-10 is 2^-80, of which a double keeps nothing.
    static void twoDoublesKeepWhatOneLoses()
    {
        const DoubleDouble x = 1 + std::ldexp(1.0, -10);
        DoubleDouble value;
        for (const double coefficient : {1, -8, 28, -56, 70, -56, 28, -8, 1})
            value = value * x + coefficient;
        VERIFY_NEAR(std::ldexp(static_cast<double>(value), 80), 1, 1e-6);
        const DoubleDouble third = DoubleDouble(1) / 3;
        VERIFY_AT_MOST(std::abs(static_cast<double>(third * 3 - 1)), 1e-31);
        VERIFY_NEAR(std::ldexp(static_cast<double>(third - 1.0 / 3), 54), 1.0 / 3, 1e-14);
    }

    static void convolutionMultipliesPolynomials()
    {
        const auto product = convolve(std::array{1.0, 2.0}, std::array{3.0, 0.0, -1.0});
        QCOMPARE(mapped(product, [](double value) { return std::round(value * 1e9) / 1e9; }),
                 (std::vector<double>{3, 6, -1, -2}));
    }

    static void cubicsReproduceAParabolaAndHoldTheirEnds()
    {
        const std::array xs{0.0, 1.0, 1.5, 4.0, 5.0};
        const auto ys =
            interpolateCubic(xs, mapped(xs, [](double x) { return x * x; }), std::array{-1.0, 1.2, 3.0, 9.0});
        QCOMPARE(ys[0], 0.0);
        VERIFY_NEAR(ys[1], 1.44, 1e-12);
        VERIFY_NEAR(ys[2], 9, 1e-12);
        QCOMPARE(ys[3], 25.0);
    }

    static void minimumPhaseIsThatOfAMinimumPhaseFilter()
    {
        const Cascade system = tenthOrderSystem();
        const std::vector<double> gridHz = logGridHz({1, 24'000}, 100);
        const auto phasesRad =
            minimumPhaseRad(mapped(gridHz, [](double hz) { return toAngleRad(hz, 48'000); }),
                            mapped(gridHz, [&](double hz) { return gainToDb(system.at(hz)); }));
        for (std::size_t i = 0; i < gridHz.size(); ++i)
            VERIFY_NEAR(phasesRad[i], std::arg(system.at(gridHz[i])), 1e-3);
    }

    static void minimumPhaseReflectsAZeroInward()
    {
        const auto levelsDb = mapped(forwardFft(std::array{0.5, 1.0}, 1024), gainToDb);
        const ImpulseResponse response = minimumPhaseImpulse(levelsDb, 48'000);
        VERIFY_NEAR(response.samples[0], 1, 1e-9);
        VERIFY_NEAR(response.samples[1], 0.5, 1e-9);
        VERIFY_NEAR(response.samples[2], 0, 1e-9);
    }

    static void warpingIsThePhaseOfTheAllPass()
    {
        const double lambda = 0.8;
        for (const double angleRad : {0.01, 0.5, 2.0, 3.1}) {
            const Complex delay = std::polar(1.0, -angleRad);
            VERIFY_NEAR(warpedAngleRad(angleRad, lambda),
                        -std::arg((delay - lambda) / (1.0 - lambda * delay)), 1e-12);
            VERIFY_NEAR(std::arg(dewarpedPole(std::polar(1.0, warpedAngleRad(angleRad, lambda)), lambda)),
                        angleRad, 1e-12);
        }
        // The two values of section 7.3.3 in the thesis.
        VERIFY_NEAR(lambdaCentredOn(toAngleRad(100, 44'100)), 0.986, 0.001);
        VERIFY_NEAR(lambdaCentredOn(toAngleRad(3160, 44'100)), 0.65, 0.005);
    }

    static void leastSquaresSurvivesScalesAndDependentColumns()
    {
        // The residual alternates in sign, so the line through the pairs is known.
        LeastSquares equations(3);
        for (int i = 0; i < 3000; ++i) {
            for (const double residual : {-1.0, 1.0})
                equations.addRow(std::array{1.0, 1e-9 * i, 1.0}, 4 + 0.002 * i + residual);
        }
        const std::vector<double> x = equations.solve();
        VERIFY_NEAR(x[0] + x[2], 4, 1e-9);
        VERIFY_NEAR(x[1], 2e6, 1e-2);
        VERIFY_AT_MOST(std::abs(x[0]), 100);
    }

    static void rootsThatClusterAreFound()
    {
        const auto roots =
            mapped(evenSteps(0.001, 0.02, 40), [](double angleRad) { return std::polar(0.999, angleRad); });
        const auto newtonStep = [&](Complex z) {
            Complex sum;
            for (const Complex root : roots)
                sum += 1.0 / (z - root);
            return 1.0 / sum;
        };
        const auto found = findRoots(newtonStep, mapped(evenSteps(0.1, 6, 40), [](double angleRad) {
                                         return std::polar(0.9, angleRad);
                                     }));
        for (const Complex root : roots)
            VERIFY_AT_MOST(std::ranges::min(mapped(found, [root](Complex z) { return std::abs(z - root); })),
                           1e-9);
    }
};

POLEWRIGHT_TEST(NumericsTest)

} // namespace polewright::test

#include "numerics_test.moc"
