#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/take_json.h"
#include "core/io/measurement/take_record.h"
#include "core/signal/analysis.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

TakeInfo unusualTake()
{
    return {"ALSA: Süd",
            "ALSA: Umik",
            2,
            1,
            -18,
            "2026-12-21T16:00:00Z",
            "sofa,=1+1;\"x\"\n1000 5",
            Band{20, 300},
            95.5,
            TimingReference::Acoustic,
            0.1,
            {"Doubt."},
            {},
            {{"umik.txt"}}};
}

} // namespace

class TakeRecordTest : public QObject {
    Q_OBJECT

private slots:
    static void eachChannelOfAWavKeepsItsTake()
    {
        const Scratch scratch;
        writeImpulseResponses(
            scratch.path("a.wav"),
            std::array{Measurement{{}, Signal{{1, 0.5}, 48'000}},
                       Measurement{{}, Signal{{0.25, 0, 1}, 48'000}, false, unusualTake()}});
        QVERIFY(takeJson(readMeasurement(scratch.path("a.wav"), 1).take) == takeJson({}));
        const Measurement second = readMeasurement(scratch.path("a.wav"), 2);
        QVERIFY(takeJson(second.take) == takeJson(unusualTake()));
        QCOMPARE(second.take.calibrations.at(0).name, "umik.txt");
        QCOMPARE(second.impulseResponse()->samples, (std::vector<double>{0.25, 0, 1}));
        QCOMPARE(commonRange(std::span(&second, 1)), (Band{20, 300}));
    }

    static void aTableIsInDbSplAndItsNotesStayText()
    {
        const Scratch scratch;
        writeFrequencyResponse(scratch.path("a.csv"),
                               {{}, Spectrum{{50, 200}, {1, 0.1}}, true, unusualTake()});
        QVERIFY(!scratch.read("a.csv").contains(",=") && scratch.read("a.csv").count('\n') == 4);
        const std::array read{readMeasurement(scratch.path("a.csv"))};
        QVERIFY(isInDbSpl(read) && read[0].isSimulated);
        QCOMPARE(read[0].take.notes, unusualTake().notes);
        VERIFY_NEAR(analyse(read, {}).levelsDb()[1], 75.5, 1e-6);
    }

    static void versionOneOpens()
    {
        const Measurement table = readMeasurement(sourceFile("tests/samples/take-v1.csv").toStdU16String());
        QCOMPARE(table.take.notes, "sofa, left");
        const Measurement response =
            readMeasurement(sourceFile("tests/samples/take-v1.wav").toStdU16String());
        QVERIFY(response.isSimulated && response.take.timing == TimingReference::Acoustic);
        QCOMPARE(response.take.splOffsetDb, 104.0);
    }

    static void aDamagedRecordCostsOnlyItselfAndANewerOneIsRefused()
    {
        Measurement measurement;
        for (const std::string& text : {std::string("{\"version\": 1"), std::string(100'000, '['),
                                        std::string(R"({"version": 1, "channels": [{}]})")}) {
            applyTakeRecord(measurement, text, 1, "a.wav");
            VERIFY_CONTAINS(measurement.take.warnings.at(0).c_str(), "damaged");
        }
        VERIFY_REFUSED(applyTakeRecord(measurement, "{\"version\": 2}", 1, "a.wav"),
                       "a.wav was written by a newer");
    }
};

POLEWRIGHT_TEST(TakeRecordTest)

} // namespace polewright::test

#include "take_record_test.moc"
