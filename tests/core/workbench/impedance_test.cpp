#include "core/io/measurement/impedance_file.h"
#include "core/measure/stimulus/sweep.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "core/signal/time/arrival.h"
#include "core/workbench/impedance/impedance.h"
#include "core/workbench/impedance/thiele_small.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

/// In the lumped mechanical terms, which the product never sees.
struct Woofer {
    double reOhms;
    double henries;
    double bl;
    double massKg;
    double complianceMetresPerNewton;
    double lossKgPerSecond;
    double diameterCm;

    [[nodiscard]] Complex ohmsAt(double hz) const
    {
        const Complex s(0, 2 * pi * hz);
        return reOhms + s * henries +
               bl * bl / (lossKgPerSecond + s * massKg + 1.0 / (s * complianceMetresPerNewton));
    }
    [[nodiscard]] double fsHz() const { return 1 / (2 * pi * std::sqrt(massKg * complianceMetresPerNewton)); }
    [[nodiscard]] double qts() const
    {
        return 2 * pi * fsHz() * massKg / (lossKgPerSecond + bl * bl / reOhms);
    }
    [[nodiscard]] double vasLitres() const
    {
        return 1000 * 1.204 * 343 * 343 * std::pow(pi * diameterCm * diameterCm / 4e4, 2) *
               complianceMetresPerNewton;
    }
};

/// A resistor that is 2% off its label, leads, and inputs that load the driver and differ in gain.
struct Jig {
    double resistorOhms = 100;
    double leadOhms = 0;
    double inputOhms = 1e12;
    double gain = 1;

