#include "core/design/drivers/angles.h"
#include "core/design/drivers/directivity.h"
#include "core/signal/curve.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

constexpr double pistonRadiusCm = 4;

double pistonKa(double frequencyHz)
{
    return 2 * pi * frequencyHz / 34'300 * pistonRadiusCm;
}

Directivity measuredPiston(const std::vector<Seat>& angles, double risingDbPerDegree = 0)
{
    System system{.inputs = {SpeakerPosition::FL}, .seats = angles};
    system.assign(system.add({.name = "Piston"}).id, mapped(angles, [&](const Seat& angle) {
                      const double angleDeg = angle.angleDeg.value_or(0);
                      return tableTake([&](double hz) {
                          return pistonGain(pistonKa(hz) * std::sin(angleDeg * pi / 180)) *
                                 dbToGain(angle.isVertical ? risingDbPerDegree * angleDeg : 0);
                      });
                  }));
    return directivityOf(system, presetSettings("speaker"), system.outputs.front());
}

double pistonPowerOver(double ka, const char* angles)
{
    double sum = 0;
    for (const double angleDeg : parseAngles(angles))
        sum += std::pow(pistonGain(ka * std::sin(angleDeg * pi / 180)), 2);
    return sum / static_cast<double>(parseAngles(angles).size());
}

} // namespace

class DirectivityTest : public QObject {
    Q_OBJECT

private slots:
    static void aPistonHasItsClosedForm_data()
    {
        QTest::addColumn<QString>("horizontal");
        QTest::addColumn<QString>("vertical");
        QTest::addColumn<QString>("rear");
        QTest::newRow("whole circles") << "0:350:10" << "-170:180:10" << "-170:-90:10 90:180:10";
        QTest::newRow("one side") << "0:180:10" << "0:180:10" << "-170:-90:10 90:180:10";
        QTest::newRow("in a wall") << "0:90:10" << "-90:90:10" << "90";
        QTest::newRow("finer near the axis")
            << "0:30:5 40:180:10" << "0:40:5 50:180:10" << "-170:-90:10 90:180:10";
    }

    static void aPistonHasItsClosedForm()
    {
        QFETCH(QString, horizontal);
        QFETCH(QString, vertical);
        QFETCH(QString, rear);
        const Directivity piston = measuredPiston(
            seatsAtAngles(parseAngles(horizontal.toStdString()), parseAngles(vertical.toStdString())));
        const Spinorama curves = spinoramaOf(piston);
        QVERIFY(curves.hasBothPlanes);
        double worstDb = 0;
        for (std::size_t i = 0; i < piston.frequenciesHz.size(); ++i) {
            const double ka = pistonKa(piston.frequenciesHz[i]);
            // Rayleigh: the mean power is twice the radiation resistance over (ka)^2.
            const double power = (1 - pistonGain(2 * ka)) / (ka * ka);
            const double window = pistonPowerOver(ka, "-30:30:10 -10 10");
            const double early = (pistonPowerOver(ka, "20:40:10") + pistonPowerOver(ka, "40:60:10") +
                                  pistonPowerOver(ka, "-30:30:10") + pistonPowerOver(ka, "40:80:10") +
                                  pistonPowerOver(ka, qPrintable(rear))) /
                                 5;
            const double sphere = 2 * power;
            for (const auto& [foundDb, wanted] :
                 {std::pair(curves.onAxisDb[i], 1.0),
                  {curves.listeningWindowDb[i], window},
                  {curves.earlyReflectionsDb[i], early},
                  {curves.soundPowerDb[i], sphere},
                  {curves.soundPowerIndexDb[i], window / sphere},
                  {curves.earlyReflectionsIndexDb[i], window / early},
                  {curves.inRoomDb[i], 0.12 * window + 0.44 * (early + sphere)}})
                worstDb = std::max(worstDb, std::abs(foundDb - powerToDb(wanted)));
        }
        qInfo("within %.3f dB, up to a ka of %.1f", worstDb, pistonKa(piston.frequenciesHz.back()));
        VERIFY_AT_MOST(worstDb, 0.2);
    }

    static void theStandardsWeightsAreThoseOfItsTable()
    {
        // One direction at a time radiates. The two poles are in both circles.
        for (const auto& [angleDeg, weight] :
             {std::pair(0, 4 * 0.000604486), {10, 0.004730189}, {-130, 0.016868154}, {90, 0.019629373}}) {
            Directivity one{
                {1000}, {}, seatsAtAngles(parseAngles("-170:180:10"), parseAngles("-170:170:10"))};
            const Seat wanted = seatAtAngle(angleDeg);
            one.levelsDb = mapped(one.angles,
                                  [&](const Seat& own) { return std::vector{own == wanted ? 0.0 : -200.0}; });
            VERIFY_NEAR(dbToPower(spinoramaOf(one).tabulatedPowerDb.at(0)), weight, 1e-7);
        }
    }

    static void theFloorIsBelowAndTheCeilingAbove()
    {
        const Spinorama curves = spinoramaOf(
            measuredPiston(seatsAtAngles(parseAngles("0:180:10"), parseAngles("-170:170:10")), 0.1));
        const auto meanPower = [](double middleDb) {
            return (dbToPower(middleDb - 1) + dbToPower(middleDb) + dbToPower(middleDb + 1)) / 3;
        };
        VERIFY_NEAR(curves.earlyReflectionsDb.front(), powerToDb((3 + meanPower(-3) + meanPower(5)) / 5),
                    0.01);
    }

    static void onePlaneIsSaidToBeOne()
    {
        const Directivity piston = measuredPiston(seatsAtAngles(parseAngles("0:60:15"), {}));
        QVERIFY(!spinoramaOf(piston).hasBothPlanes);
        QCOMPARE(spinoramaOf(piston).reachDeg, 60.0);
        const Orbit orbit(piston, false);
        VERIFY_NEAR(orbit.levelsDbAt(-20).back(),
                    (2 * piston.levelsDb[1].back() + piston.levelsDb[2].back()) / 3, 1e-9);
        VERIFY_REFUSED(measuredPiston({seatAtAngle(0)}), "by angle");
    }

    static void anglesReadBackAsTyped()
    {
        const std::vector<Seat> seats =
            seatsAtAngles(parseAngles("-30:60:15,90 180"), parseAngles("-20:20:10, 180"));
        QCOMPARE(seats.front(), seatAtAngle(0));
        QCOMPARE(seats.size(), 13U);
        QCOMPARE(formatAngles(seats, false), "-30:60:15, 90, 180");
        QCOMPARE(formatAngles(seats, true), "-20:20:10");
        for (const char* text : {"0:60", "60:0:10", "0:60:0"})
            VERIFY_REFUSED(parseAngles(text), "FROM:TO:STEP");
        VERIFY_REFUSED(parseAngles("0:360:0.001"), "The limit is");
    }
};

POLEWRIGHT_TEST(DirectivityTest)

} // namespace polewright::test

#include "directivity_test.moc"
