#include "core/io/measurement/measurement_file.h"
#include "core/io/sound/sound_file.h"
#include "core/signal/curve.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"
#include "tests/support/filters.h"
#include "tests/support/live.h"

#include <QJsonArray>
#include <QStandardPaths>

namespace polewright::test {
namespace {

/// Starts a private JACK server, runs the command line on it, and stops it.
Finished runOnRig(const Scratch& scratch, const QString& rig, const QString& line)
{
    return runProgram(scratch,
                      QStringList{"env", "LOOP_IR=" + scratch.name("room.raw"), "bash",
                                  sourceFile("tests/support/loopback.sh"), rig, commandLineProgram()} +
                          line.split(' '));
}

/// What `play` sends into the loop, as JACK's own recorder hears it, from its first sound on.
std::vector<Signal> heardOnLoop(const Scratch& scratch, const QString& line)
{
    scratch.write("hear.sh",
                  "jack_rec -f heard.wav -d 7 -b 32 -B 1000000 loop:output_1 loop:output_2 >/dev/null &\n"
                  "until jack_lsp -c loop:output_2 | grep -q jackrec; do sleep 0.05; done\n\"$@\" && wait\n");
    const Finished played = runProgram(scratch, QStringList{"bash", sourceFile("tests/support/loopback.sh"),
                                                            "jack", "bash", "hear.sh", commandLineProgram()} +
                                                    line.split(' '));
    if (played.exitCode != 0)
        throw Error("%1", played.errors.toStdString());
    std::vector<Signal> channels = readSoundFile(scratch.path("heard.wav"), {}).channels;
    const auto first = std::ranges::find_if(channels[0].samples, [](double sample) { return sample != 0; }) -
                       channels[0].samples.begin();
    for (Signal& channel : channels)
        channel.samples = cutFrames(channel.samples, first, 96'000);
    return channels;
}

} // namespace

class LoopbackTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(isLinux(), "It needs Linux, for JACK and BruteFIR");
        for (const char* program : {"jackd", "brutefir"})
            QVERIFY2(!QStandardPaths::findExecutable(program).isEmpty(), program);
    }

    static void aRoomIsMeasuredThroughPortAudio_data()
    {
        QTest::addColumn<QString>("options");
        QTest::newRow("plain") << "";
        QTest::newRow("one duplex stream") << " --reference 2 --loopback 2 --no-level-check";
        QTest::newRow("two streams") << " --reference 2 --loopback 2 --streams separate";
    }

