#include "core/io/measurement/measurement_file.h"
#include "tests/app/program.h"

namespace polewright::test {

class BadInputTest : public QObject {
    Q_OBJECT

private slots:
    static void oneMessageAndNoFile_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("exitCode");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* line, int exitCode, const char* cause) {
            QTest::newRow(line) << line << exitCode << cause;
        };
        row("design missing.wav --out out", 1, "missing.wav does not exist");
        row("design empty.wav --out out", 1, "empty.wav is empty");
        row("design cut.wav --out out", 1, "cut.wav is cut off");
        row("design silent.wav --out out", 1, "silent.wav is silent");
        row("design nan.wav --out out", 1, "not a finite number");
        row("compare words.txt --plot out.png", 1, "words.txt holds no table");
        row("design room.wav --band 20:30000 --out out", 1, "Nyquist");
        row("design room.wav --band 300:20 --out out", 2, "--band");
        row("design room.wav --sections 100000 --out out", 2, "from 1 to 512");
        row("design room.wav --sections 0 --out out", 2, "--sections");
        row("design room.wav --sections -3 --out out", 2, "--sections");
        row("design room.wav --method best --out out", 2, "system, predetermined");
        row("design room.wav --preset loud --out out", 2, "room, ");
        row("design room.wav --target bright --out out", 1, "natural, flat");
        row("design room.wav --channel 2 --out out", 1, "no channel 2");
        row("design room.wav --out room.wav", 1, "also an input");
        row("design room.wav --out no/folder", 1, "Cannot write");
        row("design --speaker Left --out out", 2, "needs a name and then a file");
        row("design room.wav", 2, "--out is required");
        row("compare room.wav --plot out.gif", 2, ".png, .svg or .pdf");
        row("response room.wav --calibration room.wav", 1, "not text");
        row("sweep --rate 100 --out out", 2, "from 8000 to 768000");
        row("sweep --level 3 --out out", 2, "--level");
        row("deconvolve silent.wav --sweep room.wav --out out", 1, "silent.wav is silent");
        row("measure --output nothing --input demo --out out", 1, "no output device \"nothing\"");
        row("measure --output demo --input demo --input-channel 9 --out out", 1, "no input channel 9");
        row("measure --input demo --out out", 2, "either --output");
        row("measure --output demo --input demo --output-channel 1,1 --out out", 2, "given twice");
        row("measure --output demo --input demo --loopback 1 --out out", 2,
            "both a microphone and the loopback");
        row("measure --output demo --input demo --sensitivity file --out out", 2, "Sens Factor");
        row("measure --output demo --input demo --level 0 --out out", 1, "clips");
        row("sweep --band 20:30000 --out out", 2, "Nyquist");
        row("deconvolve room.wav --sweep room.wav --out out", 1,
            "room.wav: The sweep's file holds no rising sweep");
        row("calibrate spl --recording room.wav", 1, "room.wav: The calibrator's tone");
        row("calibrate card --output demo --input demo --out out", 1, "with a cable");
        row("rta --output demo --input demo --input-channel 1,2 --out out", 2, "one microphone");
        row("export words.txt --format csv --out out", 1, "words.txt holds no filters");
        row("export eq.json --format mp3 --out out", 2, "csv");
        row("frobnicate", 2, "frobnicate");
        row("", 2, "No command");
    }

    static void oneMessageAndNoFile()
    {
        QFETCH(QString, line);
        QFETCH(int, exitCode);
        QFETCH(QString, cause);
        const Scratch scratch;
        writeImpulseResponse(scratch.path("room.wav"), noisyRoom(1), false);
        writeImpulseResponse(scratch.path("silent.wav"), {std::vector<double>(1000), 48'000}, false);
        const QByteArray room = scratch.read("room.wav");
        scratch.write("cut.wav", room.left(room.size() / 2));
        scratch.write("nan.wav", QByteArray(room).replace(room.indexOf("data") + 8, 4, "\xFF\xFF\xFF\x7F"));
        scratch.write("empty.wav", "");
        scratch.write("words.txt", "Nothing to see here.\n");
        const QStringList before = scratch.files();

        const Finished finished = runCli(scratch, line);
        VERIFY_CONTAINS(finished.errors, cause);
        QCOMPARE(finished.exitCode, exitCode);
        QCOMPARE(finished.errors.count('\n'), 1);
        QCOMPARE(finished.output, "");
        QCOMPARE(scratch.files(), before);
        QCOMPARE(scratch.read("room.wav"), room);
    }
};

POLEWRIGHT_TEST(BadInputTest)

} // namespace polewright::test

#include "bad_input_test.moc"
