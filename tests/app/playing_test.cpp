// apply, export, play and verify on the command line.
#include "core/io/sound/sound_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"

namespace polewright::test {
namespace {

void writePairAndMusic(const Scratch& scratch, double seconds = 1)
{
    scratch.write("eq.json", filterFileOf(stereoEqualizer()));
    writeWav(scratch.path("in.wav"), std::vector(2, sineOf(440, 0.5, seconds)), SampleFormat::Float32);
}

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT

private slots:
    static void exportTellsWhatThePlayerWillRun()
    {
        const Scratch scratch;
        writePairAndMusic(scratch);
        const Finished exported =
            runCli(scratch, "export eq.json --format minidsp --device ddrc-24 --out eq.txt --json");
        VERIFY_SUCCEEDS(exported);
        const QJsonDocument json = exported.json();
        QCOMPARE(json["files"].toArray(), (QJsonArray{"eq-1.txt", "eq-2.txt"}));
        QCOMPARE(json["channels"].toInt(), 2);
        QCOMPARE(json["number_format"].toString(), "float32");
        QCOMPARE(json["loading"].toArray().size(), 3);
        const QJsonValue right = json["responses"][1];
        QCOMPARE(right["size"].toInt(), 10);
        for (int i = 30; i < 250; i += 20) {
            VERIFY_NEAR(right["design_db"][i].toDouble() - right["preamp_db"].toDouble() +
                            stereoEqualizer()[1].preampDb,
                        gainToDb(designAt(stereoEqualizer()[1], right["frequency_hz"][i].toDouble())), 0.02);
            VERIFY_NEAR(numberIn(right["exported_db"][i]), numberIn(right["design_db"][i]),
                        json["worst_difference_db"].toDouble());
        }
        QVERIFY(numberIn(json["headroom_db"]) >= 0);
    }

