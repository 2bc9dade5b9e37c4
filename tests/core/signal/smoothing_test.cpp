#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

Spectrum thirdOctaveRipple()
{
    return tableOf(
        [](double hz) { return 10 * std::log10(1 + 0.5 * std::cos(6 * pi * std::log2(hz / 1000))); });
}

} // namespace

class SmoothingTest : public QObject {
    Q_OBJECT

private slots:
    static void aRippleShrinksByTheHannWindowsTransform()
    {
        // A Hann window of half-width h passes a ripple of period 2h by half, and one of period h not at all.
        for (const auto& [resolution, expected] : {std::pair(6.0, 1.25), std::pair(3.0, 1.0)}) {
            const Spectrum smoothed =
                smooth(thirdOctaveRipple(), Stepwise::constant(resolution), std::array{1000.0});
            VERIFY_NEAR(smoothed.powers()[0], expected, 1e-3);
            QVERIFY(!smoothed.hasPhase);
        }
    }

    static void theResolutionDiffersByRegion()
    {
        const auto powers =
            smooth(thirdOctaveRipple(), Stepwise{{6, 3}, {500}}, std::array{125.0, 4000.0}).powers();
        VERIFY_NEAR(powers[0], 1.25, 1e-3);
        VERIFY_NEAR(powers[1], 1.0, 1e-3);
    }

    static void sparseTablesAreInterpolatedAndHeld()
    {
        const Spectrum table = spectrumFromPowers({100, 10'000}, std::array{1.0, 3.0});
        const auto powers = smooth(table, Stepwise::constant(12), std::array{1.0, 1000.0, 20'000.0}).powers();
        VERIFY_NEAR(powers[0], 1, 0.01);
        VERIFY_NEAR(powers[1], 2, 1e-6);
        VERIFY_NEAR(powers[2], 3, 0.01);
    }

    static void complexSmoothingLosesALateEchoThatPowerSmoothingKeeps()
    {
        ImpulseResponse response{std::vector<double>(4800), 48'000};
        response.samples[480] = 1;
        response.samples[2880] = 0.5;
        const std::array<Measurement, 1> positions{{{"echo", response}}};
        const auto valueAt5120Hz = [&](SmoothingKind kind) {
            const Spectrum spectrum = analyse(positions, {.smoothing = Stepwise::constant(3)}, kind);
            return spectrum.values[900];
        };
        const Complex direct = std::polar(1.0, -2 * pi * 5120 * 0.01);
        VERIFY_AT_MOST(std::abs(valueAt5120Hz(SmoothingKind::Power) - std::sqrt(1.25)), 1e-3);
        VERIFY_AT_MOST(std::abs(valueAt5120Hz(SmoothingKind::PlainComplex) - direct), 1e-3);
        VERIFY_AT_MOST(std::abs(valueAt5120Hz(SmoothingKind::EquivalentComplex) - std::sqrt(1.25) * direct),
                       1e-3);
    }

    static void dipLimitingFillsTheNotchAndLeavesThePeak()
    {
        const Spectrum table = tableOf([](double hz) {
            if (std::abs(std::log2(hz / 320) - 1e-6) <=
                1.0 / 40) // Off the points, so that rounding cannot decide.
                return -30.0;
            return std::abs(std::log2(hz / 5120)) <= 1.0 / 40 ? 10.0 : 0.0;
        });
        const Spectrum limited = limitDips(table, 6);
        // The notch takes 20 of the 400 points under the one-octave window's half-width.
        const double octaveDb = 10 * std::log10(1 - 0.999 * 20 / 400);
        VERIFY_NEAR(limited.levelsDb()[2000], octaveDb - 6, 0.005);
        for (std::size_t i = 0; i < table.values.size(); ++i)
            QVERIFY(std::abs(table.values[i]) < 0.1 || limited.values[i] == table.values[i]);
    }

    static void positionsAreLevelledAndAveragedByPower()
    {
        const std::array<Measurement, 2> positions{
            {{"near", tableOf([](double hz) { return hz > 900 && hz < 1100 ? -100 : 20; })},
             {"far", tableOf([](double) { return 0; })}}};
        const Spectrum average = analyse(positions, {});
        VERIFY_NEAR(interpolateLog(average.frequenciesHz, average.levelsDb(), 100), 10, 0.01);
        VERIFY_NEAR(interpolateLog(average.frequenciesHz, average.levelsDb(), 1000), 10 - 3.0103, 0.01);
        VERIFY_REFUSED(analyse(positions, {.smoothing = Stepwise::constant(3)}, SmoothingKind::PlainComplex),
                       "with phase");
    }
};

POLEWRIGHT_TEST(SmoothingTest)

} // namespace polewright::test

#include "smoothing_test.moc"
