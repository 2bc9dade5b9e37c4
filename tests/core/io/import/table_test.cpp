#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/response_text.h"
#include "core/io/text_file.h"
#include "tests/support/fixtures.h"

namespace polewright::test {

class TableTest : public QObject {
    Q_OBJECT

private slots:
    static void dialectsGiveTheSameCurve_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<bool>("hasPhase");
        const auto row = [](const char* name, const QByteArray& text, bool hasPhase) {
            QTest::newRow(name) << text << hasPhase;
        };
        const QString plain = "20.5 -3.25 90\n1000.5 80 -45\n";
        const QByteArray utf16(reinterpret_cast<const char*>(plain.utf16()), 2 * plain.size());
        row("REW", "* Measured at -12.0 dBFS\n* 96 ppo\n* Freq(Hz) SPL(dB) Phase(degrees)\n" + plain.toUtf8(),
            true);
        row("FRD", "   20.500\t -3.25\t 90\r\n 1000.500\t 80.0\t -45\r\n", true);
        row("Klippel",
            "\"CEA2034\"\t\t\t\n\"Frequency [Hz]\"\t\"Level [dB]\"\t\"Frequency [Hz]\"\t\"Level "
            "[dB]\"\n20.5\t-3.25\t20.5\t1\n1,000.5\t80\t1,000.5\t2\n",
            false);
        row("commas", "frequency,raw,error\n20.5,-3.25,1\n1000.5,80,2", false);
        row("comma and space", "20,5, -3,25, 90\n1000,5, 80,0, -45\n", true);
        row("spreadsheet", "Freq;dB;Phase;;\r\n20,5;-3,25;90;;\r\n;;;;\r\n1.000,5;80;-45;;\r\n", true);
        row("three decimals", "20,500\t-3,250\n1000,500\t80,000\n", false);
        row("quoted", "\"20,5\",\"-3,25\"\n\"1 000,5\",\"80\"\n", false);
        row("kilohertz", "Frequency (kHz)\tdB\n0.0205\t-3.25\n1.0005\t8e1\n", false);
        row("mark, minus and old line ends",
            "\xEF\xBB\xBF"
            "20.5 \xE2\x88\x92"
            "3.25\r1000.5 +80\r",
            false);
        row("code page", "Hz dB \xB0\n" + plain.toUtf8(), true);
        row("UTF-16", "\xFF\xFE" + utf16, true);
        row("descending, repeated, 0 Hz, footer", "1000.5 79\n1000.5 81\n20.5 -3.25\n0 0\nsaved today\n",
            false);
    }

    static void dialectsGiveTheSameCurve()
    {
        QFETCH(QByteArray, text);
        QFETCH(bool, hasPhase);
        const Scratch scratch;
        const auto table = std::get<Spectrum>(readMeasurement(scratch.with("Küche 音.TXT", text)).data);
        QCOMPARE(table.frequenciesHz.size(), 2U);
        QCOMPARE(table.frequenciesHz[0], 20.5);
        QCOMPARE(table.frequenciesHz[1], 1000.5);
        VERIFY_NEAR(table.levelsDb()[0], -3.25, 1e-12);
        VERIFY_NEAR(table.levelsDb()[1], 80, 1e-12);
        QCOMPARE(table.hasPhase, hasPhase);
        VERIFY_NEAR(std::arg(table.values[1]), hasPhase ? -pi / 4 : 0, 1e-12);
    }

    static void utf16KeepsEveryCharacter()
    {
        QCOMPARE(plainText("\xFF\xFE\xF3\x97\x3C\xD8\xB5\xDF"), "音🎵");
        QCOMPARE(plainText("\xFE\xFF\xDF\xB5\xD8\x3C"), "\uFFFD\uFFFD"); // Halves that make no pair.
    }