    static void aBadFilterIsRefusedByName()
    {
        const Scratch scratch;
        writePairAndMusic(scratch);
        const QByteArray good = filterFileOf(
            std::array<FilterChannel, 1>{{{.filter = {48'000, {0.125}, {{0.1, 0, {-1.5, 0.75}}}}}}});
        for (const auto& [from, to, cause] :
             {std::tuple("0.75", "1.5", "unstable"),
              {"0.125", "1e999", "not finite"},
              {"0.125", "1e300", "not finite"},
              {"\"version\": 1", "\"version\": 3", "newer"},
              {"\"preamp_db\": 0", "\"preamp_db\": 200", "limit of 60 dB"},
              {"\"delay_ms\": 0", "\"delay_ms\": 1e12", "limit of 10000 ms"}}) {
            scratch.write("bad.json", QByteArray(good).replace(from, to));
            for (const char* line :
                 {"apply bad.json in.wav out.wav", "export eq.json bad.json --format sos --out out.csv",
                  "play bad.json in.wav --versus eq.json --output demo",
                  "play eq.json in.wav --versus bad.json --abx 4 --output demo",
                  "verify bad.json in.wav --output demo --input demo --out out.wav"}) {
                const Finished refused = runCli(scratch, line);
                QCOMPARE(refused.exitCode, 1);
                VERIFY_CONTAINS(refused.errors, "bad.json");
                VERIFY_CONTAINS(refused.errors, cause);
            }
        }
        QCOMPARE(scratch.files().size(), 3);
    }

    static void existingFilesStayAsTheyWere()
    {
        NEEDS_LINUX_FOR("bash, ulimit and signals");
        const Scratch scratch;
        writePairAndMusic(scratch, 60);
        const QByteArray music = scratch.read("in.wav");
        scratch.write("out.wav", "old");
        scratch.write("taps-1.txt", "old");
        scratch.write("eq-2.json", scratch.read("eq.json"));
        const auto errorsOf = [&](const QString& script) {
            const Finished finished = runInShell(scratch, script);
            return finished.exitCode == 1 ? finished.errors : QString("exit code %1").arg(finished.exitCode);
        };
        VERIFY_CONTAINS(errorsOf("$0 apply eq.json in.wav ./in.wav"), "also an input");
        VERIFY_CONTAINS(errorsOf("$0 export eq-2.json --format sos --out eq.json"),
                        "eq-2.json is also an input");
        // A limit on file sizes fails writes as a full disk does.
        VERIFY_CONTAINS(errorsOf("ulimit -f 500; $0 apply eq.json in.wav out.wav"), "Cannot write out.wav");
        VERIFY_CONTAINS(errorsOf("ulimit -f 50; $0 apply eq.json in.wav out.flac"), "Cannot write out.flac");
        VERIFY_CONTAINS(errorsOf("ulimit -f 50; $0 export eq.json --format fir-text --out taps.txt"),
                        "Cannot write taps-1.txt");
        // Compressing takes seconds, and the signal comes as soon as the file grows.
        scratch.write("out.ogg", "old");
        VERIFY_CONTAINS(errorsOf("set -m; $0 apply eq.json in.wav out.ogg & until [ -s .polewright-*.tmp* ] "
                                 "|| ! kill -0 $!; do :; done; kill -INT $!; wait $!"),
                        "Cancelled");
        QVERIFY(scratch.read("in.wav") == music);
        QCOMPARE(scratch.read("out.wav") + scratch.read("taps-1.txt") + scratch.read("out.ogg"), "oldoldold");
        QCOMPARE(runInShell(scratch, "ls -A | wc -l").output.trimmed(), "6");
    }

    static void memoryDoesNotGrowWithTheLength()
    {
        NEEDS_LINUX_FOR("bash and GNU time");
        const Scratch scratch;
        writePairAndMusic(scratch, 400); // 150 MB
        const Finished timed =
            runInShell(scratch, "/usr/bin/time -f %M $0 apply eq.json in.wav out.wav --json");
        VERIFY_SUCCEEDS(timed);
        QCOMPARE(timed.json()["frames"].toInt(), 400 * 48'000);
        QVERIFY(timed.errors.toInt() > 0);
        if (!hasAddressSanitizer())
            VERIFY_AT_MOST(timed.errors.toInt(), 100'000);
    }

    static void aBlindTestIsScored()
    {
        NEEDS_LINUX_FOR("bash");
        const Scratch scratch;
        writePairAndMusic(scratch);
        const Finished played =
            runInShell(scratch, "printf 'x1bx2x1x1' | $0 play eq.json in.wav --output demo --abx 4 --json");
        VERIFY_SUCCEEDS(played);
        QCOMPARE(played.json()["abx"]["answered"].toInt(), 4);
        const std::array chances{1.0, 15.0 / 16, 11.0 / 16, 5.0 / 16, 1.0 / 16};
        QCOMPARE(played.json()["abx"]["chance_of_guessing"].toDouble(),
                 chances.at(played.json()["abx"]["correct"].toInt(-1)));
        QCOMPARE(runCli(scratch, "play eq.json --output demo").exitCode, 2);
    }

    static void aFaultyOptionDoesNotStopTheOthers()
    {
        const Scratch scratch;
        writePairAndMusic(scratch);
        scratch.write("three.json", filterFileOf(std::vector(3, FilterChannel{.filter = {48'000, {1}, {}}})));
        scratch.write("unstable.json",
                      filterFileOf(std::array{FilterChannel{.filter = {48'000, {1}, {{1, 0, {-1.5, 0.75}}}}}})
                          .replace("0.75", "1.5"));
        const Finished played = runCli(scratch, "play eq.json in.wav --versus three.json --versus "
                                                "unstable.json --switch-every 0.2 --output demo --json");
        VERIFY_SUCCEEDS(played);
        VERIFY_CONTAINS(played.errors, "three.json cannot be played. The filter has 3 channels");
        VERIFY_CONTAINS(played.errors, "unstable.json cannot be played");
        QVERIFY(played.json()["options"][1]["cannot_play"].isNull());
        VERIFY_CONTAINS(played.json()["options"][2]["cannot_play"].toString(), "3 channels");
        // What cannot be read may hold the crossovers that the others lack.
        scratch.write("cut.json", R"({"format": "polewright-filter", "version": 2, "inputs": ["FL", )");
        QCOMPARE(runCli(scratch, "play eq.json in.wav --versus cut.json --output demo").exitCode, 1);
    }

    static void outputsAreSoloedByNameOrChannel()
    {
        const Scratch scratch;
        writePairAndMusic(scratch);
        const ParallelFilter wire{48'000, {1}, {}};
        scratch.write("far.json", filterFileOf(std::vector<FilterChannel>{{"Left", wire}, {"Right", wire}})
                                      .replace(R"("Left")", R"("Left", "output_channel": 3)")
                                      .replace(R"("Right")", R"("Right", "output_channel": 4)"));
        VERIFY_SUCCEEDS(runCli(scratch, "play far.json in.wav --solo left --mute 4 --output demo-2.2"));
        const Finished unknown = runCli(scratch, "play far.json in.wav --solo Sub --output demo-2.2");
        QCOMPARE(unknown.exitCode, 2);
        VERIFY_CONTAINS(unknown.errors, "Choose one of Left, Right");
        VERIFY_CONTAINS(runCli(scratch, "play far.json in.wav --output demo").errors, "plays on channel 4");
    }

    static void theDemoRoomMeasuresAsPredicted()
    {
        const Scratch scratch;
        const QString rig = " --output demo --input demo --length 2 --wake 0 --no-level-check";
        VERIFY_SUCCEEDS(runCli(scratch, "measure --output-channel 2 --out right.wav" + rig));
        VERIFY_SUCCEEDS(runCli(scratch, "design right.wav --rate 44100 --method warped --out eq.json"));
        const Finished same = runCli(scratch, "verify eq.json right.wav --plot verify.svg --json" + rig);
        VERIFY_SUCCEEDS(same);
        VERIFY_AT_MOST(numberIn(same.json()["difference_db"]), 0.05);
        QVERIFY(same.json()["difference_from_before_db"].toDouble() > 1);
        QVERIFY(scratch.read("verify.svg").contains("Predicted"));
        VERIFY_CONTAINS(runCli(scratch, "verify eq.json right.wav --input-channel 3" + rig).output,
                        "Not as predicted");
    }
};

POLEWRIGHT_TEST(PlayingTest)

} // namespace polewright::test

#include "playing_test.moc"
