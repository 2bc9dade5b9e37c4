// Loudspeakers keep their sound from one kind of file to another. FFmpeg writes the input and reads the
// output.
#include "core/io/sound/apply.h"
#include "core/io/sound/sound_file.h"
#include "core/io/sound/sound_reader.h"
#include "core/signal/curve.h"
#include "tests/support/filters.h"

#include <QProcess>
#include <QStandardPaths>

namespace polewright::test {
namespace {

QString printedBy(const Scratch& scratch, const QString& command)
{
    QProcess process;
    process.setWorkingDirectory(scratch.name("."));
    process.startCommand(command);
    process.waitForFinished(-1);
    return QString(process.readAllStandardOutput() + process.readAllStandardError()).trimmed();
}

QString probedLayout(const Scratch& scratch, const QString& file)
{
    return printedBy(scratch, "ffprobe -v error -show_entries stream=channel_layout -of csv=p=0 " + file);
}

/// Low enough for the band that lossy codecs give to LFE.
double toneOfChannelHz(std::size_t place)
{
    return 30 + 10 * static_cast<double>(place);
}

void writeTones(const Scratch& scratch, const QString& file, std::size_t channels, const QString& layout)
{
    QStringList tones;
    for (std::size_t place = 0; place < channels; ++place)
        tones << QString("0.25*sin(2*PI*%1*t)").arg(toneOfChannelHz(place));
    printedBy(scratch, "ffmpeg -v error -y -f lavfi -i aevalsrc=" + tones.join('|') +
                           ":s=48000:d=0.5:c=" + layout + ' ' + file);
}

/// As FFmpeg decodes them, which is in WAVE's order.
std::vector<Signal> decodedChannels(const Scratch& scratch, const QString& file)
{
    printedBy(scratch, "ffmpeg -v error -y -i " + file + " -c:a pcm_f32le decoded.wav");
    return readSoundFile(scratch.path("decoded.wav"), {}).channels;
}

double gainOfTone(const Signal& channel, std::size_t place)
{
    return std::abs(fourierAt(channel, toneOfChannelHz(place))) / (0.25 * 12'000);
}

} // namespace

class SoundLayoutTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(!QStandardPaths::findExecutable("ffprobe").isEmpty(), "FFmpeg is not installed");
    }

    static void noLoudspeakerIsSwapped_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("layout");
        QTest::addColumn<QString>("kept");
        for (const char* row :
             {"flac ogg 5.1 5.1", "wav opus 5.1 5.1", "ogg wav 5.1 5.1", "opus flac 5.1 5.1",
              "wav flac 5.1(side) 5.1(side)", "flac wav 5.1(side) 5.1(side)", "flac rf64 5.1 5.1",
              "flac ogg 5.1(side) 5.1", "wav opus 7.1 7.1", "w64 flac 3.1 3.1"}) {
            const QStringList cells = QString(row).split(' ');
            QTest::newRow(row) << "in." + cells[0] << "out." + cells[1] << cells[2] << cells[3];
        }
    }

    static void noLoudspeakerIsSwapped()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, layout);
        QFETCH(QString, kept);
        const Scratch scratch;
        const std::size_t count = layout.left(1).toUInt() + 1;
        writeTones(scratch, from, count, layout);
        std::vector<FilterChannel> channels(count, {.filter = {48'000, {1}, {}}});
        channels[3].trimDb = -12;
        const ApplyResult result = applyToFile(channels, scratch.path(from), scratch.path(to));
        QCOMPARE(probedLayout(scratch, to), kept);
        QCOMPARE(QString::fromStdString(result.warnings.empty() ? "" : result.warnings.front().text())
                     .contains("cannot say"),
                 layout != kept);
        const std::vector<Signal> decoded = decodedChannels(scratch, to);
        for (std::size_t place = 0; place < count; ++place)
            VERIFY_NEAR(gainToDb(gainOfTone(decoded.at(place), place)), channels[place].trimDb, 2);
    }

    static void aSystemsOutputsAreNamedOnlyWhereThatIsTrue()
    {
        using enum SpeakerPosition;
        const Scratch scratch;
        writeTones(scratch, "in.flac", 6, "5.1");
        const ChannelLayout alsa = usualLayout(6, ChannelOrder::Alsa);
        SystemFilter filter = SystemFilter::routed(alsa, {});
        for (std::size_t i = 0; i < alsa.size(); ++i)
            filter.channels.push_back({.filter = {48'000, {1}, {}},
                                       .routes = {{i}},
                                       .output = static_cast<int>(i) + 1,
                                       .position = alsa[i]});
        for (const char* name : {"out.wav", "out.rf64"}) {
            QVERIFY(applyToFile(filter, scratch.path("in.flac"), scratch.path(name)).warnings.empty());
            QCOMPARE(probedLayout(scratch, name), "unknown");
            VERIFY_NEAR(gainOfTone(readSoundFile(scratch.path(name), {}).channels[5], 3), 1, 0.01);
        }
        applyToFile(filter, scratch.path("in.flac"), scratch.path("out.ogg"));
        const std::vector<Signal> decoded = decodedChannels(scratch, "out.ogg");
        for (std::size_t place = 0; place < decoded.size(); ++place)
            VERIFY_NEAR(gainToDb(gainOfTone(decoded[place], place)), 0, 2.5);
        VERIFY_CONTAINS(applyToFile(filter, scratch.path("in.flac"), scratch.path("out.flac"))
                            .warnings.at(0)
                            .text()
                            .c_str(),
                        "FL FR BL BR FC LFE");

        filter.channels = {filter[0], filter[1], filter[5]};
        filter[2].output = 3;
        for (const char* name : {"out.wav", "out.flac"}) {
            applyToFile(filter, scratch.path("in.flac"), scratch.path(name));
            QCOMPARE(probedLayout(scratch, name), "2.1");
            QCOMPARE(SoundReader(scratch.path(name)).layout(), (ChannelLayout{FL, FR, LFE}));
        }
    }
};

POLEWRIGHT_TEST(SoundLayoutTest)

} // namespace polewright::test

#include "sound_layout_test.moc"
