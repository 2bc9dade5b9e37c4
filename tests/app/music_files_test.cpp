#include "core/io/files.h"
#include "core/io/measurement/measurement_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

#include <QDir>

#include <utility>

namespace polewright::test {
namespace {

/// Noise that grows louder, which makes a variable bit rate vary.
void writeMusic(const Scratch& scratch)
{
    std::vector<double> samples = whiteNoise(240'000, 1);
    for (std::size_t n = 0; n < samples.size(); ++n)
        samples[n] *= n < 48'000 ? 0.2 : 1e-5;
    writeImpulseResponse(scratch.path("in.wav"), {samples, 48'000});
    scratch.write("eq.txt", "Preamp: -6 dB\nFilter: ON PK Fc 100 Hz Gain -1 dB Q 1");
}

Finished encode(const Scratch& scratch, const QString& options)
{
    return runProgram(scratch,
                      QStringList{"ffmpeg", "-v", "error", "-y", "-i", "in.wav"} + options.split(' '));
}

} // namespace

class MusicFilesTest : public QObject {
    Q_OBJECT

private slots:
    static void tagsAndPicturesAreKept()
    {
        const Scratch scratch;
        writeMusic(scratch);
        VERIFY_SUCCEEDS(encode(scratch, "-f lavfi -i color=red:16x16 -map 1 -frames:v 1 cover.png"));
        const QString tags =
            "-i cover.png -map 0 -map 1 -c:v copy -disposition:v attached_pic -metadata artist=Björk "
            "-metadata album_artist=坂本 -metadata disc=2 -metadata date=1997-09-22 -metadata "
            "REPLAYGAIN_TRACK_GAIN=-3dB ";
        for (const QString source : {"a.mp3", "a.flac", "a.m4a"}) {
            VERIFY_SUCCEEDS(encode(scratch, tags + source));
            QString from = source;
            for (const QString name : {"b.mp3", "b.wav", "b.ogg", "b.aiff", "b.opus", "b.flac"}) {
                VERIFY_SUCCEEDS(runCli(scratch, "apply eq.txt " + std::exchange(from, name) + " " + name));
                if (name == "b.wav" || name == "b.aiff")
                    continue; // FFmpeg prefers their older chunks. The next file shows what they held.
                const QString told = QString::fromUtf8(
                    runProgram(scratch, {"ffprobe", "-hide_banner", "-show_streams", "-show_format", name})
                        .output);
                for (const char* part :
                     {"=Björk", "=坂本", "disc=2", "=1997-09-22", "codec_name=png", "width=16"})
                    VERIFY_CONTAINS(told, part);
                QVERIFY(!told.contains("replaygain", Qt::CaseInsensitive));
            }
        }
    }

    static void mp3WithoutALengthAndChainedFilesAreReadWhole()
    {
        const Scratch scratch;
        writeMusic(scratch);
        const auto secondsOf = [&](const char* name) {
            return readSound(scratch.path(name)).durationSeconds();
        };
        VERIFY_SUCCEEDS(encode(scratch, "-q:a 0 -write_xing 0 a.mp3"));
        VERIFY_NEAR(secondsOf("a.mp3"), 5, 0.06);
        VERIFY_SUCCEEDS(encode(scratch, "-q:a 0 b.mp3"));
        scratch.write("two.mp3", scratch.read("b.mp3") + scratch.read("b.mp3"));
        VERIFY_NEAR(secondsOf("two.mp3"), 10, 0.12);
        VERIFY_SUCCEEDS(encode(scratch, "a.ogg -t 2 -af volume=0.5 b.ogg -ar 44100 c.ogg"));
        scratch.write("two.ogg", scratch.read("a.ogg") + scratch.read("b.ogg"));
        std::vector<double> both = readSound(scratch.path("a.ogg")).samples;
        std::ranges::copy(readSound(scratch.path("b.ogg")).samples, std::back_inserter(both));
        QVERIFY(readSound(scratch.path("two.ogg")).samples == both);
        VERIFY_SUCCEEDS(runCli(scratch, "apply eq.txt two.ogg out.wav"));
        QVERIFY(readSound(scratch.path("out.wav")).samples.size() >= both.size());
        scratch.write("two.ogg", scratch.read("a.ogg") + scratch.read("c.ogg"));
        VERIFY_REFUSED(secondsOf("two.ogg"), "stream 2 of its chain");
    }

    static void anEndedApplyLeavesNoScrap()
    {
        const Scratch scratch;
        writeMusic(scratch);
        VERIFY_SUCCEEDS(encode(scratch, "-af aloop=200:48000 long.wav"));
        const auto scraps = [&] {
            return QDir(scratch.name("")).entryList({".polewright-*"}, QDir::Hidden | QDir::Files).size();
        };
        const auto endWith = [&](const QString& signal) {
            return runInShell(scratch, "'" + commandLineProgram() +
                                           "' apply eq.txt long.wav out.ogg & "
                                           "until [ -n \"$(find . -name '.polewright-*' -size +0)\" ] || ! "
                                           "kill -0 $!; do sleep 0.01; done; kill -" +
                                           signal + " $!; wait");
        };
        endWith("HUP");
        QCOMPARE(scraps(), 0);
        endWith("KILL");
        QCOMPARE(scraps(), 1);
        PendingFile inUse(scratch.path("other.wav"), PendingFile::Size::Large);
        inUse.write(std::string(100'000, 'x'));
        VERIFY_SUCCEEDS(runCli(scratch, "apply eq.txt in.wav out.wav"));
        inUse.close();
        inUse.commit();
        QCOMPARE(scraps(), 0);
    }
};

POLEWRIGHT_TEST(MusicFilesTest)

} // namespace polewright::test

#include "music_files_test.moc"
