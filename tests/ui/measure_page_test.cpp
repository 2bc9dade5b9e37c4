#include "audio/take/measure_options.h"
#include "core/io/measurement/measurement_file.h"
#include "core/io/measurement/programme_file.h"
#include "tests/ui/shown_window.h"
#include "ui/inspect/inspect_page.h"
#include "ui/measure/calibration_form.h"
#include "ui/measure/measure_page.h"
#include "ui/measure/position_step.h"
#include "ui/measure/sweep_file_panel.h"
#include "ui/plot/view.h"
#include "ui/widgets/level_meter.h"

#include <QPushButton>
#include <QSettings>
#include <QTabBar>

namespace polewright::test {
namespace {

QString settingsFile()
{
    return QSettings(QSettings::IniFormat, QSettings::UserScope, "Polewright", "Polewright").fileName();
}

class MeasuringWindow : public ShownWindow {
public:
    MeasuringWindow() { click("welcome-measure"); }

    void set(const char* option, const QString& text) { type<MeasurePage>(option, text); }
    void goToPositions() { findChild<QTabBar*>("measure-steps")->setCurrentIndex(2); }
    [[nodiscard]] const Measurement& take(std::size_t loudspeaker, std::size_t position) const
    {
        return *document().measuredOutputs().at(loudspeaker).measurements.at(position);
    }
};

} // namespace

class MeasurePageTest : public QObject {
    Q_OBJECT

private slots:
    /// The demo room, whatever else the machine has.
    static void init()
    {
        QSettings stored(settingsFile(), QSettings::IniFormat);
        stored.clear();
        for (const char* device : {"measure/output", "measure/input"})
            stored.setValue(device, "Simulated: Demo room (simulated)");
        stored.setValue("measure/length", "1");
        stored.setValue("measure/wake", "0");
    }

    static void aBeginnerIsLedFromTheDevicesToTheSecondPosition()
    {
        const Scratch scratch;
        scratch.write("mic.txt", "10 6\n20000 6\n");
        MeasuringWindow window;
        QVERIFY(window.press("Next: the level") && window.press("Check the level"));
        const auto& meter = dynamic_cast<LevelMeter&>(*window.findChild<QWidget*>("meter"));
        QTRY_VERIFY_WITH_TIMEOUT(!meter.readings().empty() && meter.readings().front().levelDbfs > -50,
                                 patienceMs);
        QVERIFY(window.awaitNotice("The level is good") && window.press("Next: the positions"));
        window.findChild<QLineEdit*>("notes")->setText("sofa");
        QVERIFY(window.press("Measure position 1") &&
                window.awaitNotice("Right (simulated), Position 1: Good."));
        QCOMPARE(window.take(0, 0).take.notes, "sofa");
        const double peak = peakValue(window.take(0, 0).impulseResponse()->samples);

        window.findChild<CalibrationForm*>()->loadMicrophones({scratch.name("mic.txt")});
        QVERIFY(window.press("Retake position 1") && window.press("Measure position 2") &&
                window.press("Done: inspect"));
        QCOMPARE(window.document().measuredOutputs().at(1).measurements.size(), 2U);
        VERIFY_NEAR(gainToDb(peak / peakValue(window.take(0, 0).impulseResponse()->samples)), 6, 0.01);

        const auto* plot = window.findChild<InspectPage*>()->findChild<PlotView*>();
        QVERIFY(window.clickTab("inspect-tabs", "Quality"));
        window.findChild<QComboBox*>("view")->setCurrentText("Distortion (THD)");
        QTRY_COMPARE_WITH_TIMEOUT(plot->scene().curves.size(), 6U, patienceMs);
        window.findChild<QComboBox*>("view")->setCurrentText("Noise floor (SNR)");
        QTRY_COMPARE_WITH_TIMEOUT(plot->scene().curves.size(), 2U, patienceMs);
        QCOMPARE(plot->scene().y.unit, "dB");
        VERIFY_CONTAINS(window.findChild<QLabel*>("take-details")->text(), "Played at -20 dBFS");
    }

