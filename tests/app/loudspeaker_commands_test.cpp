#include "core/design/drivers/angles.h"
#include "core/io/measurement/measurement_export.h"
#include "core/io/project/system_file.h"
#include "core/signal/curve.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/drivers.h"

namespace polewright::test {
namespace {

void writeWithTables(const Scratch& scratch, const System& system)
{
    scratch.write("system.json", QByteArray::fromStdString(systemFileText(system)).replace(".wav", ".frd"));
    const SystemFile file = readSystemFile(scratch.path("system.json"), {}, MissingFiles::Allowed);
    for (std::size_t i = 0; i < system.outputs.size(); ++i) {
        for (std::size_t seat = 0; seat < system.seats.size(); ++seat)
            exportMeasurement({system.outputs[i].measurements[seat].get(), 1}, {}, SmoothingKind::Power,
                              file.files[i][seat]);
    }
}

double shownValueAt(const Finished& shown, const QString& name, double x)
{
    const auto numbersOf = [](const QJsonValue& list) {
        return mapped(list.toArray(), [](const QJsonValue& own) { return own.toDouble(); });
    };
    for (const auto& curve : shown.json()["curves"].toArray()) {
        if (curve.toObject()["name"] == name)
            return interpolateLinear(numbersOf(curve.toObject()["x"]), numbersOf(curve.toObject()["y"]), x);
    }
    return qQNaN();
}

} // namespace

class LoudspeakerCommandsTest : public QObject {
    Q_OBJECT

private slots:
    static void theViewsShowWhatWasDesigned()
    {
        const Scratch scratch;
        const GeneratedLoudspeaker loudspeaker = GeneratedLoudspeaker::twoWay();
        writeWithTables(
            scratch, loudspeaker.measured(seatsAtAngles(parseAngles("0:90:10"), parseAngles("-60:60:10"))));
        VERIFY_SUCCEEDS(runCli(scratch, "design system.json --out eq.json"));
        const Finished levels =
            runCli(scratch, "crossover system.json --through eq.json --json --plot levels.png");
        VERIFY_SUCCEEDS(levels);
        const double sumDb = shownValueAt(levels, "Sum", 2200);
        VERIFY_NEAR(shownValueAt(levels, "Woofer", 2200), sumDb - 6, 0.5);
        VERIFY_NEAR(shownValueAt(levels, "Targets", 2200), sumDb - 6, 0.1);
        QVERIFY(shownValueAt(levels, "One reversed", 2200) < sumDb - 25 &&
                !scratch.read("levels.png").isEmpty());
        const Finished phases = runCli(scratch, "crossover system.json --show phase --json");
        VERIFY_NEAR(
            std::remainder(shownValueAt(phases, "Woofer", 2000) - shownValueAt(phases, "Tweeter", 2000), 360),
            0, 5);
        const Finished step = runCli(scratch, "crossover system.json --show step --json");
        VERIFY_NEAR(shownValueAt(step, "Sum", -0.5), 0, 2);
        VERIFY_NEAR(shownValueAt(step, "Sum", 0.4),
                    shownValueAt(step, "Woofer", 0.4) + shownValueAt(step, "Tweeter", 0.4), 0.5);

        const Finished woofer = runCli(scratch, "directivity system.json --loudspeaker Woofer --json");
        VERIFY_NEAR(shownValueAt(woofer, "60°", 2000),
                    gainToDb(loudspeaker.drivers[0].at(2000, seatAtAngle(60))), 0.05);
        const Finished spin = runCli(scratch, "directivity system.json --show cta2034 --json");
        VERIFY_NEAR(shownValueAt(spin, "On axis", 2200), sumDb, 0.05);
        VERIFY_CONTAINS(spin.errors, "reach 60° off the axis");
        const QJsonObject map =
            runCli(scratch, "directivity system.json --show vertical-map --json").json()["map"].toObject();
        QCOMPARE(map["y"].toArray().first(), -60);
        VERIFY_CONTAINS(runCli(scratch, "crossover system.json --show together").errors,
                        "no measurement of those drivers");
    }

