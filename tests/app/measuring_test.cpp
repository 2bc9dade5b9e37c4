#include "core/io/measurement/measurement_file.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"

#include <QProcess>

namespace polewright::test {
namespace {

Finished runSox(const Scratch& scratch, const QString& line)
{
    return runProgram(scratch, QStringList{"sox", "-R"} + line.split(' '));
}

} // namespace

/// The measuring commands, with SoX as the other player, the room and the recorder.
class MeasuringTest : public QObject {
    Q_OBJECT

private slots:
    static void aFileIsRecordedElsewhereOnAnotherClock()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        VERIFY_SUCCEEDS(
            runCli(scratch, "sweep --output-channel 1,2 --reference 1 --rate 44100 --out sweep.wav"));
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav -b 16 sweep.flac"));
        // The right loudspeaker is 147 samples further away, at half the level; the player runs 80 ppm fast.
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.flac -b 24 heard.wav delay 0 147s remix 1v1,2v0.5 equalizer "
                                        "1000 2q 6 pad 1.234 1 speed 1.00008 rate -v 48000"));
        const Finished result = runCli(
            scratch, "deconvolve heard.wav --sweep sweep.flac --split --json --notes car --out ir.wav");
        QCOMPARE(result.errors, "");
        const QJsonArray responses = result.json()["responses"].toArray();
        QCOMPARE(responses.size(), 2);
        VERIFY_NEAR(responses[0]["drift_ppm"].toDouble(), -80, 0.2);
        VERIFY_NEAR(responses[1]["reference_delay_ms"].toDouble() -
                        responses[0]["reference_delay_ms"].toDouble(),
                    147 / 44.1, 0.002);
        const Measurement right = readMeasurement(scratch.path("ir-2.wav"));
        QCOMPARE(right.take.notes, "car");
        VERIFY_AT_MOST(largestDifferenceDb(*right.impulseResponse(),
                                           Cascade{44'100, 0.5}.peak(1000, 6, 2).impulseResponse(),
                                           {30, 18'000}, 12),
                       0.02);
    }

    static void separateRecordingsAreAveraged()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        VERIFY_SUCCEEDS(runCli(scratch, "sweep --length 2 --out sweep.wav"));
        VERIFY_CONTAINS(
            runCli(scratch, "deconvolve sweep.wav --sweep sweep.wav --reference 2 --out ir.wav").errors,
            "does not play all its timing marks on output 2");
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav a.wav pad 0.01 1 highpass 60"));
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav b.wav pad 1.0 1 highpass 60 speed 0.9999 rate -v 48000"));
        const Finished result =
            runCli(scratch, "deconvolve a.wav b.wav --sweep sweep.wav --json --out ir.wav");
        QCOMPARE(result.json()["sweeps_averaged"].toInt(), 2);
        VERIFY_AT_MOST(largestDifferenceDb(readSound(scratch.path("ir.wav")),
                                           Cascade().highpass(60).impulseResponse(), {30, 20'000}, 12),
                       0.02);
    }

    static void aLoopbackTimesAnotherProgramsSweep()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        VERIFY_SUCCEEDS(runSox(scratch, "-n -r 48000 -b 24 sweep.wav synth 3 sine 20/20000 gain -12"));
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav heard.wav remix 1 1 delay 0.51 0.5 pad 0 2"));
        VERIFY_NEAR(runCli(scratch, "deconvolve heard.wav --sweep sweep.wav --loopback 2 --json --out ir.wav")
                        .json()["reference_delay_ms"]
                        .toDouble(),
                    10, 0.001);
    }

    static void aDoubtfulTakeStaysMarked()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        VERIFY_SUCCEEDS(runCli(scratch, "sweep --length 2 --out sweep.wav"));
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav heard.wav pad 0 1 gain 22"));
        QCOMPARE(runCli(scratch, "deconvolve heard.wav --sweep sweep.wav --json --out ir.wav")
                     .json()["verdict"]
                     .toString(),
                 "doubtful");
        VERIFY_CONTAINS(runCli(scratch, "design ir.wav --sections 2 --out eq.json").errors,
                        "ir.wav is doubtful. The input clips");
    }

    static void levelsAreInDbSplOnlyWhenCalibrated()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        VERIFY_SUCCEEDS(runSox(scratch, "-n -r 48000 -b 24 tone.wav synth 3 sine 1000 gain -10"));
        VERIFY_NEAR(runCli(scratch, "calibrate spl --recording tone.wav --calibrator 114 --json")
                        .json()["sensitivity_dbfs"]
                        .toDouble(),
                    -30, 0.001);
        const QString demo = " --output demo --input demo --length 1 --no-level-check --out ";
        VERIFY_SUCCEEDS(runCli(scratch, "measure" + demo + "plain.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "measure --sensitivity -30" + demo + "spl.wav"));
        const QJsonDocument plain = runCli(scratch, "response plain.wav --smoothing 3 --json").json();
        const QJsonDocument calibrated = runCli(scratch, "response spl.wav --smoothing 3 --json").json();
        QCOMPARE(plain["level_unit"].toString(), "dB");
        QCOMPARE(calibrated["level_unit"].toString(), "dB SPL");
        VERIFY_NEAR(calibrated["level_db"][600].toDouble() - plain["level_db"][600].toDouble(), 104, 1e-6);
    }

    static void eachMicrophoneHasItsOwnCalibration()
    {
        NEEDS_LINUX_FOR("SoX");
        const Scratch scratch;
        scratch.write("a.txt", "10 0\n20000 0\n");
        scratch.write("b.txt", "\"Sens Factor =-1.5dB, SERNO: 1\"\n10 6\n20000 6\n");
        VERIFY_SUCCEEDS(runCli(scratch, "sweep --length 1 --bare --out sweep.wav"));
        VERIFY_SUCCEEDS(runSox(scratch, "sweep.wav heard.wav remix 1 1 pad 0.2 2"));
        const Finished result = runCli(
            scratch, "deconvolve --calibration a.txt --calibration b.txt --sensitivity 10:1 --sensitivity "
                     "file heard.wav --sweep sweep.wav --channel 1,2 --json --out ir.wav");
        VERIFY_SUCCEEDS(result);
        const std::vector<Signal> pair = readSounds(scratch.path("ir.wav"), {1, 2});
        VERIFY_NEAR(gainToDb(fourierAt(pair[0], 1000) / fourierAt(pair[1], 1000)), 6, 0.01);
        VERIFY_NEAR(result.json()["responses"][0]["spl_offset_db"].toDouble(), -20 + 39.98 + 94, 0.01);
        VERIFY_NEAR(result.json()["responses"][1]["spl_offset_db"].toDouble(), -23.01 + 124 + 1.5, 0.01);
    }

    static void aTakeIsOnDiskBeforeTheNextIsMade()
    {
        const Scratch scratch;
        scratch.write("all.wav", "older");
        const QString run = "measure --output demo-5.1 --input demo --no-level-check --out all.wav ";
        for (const auto& [flags, first] : {std::pair("", "all-unfinished.wav"), {" --split", "all-1.wav"}}) {
            QProcess process;
            process.setWorkingDirectory(scratch.name(""));
            process.start(commandLineProgram(),
                          (run + "--output-channel 2,1,3,4,5,6 --length 15" + flags).split(' '));
            while (!QFile::exists(scratch.name(first)) && !process.waitForFinished(10)) {
            }
            process.kill();
            process.waitForFinished(-1);
            QCOMPARE(readMeasurement(scratch.path(first)).take.outputChannel, 2);
            QCOMPARE(scratch.read("all.wav"), "older");
        }
        VERIFY_SUCCEEDS(runCli(scratch, run + "--output-channel 3,4 --length 1"));
        QCOMPARE(readMeasurement(scratch.path("all.wav"), 2).take.outputChannel, 4);
        QVERIFY(!QFile::exists(scratch.name("all-unfinished.wav")));
    }

    static void theAnalysersAverageCanBeEqualized()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(runCli(scratch, "level --output demo --input demo").output, "The level is good");
        VERIFY_CONTAINS(
            runCli(scratch, "rta --output demo --input demo --seconds 5 --live --out left.csv").errors,
            " 1000:");
        const QJsonDocument comparison = runCli(scratch, "compare left.csv --json").json();
        QVERIFY(comparison["simulated"].toBool());
        QVERIFY(comparison["methods"][3]["error_db"].toDouble(100) <
                comparison["unequalized"]["error_db"].toDouble() / 2);
    }
};

POLEWRIGHT_TEST(MeasuringTest)

} // namespace polewright::test

#include "measuring_test.moc"
