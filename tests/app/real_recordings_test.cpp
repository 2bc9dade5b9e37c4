#include "core/io/measurement/measurement_file.h"
#include "core/signal/numerics/fft.h"
#include "tests/app/program.h"

#include <QDir>

namespace polewright::test {

class RealRecordingsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(QDir(sharedFile("data")).exists(),
                        "The real measurements in ../shared/data are absent");
    }

    static void recordingsAgreeWithPlainDivision_data()
    {
        QTest::addColumn<QString>("recording");
        QTest::addColumn<QString>("sweep");
        QTest::newRow("room") << "room-centre-speaker-mic-left.wav" << "room-sweep.wav";
        QTest::newRow("room, padded sweep")
            << "room-centre-speaker-mic-right.wav" << "room-sweep-as-played.wav";
        QTest::newRow("desk") << "desk-recording-normal.wav" << "desk-sweep.wav";
    }

    static void recordingsAgreeWithPlainDivision()
    {
        QFETCH(QString, recording);
        QFETCH(QString, sweep);
        const QStringList files{sharedFile("data/recordings/" + recording),
                                sharedFile("data/recordings/" + sweep)};
        const Scratch scratch;
        const Finished result =
            runCli(scratch, "deconvolve --json --out ir.wav", {files[0], "--sweep", files[1]});
        VERIFY_SUCCEEDS(result);
        QCOMPARE(result.errors, "");
        const Signal ours = readSound(scratch.path("ir.wav"));

        constexpr std::size_t size = 1 << 22;
        std::vector<Complex> bins = forwardFft(readSound(files[0].toStdU16String()).samples, size);
        std::ranges::transform(bins, forwardFft(readSound(files[1].toStdU16String()).samples, size),
                               bins.begin(), std::divides{});
        Signal plain{inverseFft(bins), ours.sampleRateHz};
        const auto first = toFrames(result.json()["peak_delay_ms"].toDouble() / 1000, ours.sampleRateHz) -
                           peakFrame(ours.samples);
        plain.samples.erase(plain.samples.begin(),
                            plain.samples.begin() + static_cast<std::ptrdiff_t>(first));
        plain.samples.resize(ours.samples.size());
        const double differenceDb = largestDifferenceDb(ours, plain, {60, 12'000}, 6);
        qInfo("%.3f dB from plain division", differenceDb);
        VERIFY_AT_MOST(differenceDb, 0.5);

        VERIFY_SUCCEEDS(runCli(scratch, "compare ir.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "design ir.wav --out eq.json"));
        VERIFY_SUCCEEDS(runCli(scratch, "export eq.json --format csv --out eq.csv"));
    }

    static void twoLoudspeakersGiveTwoResponses()
    {
        for (const QString side : {"left", "right"}) {
            const Scratch scratch;
            const Finished result =
                runCli(scratch, "deconvolve --json --out pair.wav",
                       {sharedFile("data/mimo/room-two-speakers-mic-" + side + ".wav"), "--sweep",
                        sharedFile("data/recordings/room-sweep.wav"), "--calibration",
                        sharedFile("data/text-formats/mic-umik1-90deg.txt")});
            QCOMPARE(result.errors, "");
            const QJsonArray responses = result.json()["responses"].toArray();
            QCOMPARE(responses.size(), 2);
            // The second sweep began 6.15 s and a pause of 2 s after the first.
            VERIFY_NEAR(responses[1]["peak_delay_ms"].toDouble() - responses[0]["peak_delay_ms"].toDouble(),
                        8151.5, 2);
            const std::vector<Signal> pair = readSounds(scratch.path("pair.wav"), {1, 2});
            VERIFY_AT_MOST(largestDifferenceDb(pair[0], pair[1], {2000, 8000}, 1), 4);
            QVERIFY(largestDifferenceDb(pair[0], pair[1], {60, 300}, 12) > 3);
        }
    }

    static void theWrongSweepIsRefused()
    {
        const Scratch scratch;
        const Finished result = runCli(scratch, "deconvolve --out ir.wav",
                                       {sharedFile("data/recordings/desk-recording-normal.wav"), "--sweep",
                                        sharedFile("data/recordings/room-sweep.wav")});
        VERIFY_CONTAINS(result.errors, "another sweep");
        QVERIFY(result.exitCode == 1 && scratch.files().isEmpty());
    }

    static void everyMicrophoneFileIsRead()
    {
        const QFileInfoList files = QDir(sharedFile("data/text-formats")).entryInfoList({"mic-*"});
        QVERIFY(files.size() >= 6);
        for (const QFileInfo& file : files) {
            const Calibration calibration = readCalibration(file.filePath().toStdU16String());
            QCOMPARE(calibration.sensFactorDb.has_value(), file.fileName().contains("umik"));
            QCOMPARE(calibration.response.hasPhase, file.fileName().contains("phase"));
            VERIFY_NEAR(InputCalibration{calibration}.levelDbAt(1000), 0, 1);
        }
    }
};

POLEWRIGHT_TEST(RealRecordingsTest)

} // namespace polewright::test

#include "real_recordings_test.moc"
