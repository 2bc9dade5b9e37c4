#include "tests/core/design/prepared_with.h"

namespace polewright::test {
namespace {

/// A vented woofer and a tweeter, each with a resonance, behind a fourth-order Linkwitz-Riley crossover.
ImpulseResponse twoWay(double crossoverHz, double rateHz = 48'000)
{
    ImpulseResponse sum = Cascade{rateHz}
                              .highpass(40)
                              .peak(700, 3, 2)
                              .lowpass(crossoverHz)
                              .lowpass(crossoverHz)
                              .impulseResponse();
    const auto tweeter =
        Cascade{rateHz}.peak(7000, -2, 1.5).highpass(crossoverHz).highpass(crossoverHz).impulseResponse();
    std::ranges::transform(sum.samples, tweeter.samples, sum.samples.begin(), std::plus{});
    sum.samples.insert(sum.samples.begin(), 200, 0.0);
    return sum;
}

struct Spread {
    double levelDb = 0;
    double groupDelayMs = 0;
};

/// From the lowest to the highest value, with the filter run on the response sample by sample.
Spread spreadThrough(const ParallelFilter& filter, const ImpulseResponse& response, Band band)
{
    const Signal heard{filter.process(response.samples), response.sampleRateHz};
    std::vector<double> levelsDb;
    std::vector<double> delaysMs;
    for (const double hz : logGridHz(band, 16)) {
        const Complex value = fourierAt(heard, hz);
        levelsDb.push_back(gainToDb(value));
        delaysMs.push_back(std::arg(value / fourierAt(heard, hz + 1)) / (2 * pi) * 1000);
    }
    return {std::ranges::max(levelsDb) - std::ranges::min(levelsDb),
            std::ranges::max(delaysMs) - std::ranges::min(delaysMs)};
}

} // namespace

class PhaseTest : public QObject {
    Q_OBJECT

private slots:
    static void mixedPhaseUndoesACrossover_data()
    {
        QTest::addColumn<QString>("phase");
        QTest::addColumn<QString>("preset");
        QTest::addColumn<double>("rateHz");
        QTest::addRow("mixed") << "mixed" << "speaker" << 48'000.0;
        QTest::addRow("mixed, exact") << "mixed" << "exact" << 44'100.0;
        QTest::addRow("mixed, 96 kHz") << "mixed" << "speaker" << 96'000.0;
        QTest::addRow("priority, phase") << "priority-phase" << "speaker" << 48'000.0;
        QTest::addRow("priority, magnitude") << "priority-magnitude" << "speaker" << 48'000.0;
    }

