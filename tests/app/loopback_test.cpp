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

    static void aRoomIsMeasuredThroughPortAudio()
    {
        const Scratch scratch;
        const ImpulseResponse room = noisyRoom(11);
        const std::vector<float> taps(room.samples.begin(), room.samples.end());
        scratch.write("room.raw",
                      QByteArray(reinterpret_cast<const char*>(taps.data()), 4 * std::ssize(taps)));
        VERIFY_SUCCEEDS(runOnRig(scratch, "room", "measure --output loop --input loop --out ir.wav"));
        const Measurement measured = readMeasurement(scratch.path("ir.wav"));
        const double differenceDb = largestDifferenceDb(*measured.impulseResponse(), room, {30, 18'000}, 12);
        qInfo("%.4f dB from the true room", differenceDb);
        VERIFY_AT_MOST(differenceDb, 0.05);
        QVERIFY(!measured.isSimulated);
    }

    static void theSecondChannelComesBackAtTheChosenLevel()
    {
        const Scratch scratch;
        const Finished measured = runOnRig(scratch, "jack",
                                           "measure --output loop --input loop --output-channel 2 "
                                           "--input-channel 2 --level -33 --length 1 --json --out ir.wav");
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
        VERIFY_CONTAINS(
            runOnRig(scratch, "jack",
                     "measure --output loop --input loop --input-channel 2 --length 1 --out ir.wav")
                .errors,
            "silent");
        QVERIFY(scratch.files().isEmpty());
    }
};

POLEWRIGHT_TEST(LoopbackTest)

} // namespace polewright::test

#include "loopback_test.moc"