    static void aRoomIsMeasuredThroughPortAudio()
    {
        QFETCH(QString, options);
        const Scratch scratch;
        const ImpulseResponse room = noisyRoom(11);
        const std::vector<float> taps(room.samples.begin(), room.samples.end());
        scratch.write("room.raw",
                      QByteArray(reinterpret_cast<const char*>(taps.data()), 4 * std::ssize(taps)));
        const Finished finished =
            runOnRig(scratch, "room", "measure --output loop --input loop --out ir.wav" + options);
        QCOMPARE(finished.errors, "");
        const Measurement measured = readMeasurement(scratch.path("ir.wav"));
        const double differenceDb = largestDifferenceDb(*measured.impulseResponse(), room, {30, 18'000}, 12);
        qInfo("%.4f dB from the true room", differenceDb);
        VERIFY_AT_MOST(differenceDb, 0.05);
        QVERIFY(!measured.isSimulated);
        if (options.isEmpty())
            return;
        QCOMPARE(peakFrame(measured.impulseResponse()->samples), peakFrame(room.samples) + 4800);
        // Time zero lies whole cycles of 1 kHz into the file.
        const double lateFrames =
            -std::arg(fourierAt(*measured.impulseResponse(), 1000) / fourierAt(room, 1000)) /
            toAngleRad(1000, 48'000);
        qInfo("%.5f samples from the true delay", lateFrames);
        VERIFY_NEAR(lateFrames, 0, 0.25);
    }

    static void aRoomIsWatchedLive()
    {
        const Scratch scratch;
        const ImpulseResponse room = noisyRoom(11);
        const std::vector<float> taps(room.samples.begin(), room.samples.end());
        scratch.write("room.raw",
                      QByteArray(reinterpret_cast<const char*>(taps.data()), 4 * std::ssize(taps)));
        const Finished finished = runOnRig(
            scratch, "room", "live --output loop --input loop --reference 2 --loopback 2 --seconds 3 --json");
        VERIFY_SUCCEEDS(finished);
        const QJsonDocument json = finished.json();
        CoherentResponse trace;
        for (int i = 0; i < json["frequency_hz"].toArray().size(); ++i) {
            trace.response.frequenciesHz.push_back(json["frequency_hz"][i].toDouble());
            trace.response.values.push_back(std::polar(dbToGain(json["level_db"][i].toDouble()),
                                                       json["phase_deg"][i].toDouble() * pi / 180));
            trace.coherences.push_back(json["coherence"][i].toDouble());
        }
        const LiveMiss miss = liveMissOf(trace, room, peakFrame(room.samples), 24);
        qInfo("%.3f dB and %.2f degrees at %zu points", miss.db, miss.degrees, miss.points);
        QVERIFY(miss.points > 350 && miss.db <= 0.2 && miss.degrees <= 2);
        VERIFY_NEAR(48 * json["delay_ms"].toDouble(), static_cast<double>(peakFrame(room.samples)), 0.01);
    }

    static void aSystemsRunWaitsForTheMicrophoneToBeMoved()
    {
        const Scratch scratch;
        VERIFY_SUCCEEDS(runCli(scratch, "system --template stereo --seats 2 --out s.json"));
        scratch.write("once.sh", "echo | \"$@\"\n");
        const Finished finished =
            runProgram(scratch, QStringList{"bash", sourceFile("tests/support/loopback.sh"), "jack", "bash",
                                            "once.sh", commandLineProgram()} +
                                    QString("measure s.json --output loop --input loop --output-channel 1 "
                                            "--length 1 --wake 0 --no-level-check")
                                        .split(' '));
        VERIFY_CONTAINS(finished.errors, "Put the microphone at Seat 2");
        VERIFY_CONTAINS(finished.errors, "Stopped before Seat 2");
        QVERIFY(QFile::exists(scratch.name("left-seat-1.wav")) &&
                !QFile::exists(scratch.name("left-seat-2.wav")));
    }

    static void aServerThatDiesIsNamedWithoutAHang()
    {
        const Scratch scratch;
        // The rig's server is the shell's sibling. A hang would end in timeout's exit code, 124.
        scratch.write("unplug.sh", "(sleep 6; pkill -KILL -x -P $PPID jackd) &\ntimeout 60 \"$@\"\n");
        const Finished finished = runProgram(
            scratch,
            QStringList{"bash", sourceFile("tests/support/loopback.sh"), "jack", "bash", "unplug.sh",
                        commandLineProgram()} +
                QString("measure --output loop --input loop --length 30 --no-level-check --out ir.wav")
                    .split(' '));
        VERIFY_CONTAINS(finished.errors, "unplugged");
        QCOMPARE(finished.exitCode, 1);
    }

    static void theSecondChannelComesBackAtTheChosenLevel()
    {
        const Scratch scratch;
        const Finished measured = runOnRig(
            scratch, "jack",
            "measure --output loop --input loop --output-channel 2 "
            "--input-channel 2 --level -33 --length 1 --wake 0 --no-level-check --json --out ir.wav");
        VERIFY_SUCCEEDS(measured);
        VERIFY_NEAR(measured.json()["recording_peak_dbfs"].toDouble(), -33, 0.001);
        VERIFY_AT_MOST(
            largestDifferenceDb(readSound(scratch.path("ir.wav")), {{1}, 48'000}, {30, 18'000}, 12), 0.05);
    }

    static void thePreviewEqualsApply()
    {
        const Scratch scratch;
        scratch.write("eq.json", filterFileOf(stereoEqualizer()));
        const auto noiseOf = [](unsigned seed) {
            return Signal{mapped(whiteNoise(96'000, seed), [](double sample) { return sample / 10; }),
                          48'000};
        };
        writeWav(scratch.path("in.wav"), std::array{noiseOf(1), noiseOf(2)}, SampleFormat::Float32);
        VERIFY_SUCCEEDS(runCli(scratch, "apply eq.json in.wav out.wav"));
        const std::vector<Signal> heard = heardOnLoop(scratch, "play eq.json in.wav --output loop");
        for (const int i : {0, 1}) {
            const double gap =
                largestGap(heard[i].samples, readSound(scratch.path("out.wav"), i + 1).samples);
            qInfo("%.1f dBFS from apply", gainToDb(gap));
            VERIFY_AT_MOST(gap, 1e-7);
        }
    }

    static void switchingMethodsUnderASineMakesNoStep()
    {
        const Scratch scratch;
        scratch.write("a.json", filterFileOf(stereoEqualizer()));
        scratch.write("b.json", filterFileOf(std::array{longFirEqualizer()}));
        writeWav(scratch.path("in.wav"), std::array{sineOf(200, 0.5, 2.5)}, SampleFormat::Float32);
        const std::vector<Signal> heard =
            heardOnLoop(scratch, "play a.json in.wav --versus b.json --switch-every 0.3 --output loop");
        const auto steady = std::span(heard[1].samples).subspan(9600);
        const double stepDb = gainToDb(largestStep(steady, 200) / peakValue(steady));
        qInfo("The largest step is %.1f dB below the sine", -stepDb);
        QVERIFY(stepDb < -70 && stepDb > -120); // Without any switch, only float's rounding would be left.
    }

    static void devicesAreListedAndFaultsNamed()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(runOnRig(scratch, "jack", "devices").output, "loop  [2 in, 2 out, 48000 Hz]");
        VERIFY_CONTAINS(
            runOnRig(scratch, "jack", "measure --output loop --input loop --rate 44100 --out ir.wav").errors,
            "44100 Hz");
        VERIFY_CONTAINS(runOnRig(scratch, "jack",
                                 "measure --output loop --input loop --input-channel 2 --length 1 --wake 0 "
                                 "--no-level-check --out ir.wav")
                            .errors,
                        "only zeros");
        QVERIFY(scratch.files().isEmpty());
    }
};

POLEWRIGHT_TEST(LoopbackTest)

} // namespace polewright::test

#include "loopback_test.moc"
