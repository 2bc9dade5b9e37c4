#include "core/filter/parallel_filter.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class ParallelFilterTest : public QObject {
    Q_OBJECT

private slots:
    static void sectionsStartAfterTheFirPart()
    {
        const ParallelFilter filter{48'000, {2, 3}, {{1, 0.25, PolePair::reals(0.5, 0)}}};
        QCOMPARE(filter.process(std::array{1.0, 0.0, 0.0, 0.0, 0.0}),
                 (std::vector<double>{2, 3, 1, 0.75, 0.375}));
    }

    static void theResponseIsTheTransformOfTheImpulseResponse()
    {
        const ParallelFilter filter{44'100,
                                    {0.9, -0.2},
                                    {{0.1, -0.08, PolePair::conjugates(std::polar(0.98, 0.2))},
                                     {0.3, 0.1, PolePair::reals(0.7, -0.4)}}};
        const Signal response{filter.process(Cascade().impulseResponse(4096).samples), 44'100};
        for (const double frequencyHz : {0.0, 1400.0, 22'050.0})
            VERIFY_AT_MOST(std::abs(filter.responseAt(frequencyHz) - fourierAt(response, frequencyHz)),
                           1e-10);
    }

    static void aVeryNarrowPeakIsFound()
    {
        // A two-pole resonator peaks at 1 / ((1 - r^2) sin(angle)).
        const double radius = 0.999999;
        const ParallelFilter filter{48'000, {}, {{1, 0, PolePair::conjugates(std::polar(radius, 1.234))}}};
        const double peakDb = -20 * std::log10((1 - radius * radius) * std::sin(1.234));
        VERIFY_NEAR(filter.peakGainDb(), peakDb, 1e-4);
        VERIFY_NEAR(preampDbForPeak(filter.peakGainDb()), -peakDb - 0.005, 0.005);
        QCOMPARE(preampDbForPeak(-6), 0.0);
    }

    static void neighboursCrossNearTheirHalfPowerPoints()
    {
        const PoleSet poles = polesAtAngles(std::array{1.0, 1.02, 1.04});
        const auto levelDb = [&](double angleRad) {
            return -gainToDb(poles[1].denominatorAt(std::polar(1.0, -angleRad)));
        };
        VERIFY_NEAR(levelDb(1.03) - levelDb(1.02), -3, 0.1);
        VERIFY_NEAR(poles[1].angleRad(), 1.02, 1e-12);
    }

    static void realPolesArePaired()
    {
        const PoleSet poles = pairedPoles(std::array<Complex, 5>{0.5, {0, 0.5}, 0.25, {0, -0.5}, -0.5});
        QCOMPARE(poles, (PoleSet{{0, 0.25}, {-0.75, 0.125}, {0.5, 0}}));
    }

    static void instabilityIsRecognized()
    {
        QVERIFY(PolePair::reals(0.999, -0.999).isStable());
        QVERIFY(!PolePair::reals(1.001, 0.5).isStable());
        QVERIFY(!PolePair::conjugates({0, 1}).isStable());
        QVERIFY(!(ParallelFilter{48'000, {std::nan("")}, {}}.isStableAndFinite()));
    }
};

POLEWRIGHT_TEST(ParallelFilterTest)

} // namespace polewright::test

#include "parallel_filter_test.moc"
