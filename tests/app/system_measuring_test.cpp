#include "core/io/measurement/measurement_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"

#include <QDir>

namespace polewright::test {
namespace {

const char* const quickSweeps = " --length 1 --wake 0 --decay 1.5";

void editOutput(const Scratch& scratch, int place, const QString& key, const QJsonValue& value)
{
    QJsonObject system = QJsonDocument::fromJson(scratch.read("s.json")).object();
    QJsonArray outputs = system["outputs"].toArray();
    QJsonObject output = outputs[place].toObject();
    output[key] = value;
    outputs[place] = output;
    system["outputs"] = outputs;
    scratch.write("s.json", QJsonDocument(system).toJson());
}

QString takesIn(const Finished& run)
{
    QStringList files;
    for (const auto& take : run.json()["takes"].toArray())
        files << take.toObject()["file"].toString();
    return files.join(' ');
}

} // namespace

/// A system file from its first take to its verification.
class SystemMeasuringTest : public QObject {
    Q_OBJECT

private slots:
    static void theVerifiedSumIsAsPredicted_data()
    {
        QTest::addColumn<QString>("system");
        QTest::addColumn<int>("inputs");
        QTest::newRow("2.2") << "2.2" << 2;
        QTest::newRow("5.1") << "5.1" << 6;
        QTest::newRow("two-way") << "two-way" << 2;
    }

    static void theVerifiedSumIsAsPredicted()
    {
        QFETCH(QString, system);
        QFETCH(int, inputs);
        const Scratch scratch;
        const QString quick = quickSweeps + QString(system == "2.2" ? "" : " --no-level-check");
        VERIFY_SUCCEEDS(runCli(scratch, "system --out s.json --template " + system));
        const Finished measured =
            runCli(scratch, "measure s.json --input demo --output demo-" + system + quick);
        QCOMPARE(measured.errors, "");
        VERIFY_SUCCEEDS(runCli(scratch, "design s.json --method warped --sections 8 --out eq.json"));
        const Finished verified = runCli(scratch, "verify eq.json s.json --json" + quick);
        VERIFY_SUCCEEDS(verified);
        QCOMPARE(verified.json()["inputs"].toArray().size(), inputs);
        for (const auto& item : verified.json()["inputs"].toArray()) {
            const QJsonObject input = item.toObject();
            qInfo("%s: %.3f dB, and %.3f dB in the worst octave", qPrintable(input["input"].toString()),
                  input["difference_db"].toDouble(), input["worst_octave_db"].toDouble());
            VERIFY_AT_MOST(numberIn(input["worst_octave_db"]), 0.5);
            VERIFY_AT_MOST(numberIn(input["difference_db"]), 0.1);
            QVERIFY(input["warnings"].toArray().empty() &&
                    input["difference_from_before_db"].toDouble() > 0.5);
        }
        QVERIFY(verified.json()["band_hz"][0].toDouble() < 60);
        VERIFY_CONTAINS(runCli(scratch, "verify eq.json s.json --only fr --input-channel 3" + quick).output,
                        "FR: Not as predicted");
    }

    static void aRunIsResumedAndRepeated()
    {
        const Scratch scratch;
        const QString run =
            QString("measure s.json --output demo-2.2 --input demo --no-level-check --json") + quickSweeps;
        VERIFY_SUCCEEDS(runCli(scratch, "system --template 2.1 --seats 2 --out s.json"));
        editOutput(scratch, 2, "sweep_level_dbfs", -26);
        const Finished second = runCli(scratch, run + " --seat 2");
        QCOMPARE(takesIn(second), "left-seat-2.wav right-seat-2.wav subwoofer-seat-2.wav");
        QCOMPARE(second.json()["missing"].toInt(), 3);
        const TakeInfo take = readMeasurement(scratch.path("subwoofer-seat-2.wav")).take;
        QCOMPARE(std::tuple(take.outputChannel, take.inputChannel, take.levelDbfs, take.timing),
                 std::tuple(3, 2, -26.0, TimingReference::Acoustic));
        VERIFY_NEAR(take.band.value_or(Band()).highHz, 500, 5);

        QVERIFY(QFile::remove(scratch.name("right-seat-2.wav")));
        QCOMPARE(takesIn(runCli(scratch, run)),
                 "left-seat-1.wav right-seat-1.wav subwoofer-seat-1.wav right-seat-2.wav");
        QCOMPARE(runCli(scratch, run).json()["missing"].toInt(-1), 0);
        const Finished again = runCli(scratch, run + " --again --output-channel 3 --seat 1 --level -30");
        QCOMPARE(takesIn(again), "subwoofer-seat-1.wav");
        QCOMPARE(readMeasurement(scratch.path("subwoofer-seat-1.wav")).take.levelDbfs, -30.0);
    }

    static void whatCannotBeRightIsRefusedBeforeAnyTake()
    {
        const Scratch scratch;
        const QString run = "measure s.json --input demo --output ";
        VERIFY_SUCCEEDS(runCli(scratch, "system --template 2.1 --out s.json"));
        VERIFY_CONTAINS(runCli(scratch, run + "demo").errors, "no output channel 3");
        QCOMPARE(runCli(scratch, run + "demo-2.2 --band full").exitCode, 2);
        QCOMPARE(runCli(scratch, run + "demo-2.2 --seat 2").exitCode, 2);
        editOutput(scratch, 2, "measurements", QJsonArray{"./left-seat-1.wav"});
        VERIFY_CONTAINS(runCli(scratch, run + "demo-2.2").errors, "a .wav file of its own");
        editOutput(scratch, 2, "channel", 2);
        VERIFY_CONTAINS(runCli(scratch, run + "demo-2.2").errors, "both on channel 2");
        QVERIFY(QDir(scratch.name("")).entryList({"*.wav"}).empty());
    }
};

POLEWRIGHT_TEST(SystemMeasuringTest)

} // namespace polewright::test

#include "system_measuring_test.moc"
