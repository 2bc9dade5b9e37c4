#include "core/design/system/templates.h"
#include "tests/ui/shown_window.h"
#include "ui/measure/measure_page.h"

#include <QSettings>
#include <QTreeWidget>

namespace polewright::test {
namespace {

class SystemWindow : public ShownWindow {
public:
    explicit SystemWindow(const QString& system)
    {
        resize(1280, 800);
        edited().setSystem(systemTemplateNamed(system.toStdString()).make());
        showStep(Step::Measure);
    }

    [[nodiscard]] Document& edited() { return const_cast<Document&>(document()); }

    [[nodiscard]] bool awaitTakes(std::size_t count) const
    {
        return QTest::qWaitFor([&] { return document().system().measurementCount() >= count; }, patienceMs);
    }
};

} // namespace

class GuidedRunTest : public QObject {
    Q_OBJECT

private slots:
    /// The demo room, whatever else the machine has.
    static void init()
    {
        forgetUnsavedWork();
        QSettings stored(QSettings::IniFormat, QSettings::UserScope, "Polewright", "Polewright");
        stored.clear();
        for (const char* device : {"measure/output", "measure/input"})
            stored.setValue(device, "Simulated: Demo room (simulated)");
        stored.setValue("measure/length", "1");
        stored.setValue("measure/wake", "0");
        stored.setValue("measure/decay", "1.5");
    }

    static void cleanup()
    {
        QSettings(QSettings::IniFormat, QSettings::UserScope, "Polewright", "Polewright").clear();
    }

    static void aSystemIsMeasuredDesignedAndVerified_data()
    {
        QTest::addColumn<QString>("system");
        QTest::addColumn<QStringList>("inputs");
        QTest::newRow("2.2") << "2.2" << QStringList{"Each in turn"};
        QTest::newRow("5.1") << "5.1" << QStringList{"LFE", "BR"};
    }

    static void aSystemIsMeasuredDesignedAndVerified()
    {
        QFETCH(QString, system);
        QFETCH(QStringList, inputs);
        SystemWindow window(system);
        Document& document = window.edited();
        QVERIFY(window.press("Next: the level") && window.clickTab("measure-steps", "3  Positions"));
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(document.system().outputs.size()));
        for (std::size_t output = 0; output < document.system().outputs.size(); ++output) {
            document.setCurrent(output);
            document.adoptMethod("warped");
        }
        window.showStep(MainWindow::Step::Listen);
        QVERIFY(window.clickTab("listen-tabs", "Verify"));
        for (const QString& input : inputs) {
            window.findChild<QComboBox*>("verify-input")->setCurrentText(input);
            QVERIFY(window.press("Measure through the equalizer"));
        }
        QTRY_COMPARE_WITH_TIMEOUT(document.verifications().size(), 2U, patienceMs);
        for (const KeptVerification& kept : document.verifications()) {
            qInfo("%s: %.3f dB", kept.loudspeaker.c_str(), kept.result.fromPredictionDb);
            VERIFY_AT_MOST(kept.result.fromPredictionDb, 0.1);
            QVERIFY(kept.result.fromBeforeDb > 0.5);
        }
        VERIFY_CONTAINS(window.notices(), "As predicted");
        QVERIFY(!window.notices().contains("earlier design"));
    }

    static void aStoppedRunGoesOnWithEachOutputsOwnSweep()
    {
        SystemWindow window("2.1");
        const System& system = window.document().system();
        QVERIFY(window.press("Next: the level"));
        VERIFY_CONTAINS(window.findChild<MeasurePage*>()->findChild<QComboBox*>("output")->currentText(),
                        "2.2");
        auto* list = window.findChild<QTreeWidget*>("output-sweeps");
        list->setCurrentItem(list->topLevelItem(2));
        window.type<MeasurePage>("own-level", "-27");
        window.type<MeasurePage>("own-band", "15:400");
        QVERIFY(window.press("Check the level") && window.awaitNotice("Subwoofer: The level is good"));
        QVERIFY(window.press("Next: the positions") && window.press("Add a seat"));
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(1) && window.press("Stop"));
        const auto first = system.outputs[0].measurements.at(0);
        QVERIFY(window.press("Measure at Seat 1") && window.awaitTakes(3));
        QCOMPARE(system.outputs[0].measurements.at(0), first);
        QVERIFY(window.press("Measure at Seat 2") && window.awaitTakes(4));
        QCOMPARE(system.outputs[0].measurements.at(1)->take.inputChannel, 2);
        const TakeInfo& take = system.outputs[2].measurements.at(0)->take;
        QCOMPARE(take.levelDbfs, -27.0);
        VERIFY_NEAR(take.band.value_or(Band()).highHz, 400, 5);
    }

    static void aTweetersBandCannotBeTypedBelowItsSafeBand()
    {
        SystemWindow window("two-way");
        QVERIFY(window.press("Next: the level"));
        auto* list = window.findChild<QTreeWidget*>("output-sweeps");
        list->setCurrentItem(list->topLevelItem(1));
        window.type<MeasurePage>("own-band", "20:20000");
        QVERIFY(window.awaitNotice("safe only from 1000 Hz"));
        QVERIFY(!window.document().system().outputs[1].sweepBand);
    }
};

POLEWRIGHT_TEST(GuidedRunTest)

} // namespace polewright::test

#include "guided_run_test.moc"
