#include "core/signal/time/gate.h"
#include "core/signal/time/window.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    static void eachShapeHasItsTextbookValues()
    {
        for (const auto& [shape, halfway] : {std::pair(GateShape::Rectangular, 1.0),
                                             {GateShape::Tukey, 1},
                                             {GateShape::Hann, 0.5},
                                             {GateShape::BlackmanHarris, 0.21747}}) {
            const Gate gate{10, 2, {}, shape};
            VERIFY_NEAR(gate.gainAt(0), 1, 1e-9);
            VERIFY_NEAR(gate.gainAt(5), halfway, 1e-9);
            VERIFY_NEAR(gate.gainAt(-1), halfway, 1e-9);
            QVERIFY(gate.gainAt(10.01) == 0 && gate.gainAt(-2.01) == 0);
        }
    }

    static void aFrequencyDependentGateIsTheSameInTime()
    {
        ImpulseResponse response{std::vector<double>(24'000), 48'000};
        response.samples[4800] = 1;
        response.samples[4800 + 480] = 0.5;
        const ImpulseResponse seen = gated(response, {.cycles = 5});
        for (const double hz : {100.0, 250.0, 400.0, 2000.0}) {
            // The echo comes after 10 ms, where the Hann window of that frequency has fallen so far.
            const double share = hz < 500 ? (1 + std::cos(pi * hz / 500)) / 2 : 0;
            const Complex wanted =
                (1.0 + std::polar(0.5 * share, -2 * pi * hz * 0.01)) * std::polar(1.0, -2 * pi * hz * 0.1);
            VERIFY_AT_MOST(std::abs(fourierAt(seen, hz) - wanted), 0.003);
        }
    }

    static void theOnsetIsTheDirectSoundThoughAReflectionIsStronger()
    {
        ImpulseResponse response{whiteNoise(48'000, 3), 48'000};
        for (double& sample : response.samples)
            sample *= 0.001;
        response.samples[1000] = 0.3; // A harmonic, long before.
        response.samples[30'000] = -0.4;
        response.samples[30'300] = 1;
        QCOMPARE(onsetFrame(response), 30'000U);
    }

    static void theWindowCountsFromTheOnset()
    {
        ImpulseResponse response{std::vector<double>(9600, 0.01), 48'000};
        response.samples[4800] = 1;
        const std::vector<double> samples = windowed(response, {10}).samples;
        QCOMPARE(samples[4800 - 961], 0.0);
        QCOMPARE(samples[4800], 1.0);
        QCOMPARE(samples[4800 + 360], 0.01);
        VERIFY_NEAR(samples[4800 + 420], 0.005, 1e-12);
        QCOMPARE(samples.size(), 4800U + 481);
    }

    static void aFrequencyDependentWindowKeepsAnEchoOnlyInTheBass()
    {
        ImpulseResponse response{std::vector<double>(4800), 48'000};
        response.samples[100] = 1;
        response.samples[580] = 0.5;
        // The echo comes after one cycle of 100 Hz, where a Hann window of two cycles has fallen to half.
        const Spectrum spectrum = frequencyDependentWindow(response, 2, std::array{100.0, 1000.0});
        VERIFY_AT_MOST(std::abs(spectrum.values[0] - 1.25), 1e-9);
        VERIFY_AT_MOST(std::abs(spectrum.values[1] - 1.0), 1e-9);
    }
};

POLEWRIGHT_TEST(WindowTest)

} // namespace polewright::test

#include "window_test.moc"
