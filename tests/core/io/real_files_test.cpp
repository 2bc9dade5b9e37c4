// Other programs' files, against what their manifest and a text editor tell of them.
#include "core/io/filter_file.h"
#include "core/io/measurement/measurement_file.h"
#include "tests/support/filters.h"

#include <QDirIterator>

namespace polewright::test {
namespace {

std::filesystem::path realFile(const QString& name)
{
    return sharedFile("data/" + name).toStdU16String();
}

} // namespace

class RealFilesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(QFile::exists(sharedFile("data/MANIFEST.tsv")), "../shared is absent");
    }

    static void everyFileOpensAsItsKind()
    {
        int count = 0;
        for (QDirIterator files(sharedFile("data"), QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QFileInfo file = files.nextFileInfo();
            const std::filesystem::path path = file.filePath().toStdU16String();
            const QString name = file.fileName();
            if (name.endsWith(".tsv"))
                continue;
            ++count;
            if (name.startsWith("apo-") || name.contains("biquads") || name.contains("filters")) {
                VERIFY_REFUSED(readMeasurement(path), "is an equalizer");
                QVERIFY(!readEqualizer(path, 48'000).channels.at(0).filter.sections.empty());
            } else if (name.startsWith("mic-")) {
                QCOMPARE(readCalibration(path).sensFactorDb.has_value(), name.contains("umik"));
            } else if (file.dir().dirName() == "recordings" || name.startsWith("room-two-speakers")) {
                VERIFY_REFUSED(readMeasurement(path), "deconvolve");
            } else {
                const ReadOptions raw{.sampleRateHz = 44'100, .rawFormat = "f32le"};
                QVERIFY2(
                    readMeasurementFile(path, name.endsWith(".pcm") ? raw : ReadOptions()).doubts.empty(),
                    qPrintable(name));
            }
        }
        QVERIFY(count > 80);
    }

    static void rewsTextIsItsWav()
    {
        const Measurement text = readMeasurement(realFile("text-formats/rew-impulse-response.txt"));
        const Signal wav = readSound(realFile("rooms/car-woofer-left.wav"));
        QCOMPARE(text.impulseResponse()->sampleRateHz, wav.sampleRateHz);
        VERIFY_AT_MOST(largestGap(std::span(text.impulseResponse()->samples).subspan(95'285), wav.samples),
                       1e-9);
        VERIFY_NEAR(text.take.timeZeroSeconds * 96'000 - 95'285, 256, 0.01);
    }

    static void impulseResponsesPeakWhereTheManifestSays()
    {
        const Signal arta = *readMeasurement(realFile("text-formats/arta-impulse.pir")).impulseResponse();
        QCOMPARE(peakFrame(arta.samples), 301U);
        VERIFY_NEAR(peakValue(arta.samples), 0.481, 0.001);
        const Reading raw = readMeasurementFile(realFile("rooms/hifi-drc-right-44100-f32le.pcm"),
                                                {.sampleRateHz = 44'100, .rawFormat = "f32le"});
        QCOMPARE(peakFrame(raw.measurement.impulseResponse()->samples), 98'305U);
        const Reading holm =
            readMeasurementFile(realFile("speakers/polar-ir-holmimpulse.txt"), {.curve = "H05"});
        QCOMPARE(holm.curves.size(), 14U);
        QCOMPARE(holm.measurement.impulseResponse()->samples.at(1), 4.55128423206e-6);
    }

    static void curvesAreChosenByNumberOrName()
    {
        for (const auto& [file, curve, firstDb] :
             {std::tuple("speakers/bookshelf-kef-r3.txt", "sound power", 57.2225),
              {"speakers/monitor-genelec-8030c.txt", "Listening", 41.6089},
              {"speakers/headphone-bw-p7.csv", "2", 101.47120974009},
              {"text-formats/autoeq-result.csv", "target", -0.98}}) {
            const auto table =
                std::get<Spectrum>(readMeasurementFile(realFile(file), {.curve = curve}).measurement.data);
            VERIFY_NEAR(table.levelsDb().front(), firstDb, 1e-9);
            QVERIFY(!table.hasPhase && table.range().highHz > 19'900);
        }
    }
};

POLEWRIGHT_TEST(RealFilesTest)

} // namespace polewright::test

#include "real_files_test.moc"