    /// Each input's noise lies 60 dB below its own signal.
    [[nodiscard]] Measurement measure(const std::function<Complex(double)>& ohmsAt, unsigned seed) const
    {
        constexpr std::size_t size = 1 << 18;
        std::vector<Complex> bins = forwardFft(makeSweep({.durationSeconds = 4}, 48'000).samples, size);
        std::array inputs{Signal{inverseFft(bins), 48'000}, Signal{{}, 48'000}};
        for (std::size_t i = 1; i < bins.size(); ++i) {
            const Complex load =
                1.0 / (1.0 / (ohmsAt(48'000.0 * static_cast<double>(i) / size) + leadOhms) + 1 / inputOhms);
            bins[i] *= gain * load / (load + resistorOhms);
        }
        inputs[1].samples = inverseFft(bins);
        for (Signal& input : inputs) {
            const std::vector<double> noise = whiteNoise(size, ++seed);
            const double noiseGain = std::sqrt(1e-6 * meanSquare(input.samples) / meanSquare(noise));
            for (std::size_t n = 0; n < size; ++n)
                input.samples[n] += noiseGain * noise[n];
        }
        return impedanceOf(inputs[0], inputs[1], 100);
    }

    [[nodiscard]] Measurement measure(const Woofer& driver, unsigned seed) const
    {
        return measure([&](double hz) { return driver.ohmsAt(hz); }, seed);
    }
};

constexpr std::array drivers{Woofer{3.2, 0.0018, 17, 0.21, 0.00024, 5, 26},
                             Woofer{6.1, 0.0005, 6.5, 0.012, 0.0011, 0.5, 13},
                             Woofer{7, 0.0001, 3.1, 0.002, 0.0009, 0.4, 6}};

} // namespace

class ImpedanceTest : public QObject {
    Q_OBJECT

private slots:
    static void aDriversFiguresAreFoundWithinAPercent()
    {
        for (const Woofer& driver : drivers) {
            Woofer heavy = driver;
            heavy.massKg *= 1.8;
            heavy.complianceMetresPerNewton *= 1.05; // The suspension creeps under the weight.
            Woofer boxed = driver;
            boxed.complianceMetresPerNewton /= 2.5;
            const Measurement free = Jig().measure(driver, 1);
            const Measurement withMass = Jig().measure(heavy, 3);
            const Measurement inBox = Jig().measure(boxed, 5);
            for (const ThieleSmall& found :
                 {thieleSmallOf(free, &withMass,
                                {.diameterCm = driver.diameterCm, .addedMassGrams = 800 * driver.massKg}),
                  thieleSmallOf(free, &inBox,
                                {.diameterCm = driver.diameterCm, .boxLitres = driver.vasLitres() / 1.5})}) {
                const std::array misses{found.freeAir.frequencyHz / driver.fsHz() - 1,
                                        found.freeAir.qts() / driver.qts() - 1,
                                        found.vasLitres.value_or(0) / driver.vasLitres() - 1,
                                        found.blTeslaMetres.value_or(0) / driver.bl - 1};
                qInfo("%.3f%% at worst", 100 * peakValue(misses));
                VERIFY_AT_MOST(peakValue(misses), 0.01);
                QVERIFY(found.warnings.empty() && free.take.warnings.empty());
            }
        }
    }

    static void calibrationTakesTheJigOut()
    {
        const Jig jig{102, 0.4, 10'000, 0.95};
        const auto standard = [&](double ohms, unsigned seed) {
            return std::get<Spectrum>(jig.measure([=](double /*hz*/) { return ohms; }, seed).data);
        };
        const Measurement raw = jig.measure(drivers[1], 7);
        const auto worstMiss = [](const Measurement& impedance) {
            const std::vector<double> gridHz = logGridHz({15, 18'000}, 6);
            const std::vector<Complex> ohms = valuesAt(std::get<Spectrum>(impedance.data), gridHz);
            double worst = 0;
            for (std::size_t i = 0; i < gridHz.size(); ++i)
                worst = std::max(worst, std::abs(ohms[i] / drivers[1].ohmsAt(gridHz[i]) - 1.0));
            return worst;
        };
        QCOMPARE_GT(worstMiss(raw), 0.08);
        VERIFY_AT_MOST(worstMiss(withoutJig(raw, {}, {standard(1e12, 9), standard(0, 11), standard(10, 13)})),
                       0.005);
        VERIFY_REFUSED(withoutJig(raw, {}, {.open = standard(8, 15)}), "not made with open leads");
        VERIFY_REFUSED(withoutJig(raw, {}, {.known = standard(22, 15)}), "Check its value");
    }

    static void whatCannotBeADriverIsRefused()
    {
        const Measurement free = Jig().measure(drivers[1], 1);
        VERIFY_REFUSED(thieleSmallOf(Jig().measure([](double /*hz*/) { return 8.0; }, 1), nullptr, {}),
                       "shows no resonance");
        VERIFY_REFUSED(thieleSmallOf(free, &free, {.addedMassGrams = 10}), "has not lowered");
        VERIFY_REFUSED(thieleSmallOf(free, &free, {}), "either the added mass or");
        VERIFY_REFUSED(Jig{.gain = 30}.measure(drivers[1], 1), "Swap the two inputs");
        Woofer upper = drivers[1];
        upper.complianceMetresPerNewton /= 6;
        VERIFY_REFUSED(
            thieleSmallOf(
                Jig().measure([&](double hz) { return drivers[1].ohmsAt(hz) + upper.ohmsAt(hz) - 6.1; }, 1),
                nullptr, {}),
            "vented box");
    }

    static void zmaIsWrittenAndRead()
    {
        const Scratch scratch;
        Measurement free = Jig().measure(drivers[0], 1);
        free.take.notes = "after 20 hours";
        writeImpedanceFile(scratch.path("a.zma"), free);
        const Measurement back = readAnyMeasurementFile(scratch.path("a.zma")).measurement;
        QVERIFY(back.isImpedance && back.take.notes == free.take.notes);
        VERIFY_AT_MOST(std::abs(std::get<Spectrum>(back.data).values.at(200) /
                                    std::get<Spectrum>(free.data).values.at(200) -
                                1.0),
                       1e-5);
        const Spectrum german = std::get<Spectrum>(
            readImpedanceFile(scratch.with("b.zma", "Hz;Ohm;Grad\r\n20,5;8,25;-90\r\n40,5;6,5;0\r\n"))
                .measurement.data);
        VERIFY_AT_MOST(std::abs(german.values.at(0) - Complex(0, -8.25)), 1e-9);
        VERIFY_REFUSED(readImpedanceFile(scratch.with("c.zma", "20 8 0\n30 -3 0\n40 6 0\n")),
                       "c.zma, line 2");
    }
};

POLEWRIGHT_TEST(ImpedanceTest)

} // namespace polewright::test

#include "impedance_test.moc"
