#include "core/io/measurement/measurement_file.h"
#include "core/io/project/project_file.h"
#include "core/measure/quality/distortion.h"
#include "tests/app/checks.h"
#include "tests/app/program.h"

namespace polewright::test {
namespace {

QString textOfPdf(const Scratch& scratch, const QString& file)
{
    const QString text = runProgram(scratch, {"pdftotext", "-layout", file, "-"}).output;
    return text.simplified().normalized(QString::NormalizationForm_KC); // Without ligatures.
}

} // namespace

class AnalyzeTest : public QObject {
    Q_OBJECT

private slots:
    static void theRoomsFiguresComeAsTextAndAsJson()
    {
        const Scratch scratch;
        Signal response{std::vector<double>(96'000), 48'000};
        addDecayingSine(response, 480, 63, 0.9);
        addDecayingSine(response, 480, 1000, 0.5);
        for (double& sample : response.samples)
            sample /= 4;
        writeImpulseResponse(scratch.path("room.wav"), response);
        const QJsonDocument json = runCli(scratch, "analyze room.wav --json").json();
        QCOMPARE(json["bands"][5]["centre_hz"].toDouble(), 1000);
        VERIFY_NEAR(json["bands"][5]["t30_s"].toDouble(), 0.5, 0.01);
        QVERIFY(json["bands"][9]["t30_s"].isNull());
        VERIFY_NEAR(json["modes"][0]["frequency_hz"].toDouble(), 63, 0.1);
        const Finished text = runCli(scratch, "analyze room.wav --bands third --plot room.svg");
        VERIFY_CONTAINS(QString(text.output).simplified(), "1000 0.50 0.50 0.50");
        VERIFY_CONTAINS(QString(scratch.read("room.svg")), "T30");
        QCOMPARE(runCli(scratch, "analyze room.wav --bands fifth").exitCode, 2);
        QCOMPARE(runCli(scratch, "analyze room.wav --crossover 80").exitCode, 2);
    }

    static void everyViewIsPrintedOrSaysWhyNot()
    {
        const Scratch scratch;
        VERIFY_SUCCEEDS(
            runCli(scratch, "measure --output demo --input demo --length 1 --wake 0 --out room.wav"));
        scratch.write("flat.frd", "20 70\n1000 73\n20000 70\n");
        const QString refusal = runCli(scratch, "analyze room.wav --show nothing").errors;
        const QStringList views = refusal.section("one of: ", 1).section('.', 0, 0).split(", ");
        QCOMPARE(views.size(), 15);
        for (const QString& view : views) {
            const Finished shown = runCli(scratch, "analyze room.wav --show " + view);
            VERIFY_SUCCEEDS(shown);
            QVERIFY2(shown.output.count('\n') > 9 && !shown.output.contains("nan"), qPrintable(view));
            const Finished table = runCli(scratch, "analyze flat.frd --json --show " + view);
            QVERIFY2(view == "level" || view == "minimum-phase"
                         ? table.json()["curves"][0]["y"].isArray()
                         : table.exitCode == 1 && table.errors.contains("flat.frd"),
                     qPrintable(view));
        }
    }

    static void harmonicsBeyondOursAreLeftOut()
    {
        const Scratch scratch;
        Measurement measurement{"many", noisyRoom(1)};
        measurement.take.quality.bands.push_back({.centreHz = 1000, .noiseDbfs = -90, .snrDb = 60});
        measurement.take.quality.distortion.push_back({1000, std::vector(40, 0.001), 0.01, 0.0001});
        writeImpulseResponses(scratch.path("many.wav"), std::array{measurement});
        const Finished shown = runCli(scratch, "analyze many.wav --show distortion --json");
        VERIFY_SUCCEEDS(shown);
        const QJsonArray curves = shown.json()["curves"].toArray();
        QCOMPARE(curves.size(), 1 + highestHarmonic); // With the noise floor and the total.
        VERIFY_NEAR(numberIn(curves.last()["y"][0]), 0.1, 1e-9);
    }

    static void aLateInvertedSubwooferIsFoundInFilesAndInAProject()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("mains.wav"), crossedOver(false, 0, 0.5));
        writeImpulseResponse(scratch.path("sub.wav"), crossedOver(true, 4.3, -0.5));
        const QJsonDocument json = runCli(scratch, "analyze mains.wav --subwoofer sub.wav --json").json();
        VERIFY_NEAR(json["subwoofer_delay_ms"].toDouble(), -4.3, 0.1);
        QVERIFY(json["invert"].toBool());
        VERIFY_SUCCEEDS(runCli(
            scratch, "project --speaker Left mains.wav --speaker Bass sub.wav --no-design --out a.pwproj"));
        const QString advice = runCli(scratch, "analyze a.pwproj --loudspeaker Left --subwoofer Bass").output;
        VERIFY_CONTAINS(advice, "Delay the mains by 4.30 ms");
    }

    static void theReportHoldsEveryPartAndNamesStayText()
    {
        const Scratch scratch;
        const QString demo = " --output demo --input demo --length 1 --wake 0 ";
        scratch.write("mic.txt", "10 0\n20000 0.1\n");
        VERIFY_SUCCEEDS(runCli(scratch, "measure" + demo + "--calibration mic.txt --out room.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "project --sections 5 --out a.pwproj --speaker <b>Left</b> room.wav",
                               {"--notes", "<img src=x> &amp; <i>sofa</i>"}));
        VERIFY_SUCCEEDS(
            runCli(scratch, "verify a.pwproj room.wav" + demo + "--no-level-check --out after.wav"));
        VERIFY_SUCCEEDS(runCli(scratch, "report a.pwproj --verification after.wav --out a.pdf"));
        QCOMPARE(runCli(scratch, "report a.pwproj --out a.txt").exitCode, 2);
        QCOMPARE(runCli(scratch, "report a.pwproj --language xx --out b.pdf").exitCode, 2);

        NEEDS_LINUX_FOR("pdftotext");
        const QString text = textOfPdf(scratch, "a.pdf");
        const double a2 =
            openProject(scratch.path("a.pwproj")).project.design->front().filter.sections.at(2).poles.a2;
        for (const QString& part :
             QStringList{"Set-up", "<img src=x> &amp; <i>sofa</i>", "<b>Left</b>", "mic.txt",
                         "Played at -20 dBFS", "T30", "Target", "Ripple density", "What was wrong",
                         QString::number(a2, 'g', QLocale::FloatingPointShortest), "As predicted",
                         "simulated", "Frequency (Hz)", "Page 1 of"})
            VERIFY_CONTAINS(text, part);

        VERIFY_SUCCEEDS(runCli(scratch, "report a.pwproj --language de --out de.pdf"));
        VERIFY_CONTAINS(textOfPdf(scratch, "de.pdf"), "Koeffizienten");
    }
};

POLEWRIGHT_TEST(AnalyzeTest)

} // namespace polewright::test

#include "analyze_test.moc"