    static void mixedPhaseUndoesACrossover()
    {
        QFETCH(QString, phase);
        QFETCH(QString, preset);
        QFETCH(double, rateHz);
        const ImpulseResponse loudspeaker = twoWay(2000, rateHz);
        const Band band{500, 10'000};
        QVERIFY(spreadThrough(designedWith(loudspeaker, {}, qPrintable(preset)).filter, loudspeaker, band)
                    .groupDelayMs > 0.2);
        const Equalizer equalizer =
            designedWith(loudspeaker, {{"phase", phase.toStdString()}}, qPrintable(preset));
        const Spread spread = spreadThrough(equalizer.filter, loudspeaker, band);
        qInfo("group delay within %.4f ms, level within %.3f dB", spread.groupDelayMs, spread.levelDb);
        VERIFY_AT_MOST(spread.groupDelayMs, 0.05);
        VERIFY_AT_MOST(spread.levelDb, 0.3);
    }

    static void theLatencyAndThePreRingingAreAsReported()
    {
        const ImpulseResponse loudspeaker = twoWay(2000);
        const Equalizer equalizer =
            designedWith(loudspeaker, {{"phase", "mixed"}, {"latency", "10"}}, "speaker");
        const PhaseFigures figures = equalizer.phase.value_or(PhaseFigures());
        QCOMPARE(figures.latencyMs, 10.0);
        const std::vector<double> heard = equalizer.filter.process(loudspeaker.samples);
        VERIFY_NEAR(static_cast<double>(peakFrame(heard)), 200 + 480, 2);
        const double earlyDb = gainToDb(peakValue(std::span(heard).first(200 + 480 - 48)) / peakValue(heard));
        VERIFY_NEAR(figures.preRingingDb, earlyDb, 1);
        QVERIFY(figures.preRingingDb < -40);
    }

    static void aStricterLimitOnPreRingingCorrectsLess()
    {
        const auto limitedTo = [](const char* limitDb) {
            return designedWith(
                noisyRoom(1), {{"phase", "mixed"}, {"max-pre-ringing", limitDb}, {"sections", "8"}}, "room");
        };
        const PhaseFigures loose = limitedTo("-20").phase.value_or(PhaseFigures());
        const PhaseFigures strict = limitedTo("-55").phase.value_or(PhaseFigures());
        QVERIFY(loose.preRingingDb > -55 && loose.preRingingDb <= -20);
        QVERIFY(strict.preRingingDb <= -55);
        QVERIFY(strict.fromHz > loose.fromHz);
        const Equalizer none = limitedTo("-120");
        QCOMPARE(none.filter.fir.size(), 1U);
        VERIFY_CONTAINS(joined(none.warnings), "The phase was left as it is");
    }

    static void withPriorityOnTheMagnitudeTheSameLatencyReachesLower()
    {
        const auto fromHz = [](const char* phase) {
            return designedWith(
                       twoWay(800),
                       {{"phase", phase}, {"latency", "4"}, {"max-pre-ringing", "-30"}, {"sections", "6"}},
                       "speaker")
                .phase.value_or(PhaseFigures{.fromHz = 1e9})
                .fromHz;
        };
        QVERIFY(fromHz("priority-phase") < fromHz("mixed"));
        QVERIFY(fromHz("priority-magnitude") < fromHz("mixed"));
    }

    static void aFreePhaseFitsTheMagnitudeBetter()
    {
        const auto errorDb = [](const char* phase) {
            return designedWith(noisyRoom(3), {{"method", "predetermined"},
                                               {"sections", "10"},
                                               {"band", "40:16000"},
                                               {"phase", phase}})
                .error.meanAbsoluteDb;
        };
        QVERIFY(errorDb("magnitude-only") < errorDb("minimum"));
    }

    static void aGateKeepsAReflectionOutAndTheRoomsModeIn()
    {
        // The loudspeaker has a peak at 4 kHz. A reflection after 12 ms brings one at 1.2 kHz, and the room a
        // mode.
        const Cascade direct = Cascade().peak(4000, 4, 1);
        std::vector<double> samples = direct.impulseResponse().samples;
        const auto echo =
            Cascade(direct).highpass(1100).lowpass(1300).peak(1200, 9, 1).impulseResponse().samples;
        for (std::size_t i = 576; i < samples.size(); ++i)
            samples[i] += echo[i - 576];
        const ImpulseResponse room{Cascade().peak(70, 9, 3).filter(samples), 48'000};
        const auto gainDb = [&](const char* gate, double hz) {
            const Equalizer equalizer = designedWith(room, {{"gate", gate}, {"target", "flat"}}, "room");
            return levelDbAt(equalizer, hz) - levelDbAt(equalizer, 15'000);
        };
        QVERIFY(gainDb("off", 1200) < -3);
        VERIFY_NEAR(gainDb("8", 1200), gainToDb(direct.at(15'000) / direct.at(1200)), 0.2);
        VERIFY_NEAR(gainDb("8", 4000), gainToDb(direct.at(15'000) / direct.at(4000)), 0.3);
        VERIFY_NEAR(gainDb("8", 70), -8.3, 1);
    }

    static void whatHasNoPhaseOrTooFewSectionsIsRefused()
    {
        const Spectrum table = tableOf([](double hz) { return std::sin(std::log(hz)); });
        VERIFY_REFUSED(designedWith(table, {{"phase", "mixed"}}), "generated");
        VERIFY_REFUSED(
            designedWith(twoWay(2000), {{"phase", "mixed"}, {"latency", "500"}, {"sections", "2"}}),
            "Give at most");
    }
};

POLEWRIGHT_TEST(PhaseTest)

} // namespace polewright::test

#include "phase_test.moc"