    static void aStoppedOrDoubtfulTakeOffersARetake()
    {
        MeasuringWindow window;
        window.set("output-channel", "1");
        QVERIFY(window.press("Next: the level"));
        window.set("band", "2000");
        window.goToPositions();
        QVERIFY(window.press("Measure position 1") && window.awaitNotice("was not accepted"));
        window.set("band", "full");
        window.set("countdown", "600");
        QVERIFY(window.press("Measure position 1") && window.press("Stop") && window.awaitNotice("Stopped"));
        QVERIFY(window.document().measuredOutputs().empty());
        window.set("countdown", "0");
        window.set("level", "-1");
        QVERIFY(window.press("Retake position 1") && window.awaitNotice("Doubtful") &&
                window.awaitNotice("The input clips"));
        window.set("level", "-20");
        QVERIFY(window.press("Retake position 1") && window.awaitNotice("Good."));
        QVERIFY(window.document().current()->measurements.size() == 1 &&
                window.take(0, 0).take.warnings.empty());
    }

    static void theAnalysersAverageIsKeptInDbSpl()
    {
        MeasuringWindow window;
        window.set("output-channel", "2");
        window.set("sensitivity", "-20");
        window.goToPositions();
        window.findChild<QComboBox*>("signal")->setCurrentText("Pink noise");
        QVERIFY(window.press("Measure position 1") && window.press("Keep the average") &&
                window.awaitComparison());
        QVERIFY(window.take(0, 0).impulseResponse() == nullptr &&
                window.comparison().prepared()->measured.isInDbSpl);
        QTRY_COMPARE_WITH_TIMEOUT(window.findChild<MeasurePage*>()->findChild<PlotView*>()->scene().y.unit,
                                  "dB SPL", patienceMs);
    }

    static void aSavedFileIsRecordedElsewhere()
    {
        QSettings(settingsFile(), QSettings::IniFormat).setValue("measure/played-elsewhere", true);
        const Scratch scratch;
        MeasuringWindow window;
        window.goToPositions();
        auto* step = window.findChild<PositionStep*>();
        step->findChild<SweepFilePanel*>()->saveSweepFile(scratch.name("sweep.wav"));
        QTRY_VERIFY_WITH_TIMEOUT(!step->lacksSweepFile(), patienceMs);
        std::vector<Signal> played = readSounds(scratch.path("sweep.wav"), {1, 2});
        std::ranges::transform(played[0].samples, played[1].samples, played[0].samples.begin(),
                               [](double left, double right) { return left + right / 2; });
        writeImpulseResponse(scratch.path("heard.wav"), played[0]);
        step->openRecording(scratch.name("heard.wav"));
        QVERIFY(window.awaitNotice("Right, Position 1: Good."));
        VERIFY_NEAR(std::abs(fourierAt(*window.take(1, 0).impulseResponse(), 1000)), 0.5, 0.001);
    }

    static void settingsOfVersionOneOpenAndAMissingDeviceIsNotReplaced()
    {
        QFile::remove(settingsFile());
        QVERIFY(QFile::copy(sourceFile("tests/samples/settings-v1.ini"), settingsFile()));
        {
            MeasuringWindow window;
            QVERIFY(window.awaitNotice("not connected"));
            VERIFY_CONTAINS(window.findChild<QComboBox*>("input")->currentText(), "Umik-1");
            QVERIFY(!window.findChild<QWidget*>("measure-button-0")->isEnabled());
            window.set("repeats", "3");
        }
        const MeasureSetup setup;
        QStringList values;
        for (const MeasureOption& option : measureOptions())
            values << option.format(setup.settings()).c_str();
        QCOMPARE(values.join(' '), "2,1 subwoofer -30 44100 10 3 1 6 4 2 off separate 15");
    }

    static void anotherOutputStartsQuietly()
    {
        MeasureSetup setup;
        MeasureSettings settings = setup.settings();
        settings.programme.sweep.levelDbfs = -3;
        setup.setSettings(settings);
        QCOMPARE(setup.settings().programme.sweep.levelDbfs, -3.0);
        settings.outputDevice = "ALSA: Headphones";
        setup.setSettings(settings);
        QCOMPARE(setup.settings().programme.sweep.levelDbfs, -20.0);
    }
};

POLEWRIGHT_TEST(MeasurePageTest)

} // namespace polewright::test

#include "measure_page_test.moc"
