#include "core/io/filter_file.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "tests/app/program.h"
#include "tests/support/shoebox.h"
#include "tests/support/systems.h"

#include <QJsonArray>
#include <QJsonObject>

namespace polewright::test {

class SystemCommandsTest : public QObject {
    Q_OBJECT

    static void writeTake(const Scratch& scratch, const char* file, const Cascade& response, int channel)
    {
        Measurement take = timedTake(response, 1);
        take.take.outputChannel = channel;
        writeImpulseResponses(scratch.path(file), {&take, 1});
    }

private slots:
    static void aSystemFileServesEveryCommand()
    {
        const Scratch scratch;
        writeSystem(scratch, measuredPairWithSubwoofer());
        const QString quick = " --method warped --sections 6";
        const Finished design =
            runCli(scratch, "design system.json --out eq.json --for Subwoofer sections=3" + quick);
        VERIFY_SUCCEEDS(design);
        VERIFY_CONTAINS(design.output, "channel 3; plays FL, FR; low-pass at 80 Hz (Linkwitz-Riley, 24 dB "
                                       "per octave); polarity inverted");
        const SystemFilter filter = readFilterFile(scratch.path("eq.json"));
        QVERIFY(filter[0].filter.sections.size() == 6 && filter[2].filter.sections.size() == 3);

        VERIFY_SUCCEEDS(
            runCli(scratch, "project system.json --out p.pwproj --for Subwoofer sections=3" + quick));
        QVERIFY(*openProject(scratch.path("p.pwproj")).project.design == filter);
        VERIFY_SUCCEEDS(runCli(scratch, "design p.pwproj --out again.json"));
        QCOMPARE(scratch.read("again.json"), scratch.read("eq.json"));

        const QJsonDocument compared =
            runCli(scratch, "compare system.json --loudspeaker Subwoofer --sections 3 --json").json();
        QVERIFY(compared["settings"]["preset"] == "subwoofer" && compared["band_hz"][1].toDouble() < 160);
        VERIFY_CONTAINS(runCli(scratch, "info system.json").output, "Subwoofer on channel 3");
        VERIFY_SUCCEEDS(runCli(scratch, "analyze system.json --loudspeaker Left --subwoofer Subwoofer"));
        VERIFY_SUCCEEDS(runCli(scratch, "report p.pwproj --out r.pdf"));
        const QString text = runProgram(scratch, {"pdftotext", "r.pdf", "-"}).output;
        for (const char* part : {"Predicted sum: FR", "inverted", "low-pass at 80 Hz"})
            VERIFY_CONTAINS(text, part);
    }

    static void theRecordedOutputDecidesAndAContradictingNameWarns()
    {
        const Scratch scratch;
        writeTake(scratch, "l.wav", Cascade().peak(1000, 6, 1), 1);
        writeTake(scratch, "r.wav", Cascade().peak(5000, 6, 1), 2);
        writeImpulseResponse(scratch.path("plain.wav"), noisyRoom(1));
        const Measurement impulse{.data = Cascade().impulseResponse(8192)};
        writeImpulseResponses(scratch.path("in.wav"), std::array{impulse, impulse});
        const QString rest = " --preset exact --method warped --sections 6 --out eq.json";
        const Finished recorded = runCli(scratch, "design --speaker Right r.wav --speaker Left l.wav" + rest);
        QVERIFY2(recorded.exitCode == 0 && !recorded.errors.contains("usually"), qPrintable(recorded.errors));
        VERIFY_SUCCEEDS(runCli(scratch, "apply eq.json in.wav out.wav"));
        const Signal left = readSound(scratch.path("out.wav"), 1);
        VERIFY_NEAR(gainToDb(fourierAt(left, 1000) / fourierAt(left, 100)), -6, 0.5);
        VERIFY_CONTAINS(
            runCli(scratch, "design --speaker Right plain.wav --speaker Left plain.wav" + rest).errors,
            "Right becomes channel 1, which is usually FL");
    }

    static void aTakeIsAddedToAProject()
    {
        const Scratch scratch;
        writeTake(scratch, "l.wav", {}, 1);
        writeTake(scratch, "r.wav", {}, 2);
        const auto contentsAfter = [&](const QString& words) {
            const Finished ended =
                runCli(scratch, "project " + words + " --no-design --out p.pwproj --replace");
            QString contents = ended.errors;
            for (const Output& output : openProject(scratch.path("p.pwproj")).project.system.outputs)
                contents += QString::fromStdString(output.name) + QString::number(output.measurements.size());
            return contents;
        };
        QCOMPARE(contentsAfter("--speaker Left l.wav --speaker Right r.wav"), "Left1Right1");
        QCOMPARE(contentsAfter("p.pwproj l.wav --loudspeaker Left"), "Left2Right1");
        QCOMPARE(contentsAfter("p.pwproj r.wav"), "Left2Right2");
        QCOMPARE(contentsAfter("p.pwproj --speaker Right r.wav --speaker Rear r.wav"), "Left2Right3Rear1");
        VERIFY_CONTAINS(contentsAfter("p.pwproj --loudspeaker Left"), "would lose measurements");
    }