    static void aProjectKeepsItsAnglesOptionsAndRoomEqualizer()
    {
        const Scratch scratch;
        writeWithTables(scratch, GeneratedLoudspeaker::twoWay().measured(
                                     seatsAtAngles(parseAngles("0 30"), parseAngles("-10 10"))));
        scratch.write("room.txt", "Filter 1: ON PK Fc 70 Hz Gain -6 dB Q 4\n");
        const QString options = " --linear-phase --directivity-weights 1:1:0 --room-equalizer room.txt";
        VERIFY_SUCCEEDS(runCli(scratch, "design system.json --out direct.json" + options));
        VERIFY_SUCCEEDS(runCli(scratch, "project system.json --out all.pwproj" + options));
        QFile::remove(scratch.name("room.txt"));
        const Finished stored = runCli(scratch, "design all.pwproj --out stored.json --json");
        QCOMPARE(scratch.read("stored.json"), scratch.read("direct.json"));
        QCOMPARE(stored.json()["channels"][0]["sections"].toArray().size(), 9);
        QVERIFY(numberIn(stored.json()["drivers"]["linear_phase"]["latency_ms"]) > 0.5);
        QCOMPARE(runCli(scratch, "design all.pwproj --room-equalizer off --out eq.json --json")
                     .json()["channels"][0]["sections"]
                     .toArray()
                     .size(),
                 8);
        VERIFY_SUCCEEDS(runCli(scratch, "report all.pwproj --out report.pdf"));
        VERIFY_CONTAINS(runCli(scratch, "design woofer-0.frd --linear-phase --out eq.json").errors,
                        "needs an active loudspeaker");
    }

    static void aSystemFileStartsWithItsAngles()
    {
        const Scratch scratch;
        VERIFY_SUCCEEDS(runCli(
            scratch, "system --template two-way --angles 0:30:15 --vertical-angles=-10:10:10 --out s.json"));
        const QJsonDocument system = QJsonDocument::fromJson(scratch.read("s.json"));
        QCOMPARE(system["vertical_angles"].toArray(), QJsonArray({-10, 10}));
        QCOMPARE(system["outputs"][0]["measurements"][3], "woofer-left-v-10.wav");
    }

    static void aMergedFileHasItsBassCorrected()
    {
        const Scratch scratch;
        const GeneratedDriver woofer{Role::Woofer, {45, 6000}, {90, 2600}};
        Measurement gated = tableTake([&](double hz) { return woofer.at(std::max(hz, 200.0)); });
        gated.take.gateMs = 5;
        const Measurement cone = tableTake([&](double hz) { return 20.0 * woofer.at(hz); });
        exportMeasurement({&gated, 1}, {}, SmoothingKind::Power, scratch.path("far.frd"));
        exportMeasurement({&cone, 1}, {}, SmoothingKind::Power, scratch.path("cone.frd"));
        VERIFY_CONTAINS(runCli(scratch, "info far.frd").output, "Gated to 5 ms");
        QCOMPARE(runCli(scratch, "merge far.frd --cone cone.frd --out merged.frd").exitCode, 2);
        const Finished merged =
            runCli(scratch, "merge far.frd --cone cone.frd --baffle-width wall --out merged.frd --json");
        VERIFY_SUCCEEDS(merged);
        VERIFY_AT_MOST(numberIn(merged.json()["mismatch_db"]), 0.01);
        const auto lowestHz = [&](const QString& file) {
            return numberIn(runCli(scratch, "design --preset speaker --out eq.json --json " + file)
                                .json()["channels"][0]["band_hz"][0]);
        };
        QVERIFY(lowestHz("far.frd") == 283 && lowestHz("merged.frd") < 50);
    }
};

POLEWRIGHT_TEST(LoudspeakerCommandsTest)

} // namespace polewright::test

#include "loudspeaker_commands_test.moc"
