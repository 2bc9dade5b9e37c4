#include "core/io/measurement_file.h"
#include "core/signal/fft.h"
#include "tests/app/program.h"

#include <QDir>

namespace polewright::test {

class RealDataTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(QDir(sharedFile("data")).exists(),
                        "The real measurements in ../shared/data are absent");
    }

    static void theMethodsReachTheirScores()
    {
        const Scratch scratch;
        const QStringList names{"predetermined", "ripple", "warped", "multiband", "custom"};
        const std::array limitsDb{0.37, 0.30, 0.070, 0.085, 0.085};
        const Finished scored =
            runProgram(scratch, QStringList{"/usr/bin/python3", sharedFile("tools/score.py"),
                                            commandLineProgram(), sharedFile("data/cases.tsv")} +
                                    names);
        VERIFY_SUCCEEDS(scored);
        const QByteArrayList means = scored.output.trimmed().split('\n').back().split('\t');
        QCOMPARE(means.size(), 6);
        for (int i = 0; i < 5; ++i)
            VERIFY_AT_MOST(means[i + 1].toDouble(), limitsDb.at(i));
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

    static void everyMethodIsStableOnEveryFile_data()
    {
        QTest::addColumn<QString>("file");
        for (const QString folder : {"data/rooms", "data/speakers"}) {
            for (const QFileInfo& file :
                 QDir(sharedFile(folder)).entryInfoList({"*.wav", "*.txt", "*.frd", "*.csv"})) {
                if (!file.fileName().contains("holmimpulse")) // Impulse responses as text are not read.
                    QTest::newRow(qPrintable(file.fileName())) << file.filePath();
            }
        }
    }

    static void everyMethodIsStableOnEveryFile()
    {
        QFETCH(QString, file);
        const Scratch scratch;
        for (const int sections : {2, 20, 121}) {
            const QJsonArray rows =
                runCli(scratch, QString("compare --json --sections %1").arg(sections), {file})
                    .json()["methods"]
                    .toArray();
            QCOMPARE(rows.size(), 6);
            for (const QJsonValue row : rows) {
                QCOMPARE(row["sections"].toArray().size(), sections);
                QVERIFY(row["peak_gain_db"].toDouble(100) <= 6.001);
                for (const QJsonValue section : row["sections"].toArray()) {
                    const double a2 = section["a2"].toDouble(2);
                    QVERIFY(section["b0"].isDouble() && section["b1"].isDouble() && a2 < 1 &&
                            std::abs(section["a1"].toDouble(2)) < 1 + a2);
                }
            }
        }
    }
};

POLEWRIGHT_TEST(RealDataTest)

} // namespace polewright::test

#include "real_data_test.moc"
