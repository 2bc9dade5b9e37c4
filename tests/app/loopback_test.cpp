#include "core/io/measurement_file.h"
#include "tests/app/program.h"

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

} // namespace

class LoopbackTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        SKIP_ALL_UNLESS(!QStandardPaths::findExecutable("jackd").isEmpty() &&
                            !QStandardPaths::findExecutable("brutefir").isEmpty(),
                        "JACK and BruteFIR are not installed");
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
        const double lateFrames =
            -std::arg(fourierAt(*measured.impulseResponse(), 1000) / fourierAt(room, 1000)) /
            toAngleRad(1000, 48'000);
        qInfo("%.5f samples from the true delay",
              lateFrames); // Time zero lies whole cycles of 1 kHz into the file.
        VERIFY_NEAR(lateFrames, 0, 0.25);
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
