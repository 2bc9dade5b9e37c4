#include "core/base/text.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/sound/sound_file.h"
#include "core/measure/stimulus/sweep.h"
#include "core/signal/curve.h"
#include "core/signal/numerics/fft.h"
#include "tests/support/fixtures.h"

namespace polewright::test {
namespace {

Reading tableIn(const Scratch& scratch, const QString& heading, const std::function<QString(int)>& rowAt)
{
    QString text = heading + '\n';
    for (int i = 1; i <= 20; ++i)
        text += rowAt(i) + '\n';
    scratch.write("table.csv", text.toUtf8());
    return readMeasurementFile(scratch.path("table.csv"));
}

QString plainRow(int i)
{
    return QString("%1;%2").arg(100 * i).arg(i);
}

QString doubtsOf(const Reading& reading)
{
    return QString::fromStdString(join(mapped(reading.doubts, std::mem_fn(&Message::text)), " "));
}

} // namespace

class MistakenFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void anotherQuantityIsNamedAndAnUnknownOneAskedAbout()
    {
        const Scratch scratch;
        for (const auto& [heading, kind] : {std::pair("Hz;|Z|", "an impedance"),
                                            {"Hz;Z", "an impedance"},
                                            {"Hz;GD(ms)", "a group delay"},
                                            {"Hz;MSC", "a coherence"},
                                            {"Hz;RT60", "a decay time"}})
            VERIFY_REFUSED(tableIn(scratch, heading, plainRow), kind);
        VERIFY_CONTAINS(doubtsOf(tableIn(scratch, "Hz;Excursion", plainRow)), "\"excursion\" is not known");
        QCOMPARE(doubtsOf(tableIn(scratch, "Hz;Z-weighted dB", plainRow)), "");
    }

    static void aStrayRowIsSortedButASecondCurveIsNot()
    {
        const Scratch scratch;
        const Reading sorted =
            tableIn(scratch, "Hz;dB", [](int i) { return plainRow(i == 7 || i == 8 ? 15 - i : i); });
        VERIFY_CONTAINS(doubtsOf(sorted), "out of order, the first at line 9");
        VERIFY_NEAR(std::get<Spectrum>(sorted.measurement.data).levelsDb().at(6), 7, 1e-9);
        VERIFY_REFUSED(tableIn(scratch, "Hz;dB", [](int i) { return plainRow(1 + i % 10); }), "out of order");
        VERIFY_REFUSED(tableIn(scratch, "Hz;dB", [](int i) { return i == 10 ? "1;10" : plainRow(i); }),
                       "out of order");
    }

    static void blankedRowsAreLeftOutAndCounted()
    {
        const Scratch scratch;
        const Reading reading = tableIn(scratch, "", [](int i) {
            return QString(i % 5 == 2 ? "%1.5,*,*,0.2" : "%1.5,80.0,-10.0,0.9").arg(100 * i);
        });
        QCOMPARE(std::get<Spectrum>(reading.measurement.data).values.size(), 16U);
        VERIFY_CONTAINS(doubtsOf(reading), "4 row(s) are blanked");
    }

    static void noPhaseIsDroppedInSilence()
    {
        const Scratch scratch;
        for (const char* negative : {";12.5-", ";(12.5)"}) {
            const Reading reading = tableIn(scratch, "Hz;dB;Phase",
                                            [=](int i) { return plainRow(i) + (i > 4 ? negative : ";3.0"); });
            VERIFY_NEAR(std::arg(std::get<Spectrum>(reading.measurement.data).values.back()),
                        -12.5 * pi / 180, 1e-9);
        }
        VERIFY_CONTAINS(doubtsOf(tableIn(scratch, "Hz;dB;Phase",
                                         [](int i) { return plainRow(i) + (i == 4 ? ";?" : ";3.0"); })),
                        "Line 5 has no number in column 3");
    }

    static void aRecordingIsNoImpulseResponse()
    {
        const Scratch scratch;
        const auto read = [&](const std::vector<double>& samples, const ReadOptions& options = {}) {
            writeWav(scratch.path("a.wav"), std::vector{Signal{samples, 48'000}}, SampleFormat::Float32);
            return readMeasurementFile(scratch.path("a.wav"), options)
                .measurement.impulseResponse()
                ->samples.size();
        };
        const std::vector<double> sweep = makeSweep({.durationSeconds = 2}, 48'000).samples;
        for (const std::vector<double>& sound :
             {sweep, convolve(sweep, noisyRoom(1).samples), Cascade().lowpass(200).filter(sweep),
              whiteNoise(48'000, 1)}) {
            VERIFY_REFUSED(read(sound), "deconvolve");
            QCOMPARE(read(sound, {.isImpulseResponse = true}), sound.size());
        }
        // A cathedral, with an RT60 of 8 s and no direct sound.
        std::vector<double> hall = whiteNoise(400'000, 2);
        for (std::size_t i = 0; i < hall.size(); ++i)
            hall[i] *= dbToGain(-60 * static_cast<double>(i) / 384'000);
        QCOMPARE(read(hall), hall.size());
    }

    static void aFormatThatCannotBeReadIsNamed()
    {
        const Scratch scratch;
        for (const auto& [name, program] :
             {std::pair("a.mls", "CLIO"), {"a.TIM", "MLSSA"}, {"a.liveproject", "Dirac Live"}}) {
            scratch.write(name, QByteArray("\1\0\0\0\7\0\0\0\0\0\0\3", 12).repeated(50));
            VERIFY_REFUSED(readMeasurementFile(scratch.path(name)), program);
        }
    }
};

POLEWRIGHT_TEST(MistakenFilesTest)

} // namespace polewright::test

#include "mistaken_files_test.moc"