    static void theBassOptionsAndLocksTravelFromTheFileToTheProject()
    {
        const Scratch scratch;
        System system = Shoebox(1).measured(withSubwoofers("2.2", 3), Shoebox::seats(0, 2));
        system.bass.maxDelayMs = 9;
        system.outputs[2].locks.isInverted = true;
        writeSystem(scratch, system);
        const QString given = " --sections 4 --max-loss 3 --lock 4 gain=-2 delay=1.5";
        const Finished design = runCli(scratch, "design system.json --out eq.json" + given);
        VERIFY_SUCCEEDS(design);
        VERIFY_CONTAINS(design.output, "At a seat that was left out, expect");
        QVERIFY(!design.errors.contains("would not help"));
        const QJsonValue bass = QJsonDocument::fromJson(scratch.read("eq.json"))["bass"];
        QVERIFY(bass["output_loss_db"].toDouble(9) <= 3 && bass["trade_off"].toArray().size() == 6);
        QCOMPARE_GT(bass["left_out_error_db"].toDouble(), bass["error_db"].toDouble());

        VERIFY_SUCCEEDS(runCli(scratch, "project system.json --out p.pwproj" + given));
        const Project project = openProject(scratch.path("p.pwproj")).project;
        QVERIFY(project.system.bass == (BassSettings{.maxLossDb = 3, .maxDelayMs = 9}));
        QVERIFY(project.system.outputs[3].locks == (Locks{-2, 1.5}) &&
                project.system.outputs[2].locks.isInverted);
        QVERIFY(*project.design == readFilterFile(scratch.path("eq.json")));

        const QJsonArray places = runCli(scratch, "placement system.json --subwoofers 2 --sections 4 --json")
                                      .json()["placements"]
                                      .toArray();
        QVERIFY(places.size() == 3 && places[0]["places"].toArray().size() == 2);
        VERIFY_CONTAINS(runCli(scratch, "design system.json --receiver --out r.json").output, "Distance (m)");
        VERIFY_CONTAINS(runCli(scratch, "design system.json --lock 4 phase=3 --out r.json").errors,
                        "--lock phase=3");
    }

    static void theRealSystemsMeetTheirYardstick_data()
    {
        using Limits = QMap<QByteArray, double>;
        QTest::addColumn<QString>("name");
        QTest::addColumn<QStringList>("options");
        QTest::addColumn<Limits>("mostDb");
        // Another processor's rounding may lead to another minimum, which these allow for.
        QTest::newRow("cinema") << "cinema" << QStringList()
                                << Limits{{"error", 1.4},
                                          {"cancellation", 0.9},
                                          {"output lost", 3},
                                          {"mains' boost", 7},
                                          {"mains below 30 Hz", -30}};
        QTest::newRow("two subwoofers") << "two-subwoofers" << QStringList()
                                        << Limits{{"error", 0.7}, {"spread", 0.75}, {"output lost", 7}};
        QTest::newRow("three-way") << "three-way" << QStringList()
                                   << Limits{{"error", 0.06},
                                             {"cancellation", 0.1},
                                             {"tweeter below 500 Hz", -45}};
        QTest::newRow("two-way") << "two-way" << QStringList()
                                 << Limits{
                                        {"error", 0.2}, {"cancellation", 0.1}, {"tweeter below 500 Hz", -45}};
        QTest::newRow("peaking filters") << "two-subwoofers" << QStringList{"--method", "parametric"}
                                         << Limits{{"error", 1.45}, {"output lost", 7}};
    }

    static void theRealSystemsMeetTheirYardstick()
    {
        using Limits = QMap<QByteArray, double>;
        QFETCH(QString, name);
        QFETCH(QStringList, options);
        QFETCH(Limits, mostDb);
        const QString yardstick = sharedFile("tools/system_yardstick.py");
        if (!QFile::exists(yardstick))
            QSKIP("The real measurements are not here.");
        const Scratch scratch;
        const Finished scored =
            runProgram(scratch, QStringList{yardstick, commandLineProgram(),
                                            sharedFile("systems/" + name + "/system.json")} +
                                    options);
        VERIFY_SUCCEEDS(scored);
        qInfo("%s", scored.output.trimmed().constData());
        for (const QByteArray& part : scored.output.split(',')) {
            const QByteArray figure = part.left(part.lastIndexOf(' ')).trimmed();
            if (mostDb.contains(figure))
                QCOMPARE_LE(part.mid(part.lastIndexOf(' ')).trimmed().toDouble(), mostDb.take(figure));
        }
        QVERIFY(mostDb.empty());
    }
};

POLEWRIGHT_TEST(SystemCommandsTest)

} // namespace polewright::test

#include "system_commands_test.moc"
