#include "core/acoustics/subwoofer_alignment.h"
#include "core/signal/analysis.h"
#include "core/signal/curve.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

Measurement timedByLoopback(const ImpulseResponse& response, double timeZeroSeconds = 0)
{
    return {
        "source", response, false, {.timing = TimingReference::Loopback, .timeZeroSeconds = timeZeroSeconds}};
}

} // namespace

class AlignmentTest : public QObject {
    Q_OBJECT

private slots:
    static void theDelayThePolarityAndTheLevelAreFound_data()
    {
        QTest::addColumn<double>("lateMs");
        QTest::addColumn<double>("gain");
        QTest::addRow("4.3 ms late and inverted") << 4.3 << -1.0;
        QTest::addRow("early and loud") << -7.77 << 2.0;
        QTest::addRow("three cycles late, quiet and inverted") << 37.5 << -0.4;
        QTest::addRow("right already") << 0.0 << 1.0;
    }

    static void theDelayThePolarityAndTheLevelAreFound()
    {
        QFETCH(double, lateMs);
        QFETCH(double, gain);
        const SubwooferAlignment found = alignSubwoofer(timedByLoopback(crossedOver(false, 0, 1)),
                                                        timedByLoopback(crossedOver(true, lateMs, gain)), {});
        qInfo("%.2f ms, %.1f dB at %.0f Hz", found.delayMs, found.gainDb, found.crossoverHz);
        VERIFY_NEAR(found.delayMs, -lateMs, 0.02);
        QCOMPARE(found.isInverted, gain < 0);
        VERIFY_NEAR(found.gainDb, -gainToDb(gain), 0.1);
        VERIFY_NEAR(found.crossoverHz, 80, 8);
        QVERIFY(found.warnings.empty());
        // A Linkwitz-Riley pair sums flat.
        for (const double frequencyHz : {40.0, 80.0, 160.0})
            VERIFY_NEAR(interpolateLog(found.frequenciesHz, found.sumAfterDb, frequencyHz), 0, 0.1);
    }

    static void aRoomWithNoiseAndTablesGiveTheSame()
    {
        const auto inRoom = [](ImpulseResponse response, unsigned seed) {
            response.samples =
                Cascade().peak(55, 9, 6).peak(97, -12, 5).peak(130, 6, 4).filter(response.samples);
            const std::vector<double> noise = whiteNoise(response.samples.size(), seed);
            std::ranges::transform(response.samples, noise, response.samples.begin(),
                                   [](double sample, double hiss) { return sample + 2e-5 * hiss; });
            return timedByLoopback(response, 0.1);
        };
        std::array sources{inRoom(crossedOver(false, 0, 1), 1), inRoom(crossedOver(true, 4.3, -1), 2)};
        for (int round = 0; round < 2; ++round) {
            const SubwooferAlignment found = alignSubwoofer(sources[0], sources[1], {.frequencyHz = 80});
            VERIFY_NEAR(found.delayMs, -4.3, 0.1);
            QVERIFY(found.isInverted);
            for (Measurement& source : sources)
                source = {"table", analyse({&source, 1}, {})};
        }
    }

    static void aCrossoverCanBeAddedAndTimeZerosCount()
    {
        ImpulseResponse pulse{std::vector<double>(48'000), 48'000};
        pulse.samples[4800] = 1;
        const SubwooferAlignment found =
            alignSubwoofer(timedByLoopback(pulse, 0.1), timedByLoopback(pulse, 0.097), {100, true});
        VERIFY_NEAR(found.delayMs, -3, 0.02);
        VERIFY_NEAR(interpolateLog(found.frequenciesHz, found.mainsDb, 100), -6.02, 0.05);
        VERIFY_CONTAINS(QString::fromStdString(found.advice().front().text()), "Delay the mains by 3.00 ms");
    }

    static void whatCannotBeKnownIsSaid()
    {
        const Measurement mains{"mains.wav", crossedOver(false, 0, 1)};
        VERIFY_CONTAINS(
            QString::fromStdString(
                alignSubwoofer(mains, {"sub", crossedOver(true, 0, 1)}, {}).warnings.at(0).text()),
            "time zero");
        VERIFY_CONTAINS(QString::fromStdString(alignSubwoofer(mains, mains, {}).warnings.back().text()),
                        "no subwoofer");
        VERIFY_REFUSED(alignSubwoofer(mains, {"sub.frd", tableOf([](double) { return 0; })}, {}),
                       "sub.frd has no phase");
    }
};

POLEWRIGHT_TEST(AlignmentTest)

} // namespace polewright::test

#include "alignment_test.moc"
