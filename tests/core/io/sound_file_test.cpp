#include "core/base/little_endian.h"
#include "core/io/files.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/sound/sound_file.h"
#include "tests/support/fixtures.h"

#include <sndfile.h>

namespace polewright::test {
namespace {

constexpr std::array<int, 8> commonFormats{
    SF_FORMAT_WAV | SF_FORMAT_PCM_16, SF_FORMAT_WAVEX | SF_FORMAT_PCM_24, SF_FORMAT_WAV | SF_FORMAT_DOUBLE,
    SF_FORMAT_RF64 | SF_FORMAT_FLOAT, SF_FORMAT_AIFF | SF_FORMAT_PCM_24,  SF_FORMAT_FLAC | SF_FORMAT_PCM_16,
    SF_FORMAT_W64 | SF_FORMAT_PCM_24, SF_FORMAT_AU | SF_FORMAT_PCM_16};

/// Noise on the left; on the right, silence but for the value in its eighth frame.
void writeStereo(const QString& file, int format, int rateHz, double value)
{
    std::vector<double> samples = whiteNoise(40'000, 1);
    for (std::size_t i = 1; i < samples.size(); i += 2) {
        samples[i - 1] *= std::exp(-static_cast<double>(i) / 8000);
        samples[i] = i == 15 ? value : 0;
    }
    SF_INFO info{0, rateHz, 2, format, 0, 0};
    SNDFILE* sound = sf_open(qPrintable(file), SFM_WRITE, &info);
    QCOMPARE(sf_writef_double(sound, samples.data(), 20'000), 20'000);
    sf_close(sound);
}

} // namespace

class SoundFileTest : public QObject {
    Q_OBJECT

private slots:
    static void everyChannelOfCommonFormatsIsRead()
    {
        const Scratch scratch;
        for (const int format : commonFormats) {
            writeStereo(scratch.name("sound"), format, 44'100, 0.25);
            const Signal right = readSound(scratch.path("sound"), 2);
            QCOMPARE(right.sampleRateHz, 44'100.0);
            QCOMPARE(right.samples.size(), 20'000U);
            VERIFY_NEAR(right.samples[7], 0.25, 1e-4);
            QVERIFY(readMeasurement(scratch.path("sound")).impulseResponse() != nullptr);
        }
        VERIFY_REFUSED(readSound(scratch.path("sound"), 3), "no channel 3");
    }

    static void aFileThatIsCutOffIsRefused()
    {
        const Scratch scratch;
        for (const int format : commonFormats) {
            writeStereo(scratch.name("whole"), format, 48'000, 0.25);
            const QByteArray bytes = scratch.read("whole");
            for (const qsizetype length : {qsizetype{4}, qsizetype{30}, bytes.size() / 2})
                VERIFY_REFUSED(readMeasurement(scratch.with("cut.wav", bytes.left(length))), "cut off");
        }
    }

    static void aWrongLengthIsNoDamage()
    {
        const Scratch scratch;
        writeStereo(scratch.name("a.wav"), SF_FORMAT_WAV | SF_FORMAT_PCM_16, 48'000, 0.25);
        const QByteArray good = scratch.read("a.wav") + QByteArray("LIST\4\0\0\0INFO", 12);
        const auto withLengths = [&](qint64 outer, qint64 data) {
            QByteArray bytes = good;
            bytes.replace(4, 4, QByteArray::fromStdString(littleEndianBytes(outer)));
            return scratch.with("b.wav", bytes.replace(bytes.indexOf("data") + 4, 4,
                                                       QByteArray::fromStdString(littleEndianBytes(data))));
        };
        const qint64 outer = good.size() - 8;
        for (const auto& [first, second] :
             std::initializer_list<std::pair<qint64, qint64>>{{outer, 80'000},
                                                              {0, 0},
                                                              {36, 0},
                                                              {-1, -1},
                                                              {0x7FFFFFFF, 0x7FFFFFDB},
                                                              {outer, 99'999},
                                                              {outer, 400},
                                                              {100, 80'000},
                                                              {1 << 30, 80'000}})
            QCOMPARE(readSound(withLengths(first, second)).samples, readSound(scratch.path("a.wav")).samples);
        // Where both lengths agree with each other, the rest could be anything.
        QCOMPARE(readMeasurementFile(withLengths(436, 400)).doubts.size(), 1U);
        for (const qint64 data : {400, 200'000})
            QCOMPARE(readMeasurementFile(withLengths(data + 36, data), {.ignoresLength = true})
                         .measurement.impulseResponse()
                         ->samples.size(),
                     20'000U);
    }

    static void uselessSoundIsNamed()
    {
        const Scratch scratch;
        const auto read = [&](int rateHz, double value) {
            writeStereo(scratch.name("a.wav"), SF_FORMAT_WAV | SF_FORMAT_FLOAT, rateHz, value);
            readMeasurement(scratch.path("a.wav"), 2);
        };
        VERIFY_REFUSED(read(48'000, 0), "silent in channel 2");
        VERIFY_REFUSED(read(48'000, std::nan("")), "frame 8");
        VERIFY_REFUSED(read(4000, 1), "limits of 8000 to 768000 Hz");
        VERIFY_REFUSED(readMeasurement(scratch.path("missing.wav")), "does not exist");
        VERIFY_REFUSED(readMeasurement(scratch.path("")), "folder");
    }

    static void aResponseKeepsItsLevelAndItsLabel()
    {
        const Scratch scratch;
        for (const bool isSimulated : {false, true}) {
            writeImpulseResponse(scratch.path("räum.wav"), {{0.5, -3, 0.125}, 96'000}, isSimulated);
            const Measurement read = readMeasurement(scratch.path("räum.wav"));
            QCOMPARE(read.impulseResponse()->samples, (std::vector<double>{0.5, -3, 0.125}));
            QCOMPARE(read.isSimulated, isSimulated);
            QCOMPARE(read.name, "räum.wav");
        }
    }

    static void aFailedWriteLeavesEverythingAsItWas()
    {
        const Scratch scratch;
        VERIFY_REFUSED(writeWav(scratch.with("old.wav", "old"), std::array{Signal{{std::nan("")}, 48'000}},
                                SampleFormat::Float32),
                       "not finite");
        VERIFY_REFUSED(writeWholeFile(scratch.path("no/such/folder"), "new"), "Cannot write");
        std::filesystem::create_directory(scratch.path("folder"));
        VERIFY_REFUSED(writeWholeFile(scratch.path("folder"), "new"), "Cannot write");
        QCOMPARE(scratch.files(), QStringList{"old.wav"});
        QCOMPARE(scratch.read("old.wav"), "old");
    }
};

POLEWRIGHT_TEST(SoundFileTest)

} // namespace polewright::test

#include "sound_file_test.moc"