    static void badTablesAreNamed_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("cause");
        const auto row = [](const QByteArray& text, const char* cause) {
            QTest::newRow(cause) << text << cause;
        };
        row("", "is empty");
        row("Dear diary,\nno numbers today.\n", "no table");
        row("20 1\n30 nan\n40 1\n", "line 2: \"30 nan\"");
        row("20 1\n30 1\n40 1e999\n", "line 3: \"40 1e999\"");
        row("20 1\n3O 1\n40 1\n", "line 2: \"3O 1\"");
        row("20 1\n30 1\n40 x\n", "line 3: \"40 x\"");
        row("Hz,dB,deg\nn/a,1,0\n30,1,0\n40,1,0\n", "line 2: \"n/a,1,0\"");
        row("20;1;0\n;25;0\n40;1;0\n", "line 2: \";25;0\"");
        row("31. Mai;6,0\n63,0;5,0\n125,0;3,0\n", "line 1: \"31. Mai;6,0\"");
        row("20Hz +6dB\n200 0\n1000 0\n", "line 1: \"20Hz +6dB\"");
        row("20;#N/A\n200;0\n1000;0\n", "line 1: \"20;#N/A\"");
        row("8;;6;;db\n", "holds no table");
        row("Hz,dB\n20,\n25,0\n30,0.5\n", "line 2: \"20,\"");
        row("20;1\n#DIV/0!;1\n40;1\n", "line 2: \"#DIV/0!;1\"");
        row("20 6\n200 0\n~2000 0\n", "line 3: \"~2000 0\"");
        row("Hz  High  Low\n20         80\n200   70   81\n900   75   79\n", "line 2: a cell is empty");
        row("Time (ms)\tLevel (dB)\n0\t-60\n0.0208\t-50\n", "levels in dB over time");
        row("Frequency,Gain,Q\n63,-4,4.2\n120,-6,3\n", "is an equalizer (a table of parametric");
        row("20 1 0\n30 1 0\n40 1", "cut off in line 3");
        row("20 1\n30 1\n25 1\n40 1\n", "line 3: 25 Hz is out of order");
        row("-1 0.1\n0 0.5\n1 0.2\n", "line 1: -1 is no frequency");
        row("20 1\n30 5000\n", "5000 is no level");
        row("0 1\n30 1\n", "fewer than two");
        row("Time(s),Pressure\n0.1,0.5\n0.2,0.1\n", "limits of 8000");
        row("1.000\t80\n2.000\t81\n", "--decimal");
        row("20,5,80,25\n30,5,81,5\n", "some of the commas may mark decimals");
        row("0.02 80\n1 81\n20 70\n", "--frequency-unit");
        row("Hz\tOhm\n20\t8\n30\t9\n", "no column of levels");
        row("Preamp: -3 dB\nFilter 1: ON PK Fc 50 Hz Gain 3 dB Q 1\n", "is an equalizer (parametric filters");
    }

    static void badTablesAreNamed()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, cause);
        const Scratch scratch;
        const QString message = errorOf([&] { readMeasurement(scratch.with("bad.txt", text)); });
        VERIFY_CONTAINS(message, "bad.txt");
        VERIFY_CONTAINS(message, cause);
    }

    static void theColumnsAreWorkedOut_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("curve");
        const auto row = [](const char* name, const QByteArray& text, const char* curve = "") {
            QTest::newRow(name) << text << curve;
        };
        row("an index first", ",Freq,SPL,Phase\n0,20,20,90\n1,200,40,-90\n2,2000,0,0\n");
        row("the phase first", "Hz;Phase;dB\n20;90;20\n200;-90;40\n");
        row("the level first", "SPL\tPhase\tFrequency\n20\t90\t20\n40\t-90\t200\n");
        row("radians", "Freq (Hz)  SPL (dB)  Phase (rad)\n20 20 1.57079633\n200 40 -1.57079633\n");
        row("pascals", "Hz,Pressure [Pa],deg\n20,10,90\n200,100,-90\n");
        row("real and imaginary", "Hz,Real,Imag\n20,0,10\n200,0,-100\n");
        row("units in a row", "Frequency\tLevel\tAngle\nkHz\tdB\tdeg\n0.02\t20\t90\n0.2\t40\t-90\n");
        row("a title of numbers", "2024 12\nHz dB deg\n20 20 90\n200 40 -90\n");
        row("commas for both", "Hz,dB,deg\n20,0,20,0,90,0\n200,0,40,0,-90,0\n");
        row("a shorter first curve",
            "Left,,,Right,,\nHz,dB,deg,Hz,dB,deg\n30,1,0,20,20,90\n300,1,0,200,40,-90\n,,,250,3,0\n",
            "right");
        row("filled up with other separators", "20\t20\t90;;\n200\t40\t-90;;\n");
        row("each line as one cell", "\"Hz,dB,deg\";\n\"20.0,20,90\";\n\"200.0,40,-90\";\n");
        row("a cell for the star", "*;Freq(Hz);SPL(dB);Phase(degrees)\n20;20;90\n200;40;-90\n");
        row("units in the cells", "20 Hz +20 dB 90\n0.2 kHz 40dB -90\n");
        row("a k for thousands", "20 20 90\n0.2k 40 -90\n");
        row("Windows punctuation", "20;20;90\n200;40;\x96"
                                   "90\n2\x92"
                                   "000;0;0\n");
        row("blanked points", "Hz\tdB\tPhase\tCoherence\n9\t*\t*\t0\n20\t20\t90\t1\n200\t40\t-90\t1\n");
        row("a level named for its polarity", "Hz,Out of phase,deg\n20,20,90\n200,40,-90\n");
        row("radians a second", "f (rad/s),dB,deg\n125.7,20,90\n1256.6370614359173,40,-90\n");
        row("one after another",
            "* Measurement: A\n20 1 0\n900 1 0\n\n* Measurement: B\n20 20 90\n200 40 -90\n", "B");
    }

    static void theColumnsAreWorkedOut()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, curve);
        const Scratch scratch;
        const auto table = std::get<Spectrum>(
            readMeasurementFile(scratch.with("a.csv", text), {.curve = curve.toStdString()})
                .measurement.data);
        VERIFY_NEAR(table.frequenciesHz.at(1), 200, 1e-9);
        VERIFY_AT_MOST(
            std::abs(table.values[0] - Complex(0, 10)) + std::abs(table.values[1] - Complex(0, -100)), 1e-6);
    }

    static void aThirdColumnIsPhaseOnlyIfItIsPhase()
    {
        const Scratch scratch;
        const auto readWith = [&](const QByteArray& heading, const std::function<double(double)>& third,
                                  const ReadOptions& options = {}) {
            QByteArray text = heading;
            for (int i = 1; i < 200; ++i)
                text +=
                    QString("%1 %2 %3\n").arg(100 * i).arg(80 + 9 * std::sin(i / 9.0)).arg(third(i)).toUtf8();
            return readMeasurementFile(scratch.with("a.txt", text), options);
        };
        const auto hasPhase = [](const Reading& reading) {
            return std::get<Spectrum>(reading.measurement.data).hasPhase;
        };
        const auto otherEar = [](double i) { return 78 + 9 * std::sin(i / 9) + std::cos(i); };
        QVERIFY(hasPhase(readWith("", [](double i) { return std::remainder(-25 * i, 360); })));
        QVERIFY(hasPhase(readWith("", [](double i) { return 60 - i / 2; })));
        QVERIFY(!hasPhase(readWith("", otherEar)) && readWith("", otherEar).doubts.size() == 1);
        QVERIFY(hasPhase(readWith("", otherEar, {.thirdColumn = ThirdColumn::Phase})));
        QVERIFY(!hasPhase(readWith("", [](double i) { return 1 - 1 / i; })));
        QVERIFY(!hasPhase(readWith("Hz 0° 30°\n", [](double i) { return -i; })));
        QCOMPARE(readWith("Hz 0° 30°\n", otherEar, {.curve = "30°"}).curve, 1U);
        VERIFY_REFUSED(readWith("Hz Left Right\n", otherEar, {.curve = "sub"}), "1 \"Left\", 2 \"Right\"");
    }

    static void anOptionSettlesWhatIsAmbiguous()
    {
        const Scratch scratch;
        const auto topHzOf = [&](const char* text, const ReadOptions& options) {
            return std::get<Spectrum>(
                       readMeasurementFile(scratch.with("a.txt", text), options).measurement.data)
                .range()
                .highHz;
        };
        QCOMPARE(topHzOf("1.000\t80\n2.000\t81\n", {.decimalMark = ','}), 2000.0);
        QCOMPARE(topHzOf("1.000\t80\n2.000\t81\n", {.decimalMark = '.'}), 2.0);
        QCOMPARE(topHzOf("20,5,80,25\n30,5,81,5\n", {.decimalMark = ','}), 30.5);
        QCOMPARE(topHzOf("0.02 80\n1 81\n20 70\n", {.hertzPerUnit = 1000}), 20'000.0);
    }

    static void aDiracTargetIsItsBreakpoints()
    {
        const Scratch scratch;
        const Reading dirac = readCurveFile(scratch.with(
            "a.targetcurve", "NAME\r\n5 1\r\nDEVICENAME\r\nLeft\r\nBREAKPOINTS\r\n0 4\r\n200 0\r\n"
                             "20000 -3,5\r\nLOWLIMITHZ\r\n25\r\nHIGHLIMITHZ\r\n500\r\n"));
        const auto& curve = std::get<Spectrum>(dirac.measurement.data);
        QCOMPARE(curve.frequenciesHz, (std::vector<double>{10, 200, 20'000}));
        VERIFY_NEAR(curve.levelsDb()[2], -3.5, 1e-12);
        QVERIFY(dirac.curtains == (Band{25, 500}));
    }

    static void theSensitivityLineOfACalibrationIsNoRow()
    {
        const Scratch scratch;
        for (const char* header : {"\"Sens Factor =-.86dB, SERNO: 7000001\"\n", "*1000Hz\t-41.1\n\t\n"})
            QCOMPARE(readCalibration(scratch.with("mic.txt", header + QByteArray("10.054\t-3.5\n20000\t1\n")))
                         .response.range(),
                     (Band{10.054, 20'000}));
        VERIFY_REFUSED(readCalibration(scratch.with("speaker.txt", "20 75\n200 80\n")),
                       "no microphone calibration");
    }

    static void ourOwnCsvReadsBack()
    {
        const Scratch scratch;
        for (const Spectrum& written :
             {Spectrum{{20, 30}, {{0, 2}, -0.5}, true}, Spectrum{{20, 30}, {2, 0.5}, false}}) {
            const auto path = scratch.with("response.csv", responseCsv(written).c_str());
            const auto read = std::get<Spectrum>(readCurveFile(path).measurement.data);
            QCOMPARE(read.hasPhase, written.hasPhase);
            VERIFY_AT_MOST(std::abs(read.values[0] - written.values[0]) +
                               std::abs(read.values[1] - written.values[1]),
                           1e-6);
        }
    }
};

POLEWRIGHT_TEST(TableTest)

} // namespace polewright::test

#include "table_test.moc"
