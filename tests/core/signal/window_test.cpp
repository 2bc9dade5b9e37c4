#include "core/signal/time/window.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class WindowTest : public QObject {
    Q_OBJECT

private slots:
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

#include "core/signal/time/gate.h"
#include "window_test.moc"
