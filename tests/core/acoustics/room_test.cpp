#include "core/acoustics/room_figures.h"
#include "core/acoustics/room_modes.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

constexpr std::array octaveCentresHz{63.0, 125.0, 250.0, 500.0, 1000.0, 2000.0, 4000.0, 8000.0};
constexpr std::size_t silentFrames = 2400;

/// White, with this power.
void addNoiseOf(Signal& signal, double powerDb, unsigned seed)
{
    const std::vector<double> noise = whiteNoise(signal.samples.size(), seed);
    const double gain = std::sqrt(dbToPower(powerDb) / meanSquare(noise));
    for (std::size_t i = 0; i < noise.size(); ++i)
        signal.samples[i] += gain * noise[i];
}

/// @param noiseDb Relative to the power with which all the sines together begin.
Measurement decayingSines(std::span<const double> decaysSeconds, double noiseDb, double rateHz = 48'000)
{
    Signal response{std::vector<double>(toFrames(3, rateHz)), rateHz};
    for (std::size_t i = 0; i < octaveCentresHz.size(); ++i)
        addDecayingSine(response, silentFrames, octaveCentresHz.at(i), decaysSeconds[i]);
    addNoiseOf(response, powerToDb(octaveCentresHz.size() / 2.0) + noiseDb, 1);
    return {"sines", response};
}

RoomFigures figuresAt(const std::vector<RoomFigures>& bands, double centreHz)
{
    return bands.at(std::ranges::find(bands, centreHz, &RoomFigures::centreHz) - bands.begin());
}

/// Of an exponential decay.
double clarityDb(double earlySeconds, double decaySeconds)
{
    return powerToDb(std::pow(10.0, 6 * earlySeconds / decaySeconds) - 1);
}

} // namespace

