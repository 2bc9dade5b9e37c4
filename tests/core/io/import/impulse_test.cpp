#include "core/base/little_endian.h"
#include "core/io/measurement/measurement_export.h"
#include "core/io/measurement/measurement_file.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

#include <QtEndian>

namespace polewright::test {
namespace {

const std::vector<double>& someSamples()
{
    static const std::vector<double> samples =
        mapped(whiteNoise(400, 1), [](double sample) { return std::round(100 * sample) / 1024; });
    return samples;
}

/// A line for each sample, with its time in place of %1 and its value in place of %2.
QByteArray sampleLines(const QString& pattern, double step = 0, double gain = 1)
{
    QString text;
    for (std::size_t n = 0; n < someSamples().size(); ++n)
        text += QString(pattern)
                    .replace("%1", QString::number((static_cast<double>(n) - 10) * step, 'g', 6))
                    .replace("%2", QString::number(gain * someSamples()[n], 'g', 17)) +
                '\n';
    return text.toUtf8();
}

QByteArray rewHeader(const char* state)
{
    return QByteArray("* Impulse Response data saved by REW\n* IR is ") + state +
           "\n* Excitation: 1 sweep at -10.0 dBFS using a loopback as a timing reference\n0.25 // Peak value "
           "before normalisation\n"
           "400 // Response length\n3 // Peak index\n2.2675736961451248E-5 // Sample interval "
           "(seconds)\n-2.2675736961451248E-4 // Start time (seconds)\n* Data start\n";
}

QByteArray pirFile(const QByteArray& before, const QByteArray& after)
{
    QByteArray bytes = QByteArray("PIR").leftJustified(80, '\0');
    for (const auto& [offset, number] :
         {std::pair<int, qsizetype>(8, (before + after).size()), {24, 44'100}, {28, 400}, {40, 1}})
        bytes.replace(offset, 4, QByteArray::fromStdString(littleEndianBytes(number)));
    const std::vector<float> floats(someSamples().begin(), someSamples().end());
    return bytes + before + QByteArray(reinterpret_cast<const char*>(floats.data()), 1600) + after;
}

} // namespace

class ImpulseTest : public QObject {
    Q_OBJECT

private slots:
    static void eachKindGivesTheSamplesTheRateAndTheTime_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("zeroFrame");
        QTest::newRow("REW") << rewHeader("not normalised") + sampleLines("%2") << 10;
        QTest::newRow("REW, normalised") << rewHeader("normalised") + sampleLines("%2", 0, 4) << 10;
        QTest::newRow("REW, decimal commas")
            << QByteArray(rewHeader("not normalised") + sampleLines("%2")).replace('.', ',') << 10;
        QTest::newRow("HOLMImpulse") << "# Samplerate: 44100\n#\n## sample;a;b\n" +
                                            sampleLines("%1;%2;0.5", 1)
                                     << 10;
        QTest::newRow("seconds") << "Time (s),Pressure\n" + sampleLines("%1,%2", 1 / 44'100.0) << 10;
        QTest::newRow("milliseconds") << "Time[ms]\tV\n" + sampleLines("%1\t%2", 1 / 44.1) << 10;
        QTest::newRow("no headings") << sampleLines("%1 %2", 1 / 44'100.0) << 10;
        QTest::newRow("no headings, milliseconds") << sampleLines("%1 %2", 1 / 44.1) << 10;
        QTest::newRow("microseconds") << "Time [\xB5s];V\n" + sampleLines("%1;%2", 1 / 0.0441) << 10;
        QTest::newRow("MLSSA") << "0\n0.0226757\n400\n" + sampleLines("%2") << 0;
        QTest::newRow("a list") << "Sampling rate = 44.1 kHz\n" + sampleLines("%2") << 0;
        QTest::newRow("ARTA") << pirFile("", "") << 0;
        QTest::newRow("ARTA, text last") << pirFile("", "on axis") << 0;
        QTest::newRow("ARTA, text first") << pirFile("on axis", "") << 0;
    }

    static void eachKindGivesTheSamplesTheRateAndTheTime()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(int, zeroFrame);
        const Scratch scratch;
        const Measurement read = readMeasurement(scratch.with("response", bytes));
        QVERIFY(read.impulseResponse() != nullptr);
        QCOMPARE(read.impulseResponse()->sampleRateHz, 44'100.0);
        QCOMPARE(read.impulseResponse()->samples, someSamples());
        VERIFY_NEAR(read.take.timeZeroSeconds * 44'100, zeroFrame, 0.001);
        QCOMPARE(read.take.timing == TimingReference::Loopback, bytes.contains("loopback"));
        QCOMPARE(read.take.notes, bytes.contains("on axis") ? "on axis" : "");
    }

    static void whatIsMissingIsAskedForOrNamed()
    {
        const Scratch scratch;
        VERIFY_REFUSED(readMeasurement(scratch.with("taps.txt", sampleLines("%2"))), "--input-rate");
        VERIFY_REFUSED(readMeasurement(scratch.with("a.txt", sampleLines("%1 %2", 1))), "--input-rate");
        VERIFY_REFUSED(
            readMeasurement(scratch.with("a.txt", "# Last sample number in file: 900\n## sample;a\n" +
                                                      sampleLines("%1;%2", 1))),
            "at sample 389 of 900");
        QCOMPARE(readMeasurementFile(scratch.path("taps.txt"), {.sampleRateHz = 96'000})
                     .measurement.impulseResponse()
                     ->sampleRateHz,
                 96'000.0);
        VERIFY_REFUSED(readMeasurement(scratch.with(
                           "a.txt", (rewHeader("not normalised") + sampleLines("%2")).left(3000))),
                       "cut off");
        VERIFY_REFUSED(
            readMeasurement(scratch.with("a.txt", "fs = 48000\n" + sampleLines("%2") + "oops\n0.1\n")),
            "line 402: \"oops\"");
        VERIFY_REFUSED(readMeasurement(scratch.with("a.pir", pirFile("", "").left(900))),
                       "after 205 of its 400 frames");
    }

    static void aChunkThatPointsBackIsRefused()
    {
        const Scratch scratch;
        const QByteArray bytes = QByteArray::fromHex("52494646 b4000000 57415645 4c495354 24ffffff");
        VERIFY_REFUSED(readMeasurement(scratch.with("a.wav", bytes.leftJustified(180, '\xFF'))),
                       "the chunk at byte 12");
    }

    static void rawSamplesNeedTheirFormat()
    {
        const Scratch scratch;
        QByteArray bytes;
        for (const double sample : someSamples()) {
            const std::array<qint16_be, 2> frame{qint16_be(0),
                                                 qint16_be(static_cast<qint16>(32'768 * sample))};
            bytes.append(reinterpret_cast<const char*>(frame.data()), 4);
        }
        VERIFY_REFUSED(readMeasurement(scratch.with("a.pcm", bytes)), "--raw");
        const ReadOptions options{
            .channel = 2, .sampleRateHz = 44'100, .rawFormat = "s16be", .rawChannels = 2};
        QCOMPARE(readMeasurementFile(scratch.path("a.pcm"), options).measurement.impulseResponse()->samples,
                 someSamples());
    }

    static void anExportKeepsTheTiming()
    {
        const Scratch scratch;
        // A pure delay of 3 ms after the reference, at 94 dB SPL.
        const Measurement taken{.data = ImpulseResponse{cutFrames(std::array{1.0}, -624, 4800), 48'000},
                                .take = {.notes = "a, b;\nc",
                                         .splOffsetDb = 94,
                                         .timing = TimingReference::Acoustic,
                                         .timeZeroSeconds = 0.01}};
        exportMeasurement({&taken, 1}, {}, SmoothingKind::Power, scratch.path("a.frd"));
        for (const QByteArray& line : scratch.read("a.frd").trimmed().split('\n')) {
            const QByteArrayList cells = line.split(' ');
            if (line.startsWith('*'))
                continue;
            QCOMPARE(cells.size(), 3);
            VERIFY_NEAR(cells[1].toDouble(), 94, 1e-3);
            VERIFY_NEAR(std::remainder(cells[2].toDouble() + 360 * 0.003 * cells[0].toDouble(), 360), 0,
                        1e-3);
        }
        const Measurement table = readMeasurement(scratch.path("a.frd"));
        QVERIFY(table.take.timing == TimingReference::Acoustic && table.take.notes == taken.take.notes);
        for (const Measurement& source : {taken, table}) {
            exportMeasurement({&source, 1}, {}, SmoothingKind::Power, scratch.path("a.wav"));
            const Measurement back = readMeasurement(scratch.path("a.wav"));
            VERIFY_NEAR(static_cast<double>(peakFrame(back.impulseResponse()->samples)) / 48'000 -
                            back.take.timeZeroSeconds,
                        0.003, 1e-9);
            VERIFY_NEAR(gainToDb(fourierAt(*back.impulseResponse(), 1000)) +
                            back.take.splOffsetDb.value_or(0),
                        94, 0.01);
        }
    }
};

POLEWRIGHT_TEST(ImpulseTest)

} // namespace polewright::test

#include "impulse_test.moc"