class RoomTest : public QObject {
    Q_OBJECT

private slots:
    static void anFdwWithholdsTheDecaysThatOutlastIt()
    {
        ImpulseResponse response{std::vector<double>(96'000), 48'000};
        for (const double hz : {125.0, 4000.0})
            addDecayingSine(response, 480, hz, 0.3);
        const auto t20At = [&](double hz, std::optional<double> cycles) {
            const auto bands =
                roomFigures({.data = response, .gate = Gate{.cycles = cycles}}, BandWidth::Octave);
            return std::ranges::find(bands, hz, &RoomFigures::centreHz)->t20Seconds.value_or(0);
        };
        VERIFY_NEAR(t20At(4000, {}), 0.3, 0.01);
        VERIFY_NEAR(t20At(125, 80), 0.3, 0.01);
        QCOMPARE(t20At(4000, 80), 0.0); // It has fallen by 4 dB when its 20 ms are over.
    }

    static void decayingSinesGiveTheirTimesAndClarity_data()
    {
        QTest::addColumn<std::vector<double>>("decaysSeconds");
        QTest::addColumn<double>("rateHz");
        QTest::addRow("all short") << std::vector(8, 0.3) << 48'000.0;
        QTest::addRow("all long") << std::vector(8, 2.0) << 44'100.0;
        QTest::addRow("falling") << evenSteps(2, 0.3, 8) << 48'000.0;
        QTest::addRow("rising") << evenSteps(0.3, 2, 8) << 96'000.0;
        QTest::addRow("short beside long") << std::vector{2.0, 0.3, 2.0, 0.3, 2.0, 0.3, 2.0, 0.3} << 48'000.0;
    }

    static void decayingSinesGiveTheirTimesAndClarity()
    {
        QFETCH(std::vector<double>, decaysSeconds);
        QFETCH(double, rateHz);
        const auto bands = roomFigures(decayingSines(decaysSeconds, -50, rateHz), BandWidth::Octave);
        double worstShare = 0;
        double worstDb = 0;
        for (std::size_t i = 1; i < octaveCentresHz.size(); ++i) {
            const RoomFigures band = figuresAt(bands, octaveCentresHz.at(i));
            const double seconds = decaysSeconds[i];
            for (const std::optional<double>& found : {band.t20Seconds, band.t30Seconds})
                worstShare = std::max(worstShare, std::abs(found.value_or(0) / seconds - 1));
            if (band.centreHz < 500)
                continue;
            worstDb = std::max({worstDb, std::abs(band.c50Db.value_or(99) - clarityDb(0.05, seconds)),
                                std::abs(band.c80Db.value_or(99) - clarityDb(0.08, seconds))});
            VERIFY_NEAR(band.edtSeconds.value_or(0), seconds, 0.05 * seconds);
            VERIFY_NEAR(band.d50Percent.value_or(0), 100 * (1 - std::pow(10.0, -0.3 / seconds)), 1.5);
        }
        qInfo("T20 and T30 within %.2f%%, C50 and C80 within %.3f dB", 100 * worstShare, worstDb);
        VERIFY_AT_MOST(worstShare, 0.05);
        VERIFY_AT_MOST(worstDb, 0.5);
    }

    static void thirdOctavesFindTheSameTimes()
    {
        const std::vector<double> decaysSeconds = evenSteps(1.5, 0.4, 8);
        const auto bands = roomFigures(decayingSines(decaysSeconds, -50), BandWidth::ThirdOctave);
        QCOMPARE(bands.size(), 28U);
        for (std::size_t i = 0; i < octaveCentresHz.size(); ++i)
            VERIFY_NEAR(figuresAt(bands, octaveCentresHz.at(i)).t30Seconds.value_or(0), decaysSeconds[i],
                        0.03 * decaysSeconds[i]);
    }

    static void whatTheNoiseDoesNotSupportIsWithheld()
    {
        // A sine has 9 dB less than all, and the band at 8 kHz holds 6.3 dB less than all the noise.
        const auto topBandWith = [](double rangeDb) {
            return figuresAt(
                roomFigures(decayingSines(std::vector(8, 0.8), -rangeDb - 2.7), BandWidth::Octave), 8000);
        };
        const RoomFigures fair = topBandWith(40);
        VERIFY_NEAR(fair.rangeDb.value_or(0), 40, 1);
        VERIFY_NEAR(fair.t20Seconds.value_or(0), 0.8, 0.02);
        QVERIFY(!fair.t30Seconds);
        const RoomFigures poor = topBandWith(25);
        QVERIFY(!poor.t20Seconds);
        VERIFY_NEAR(poor.edtSeconds.value_or(0), 0.8, 0.04);
        QVERIFY(!topBandWith(15).c50Db);
    }

    static void noiseThatFadesOutIsNoDecay()
    {
        Measurement faded = decayingSines(std::vector(8, 0.5), -42.7);
        std::vector<double>& samples = std::get<ImpulseResponse>(faded.data).samples;
        for (std::size_t i = 60'000; i < samples.size(); ++i)
            samples[i] *= dbToGain(-static_cast<double>(i - 60'000) / 1500);
        const RoomFigures band = figuresAt(roomFigures(faded, BandWidth::Octave), 8000);
        VERIFY_NEAR(band.rangeDb.value_or(0), 40, 1.5);
        VERIFY_NEAR(band.t20Seconds.value_or(0), 0.5, 0.015);
    }

    static void whatIsNoDecayGivesNoTimes()
    {
        std::vector<double> pulse(48'000);
        pulse[100] = 1;
        for (const std::vector<double>& samples : {whiteNoise(96'000, 2), pulse, std::vector{1.0}}) {
            const Measurement position{"x", Signal{samples, 48'000}};
            const std::vector<RoomFigures> bands = roomFigures(position, BandWidth::ThirdOctave);
            QCOMPARE(bands.size(), 28U);
            for (const RoomFigures& band : bands)
                QVERIFY(!band.t20Seconds && !band.t30Seconds && !band.edtSeconds);
        }
        QVERIFY(roomModes({"pulse", Signal{pulse, 48'000}}).empty());
        VERIFY_REFUSED(roomFigures({"a.frd", tableOf([](double) { return 0; })}, BandWidth::Octave),
                       "a.frd is a frequency response");
    }

    static void modesAreFoundWithTheirDecay()
    {
        const std::vector<RoomMode> wanted{{34, 1.1}, {57.5, 0.6}, {61, 0.9}, {118, 0.4}, {203, 0.5}};
        Signal response{std::vector<double>(96'000), 48'000};
        for (const RoomMode& mode : wanted)
            addDecayingSine(response, silentFrames, mode.frequencyHz, mode.decaySeconds);
        response.samples[silentFrames] += 300;
        addNoiseOf(response, -35, 3);
        const std::vector<RoomMode> found = roomModes({"room", response});
        QCOMPARE(found.size(), wanted.size());
        for (std::size_t i = 0; i < wanted.size(); ++i) {
            VERIFY_NEAR(found[i].frequencyHz, wanted[i].frequencyHz, 0.1);
            VERIFY_NEAR(found[i].decaySeconds, wanted[i].decaySeconds, 0.03 * wanted[i].decaySeconds);
        }
        QCOMPARE(mergedModes(std::array{found, found}).size(), found.size());
    }
};

POLEWRIGHT_TEST(RoomTest)

} // namespace polewright::test

#include "room_test.moc"
