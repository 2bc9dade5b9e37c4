#include "core/io/measurement/measurement_file.h"
#include "core/measure/demo_room.h"
#include "tests/support/java_writer.h"
#include "tests/ui/shown_window.h"
#include "ui/figures/overlay.h"
#include "ui/figures/response_scenes.h"
#include "ui/plot/handles.h"
#include "ui/plot/legend.h"
#include "ui/plot/view.h"
#include "ui/workbench/impedance_panel.h"
#include "ui/workbench/level_series_panel.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QTreeWidget>

namespace polewright::test {
namespace {

QTreeWidgetItem* curveNamed(const ShownWindow& window, const QString& name)
{
    return window.findChild<QTreeWidget*>("curves")
        ->findItems(name, Qt::MatchExactly | Qt::MatchRecursive)
        .value(0);
}

const PlotScene& overlayIn(const ShownWindow& window)
{
    return window.findChild<QWidget*>("workbench-plot")->findChild<PlotView*>()->scene();
}

/// NaN until it is drawn.
double overlaidDb(const ShownWindow& window, const QString& name, double hz)
{
    const auto found = std::ranges::find_if(overlayIn(window).curves,
                                            [&](const PlotCurve& own) { return own.name.startsWith(name); });
    return found != overlayIn(window).curves.end() ? valueAt(found->points, hz).value_or(NAN) : NAN;
}

void answerNextQuestion(const QString& button, QString* question)
{
    QTimer::singleShot(0, [button, question] {
        auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        *question = box->text();
        for (QAbstractButton* own : box->buttons()) {
            if (own->text().remove('&') == button)
                own->click();
        }
    });
}

/// On the workbench: an impulse with an echo, and half of that impulse alone.
bool openTwoTakes(ShownWindow& window, const Scratch& scratch)
{
    for (const auto& [name, echo] : {std::pair("a.wav", 0.5), {"b.wav", 0}}) {
        Measurement take{.data = ImpulseResponse{std::vector<double>(9600), 48'000},
                         .take = {.timing = TimingReference::Loopback}};
        std::get<Signal>(take.data).samples[48] = 0.5 + echo;
        std::get<Signal>(take.data).samples[48 + 480] = echo;
        writeImpulseResponses(scratch.path(name), {&take, 1});
    }
    window.findChild<QAction*>("workbench-0")->trigger();
    window.openFiles({scratch.name("a.wav"), scratch.name("b.wav")});
    return QTest::qWaitFor([&] { return overlayIn(window).curves.size() == 2; }, patienceMs);
}

bool chooseDemoDevices(ShownWindow& window)
{
    return window.press("Measure my speakers") && window.awaitNotice("simulated demo room");
}

} // namespace

class WorkbenchPageTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { forgetUnsavedWork(); }

    static void aResultFollowsADraggedGateAndItsSourceIsNotLostUnasked()
    {
        const Scratch scratch;
        ShownWindow window;
        window.resize(1280, 800);
        QVERIFY(openTwoTakes(window, scratch));
        curveNamed(window, "a.wav")->setSelected(true);
        curveNamed(window, "b.wav")->setSelected(true);
        QVERIFY(window.press("Calculate…") && window.choose("operation", "Difference, A − B") &&
                window.press("Calculate"));
        const QString result = "a.wav − b.wav";
        // At 200 Hz the echo is in phase.
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(overlaidDb(window, result, 200)) < 0.2, patienceMs);

        window.findChild<QTreeWidget*>("curves")->setCurrentItem(curveNamed(window, "a.wav"));
        QVERIFY(window.choose("overlay-view", "Impulse and gates"));
        auto* gates = window.findChild<PlotHandles*>("overlay-gates");
        QTRY_COMPARE_WITH_TIMEOUT(gates->points().size(), 2, patienceMs);
        auto* view = window.findChild<QWidget*>("workbench-plot")->findChild<PlotView*>();
        const QPoint to = view->pixelOf({6, 0}).toPoint();
        QTest::mousePress(view, Qt::LeftButton, {}, gates->pixelOf(1).toPoint());
        dragMouse(view, to);
        QTest::mouseRelease(view, Qt::LeftButton, {}, to);
        QVERIFY(window.choose("overlay-view", "Frequency response (SPL)"));
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(overlaidDb(window, result, 200) + 6.02) < 0.02, patienceMs);
        VERIFY_CONTAINS(overlayIn(window).curves.front().name, "gated to");
        QCOMPARE(overlayIn(window).curves.at(1).name, "b.wav");
        VERIFY_CONTAINS(overlayIn(window).note, "of their own: gated to 500 ms");
        QVERIFY(!overlayIn(window).bands.empty());

        QString question;
        answerNextQuestion("Cancel", &question);
        QVERIFY(window.press("Remove"));
        VERIFY_CONTAINS(question, result);
        QCOMPARE(window.document().workbench().items.size(), 3U);
        answerNextQuestion("Remove", &question);
        QVERIFY(window.press("Remove"));
        QVERIFY(window.document().workbench().items.size() == 2 &&
                !window.document().workbench().items.back().recipe);
        window.pressKeys(QKeySequence::Undo);
        QVERIFY(window.document().workbench().items.size() == 3 &&
                window.document().workbench().items.back().recipe);
        window.pressKeys(QKeySequence::Undo);
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(overlaidDb(window, result, 200)) < 0.2, patienceMs);
        window.store().forgetChanges();
    }

    static void namesNotesAndOffsetsAreKeptAndTheCursorsReadThem()
    {
        const Scratch scratch;
        {
            ShownWindow window;
            QVERIFY(openTwoTakes(window, scratch));
            window.findChild<QTreeWidget*>("curves")->setCurrentItem(curveNamed(window, "b.wav"));
            auto* notes = window.seen<QPlainTextEdit>("curve-notes");
            notes->setFocus();
            QTest::keyClicks(notes, "grille off");
            auto* name = window.seen<QLineEdit>("curve-name");
            name->setFocus();
            name->selectAll();
            QTest::keyClicks(name, "Half");
            QTest::keyClick(name, Qt::Key_Return);
            window.seen<QDoubleSpinBox>("curve-offset")->setValue(10);
            curveNamed(window, "a.wav")->setCheckState(0, Qt::Unchecked);
            QVERIFY(window.saveAs(scratch.name("bench.pwproj")));
        }
        ShownWindow window;
        window.openFiles({scratch.name("bench.pwproj")});
        QTRY_COMPARE_WITH_TIMEOUT(overlayIn(window).curves.size(), 1U, patienceMs);
        QCOMPARE(overlayIn(window).curves.front().name, "Half (+10.0 dB)");
        QCOMPARE(window.document().workbench().items.back().measurement->take.notes, "grille off");
        window.findChild<QCheckBox*>("show-cursors")->setChecked(true);
        QCOMPARE(window.seen<QTreeWidget>("cursor-values")->topLevelItem(0)->text(1), "3.98");
    }

    static void everyMeasurementOfRewsFileOpens()
    {
        using namespace java;
        const Scratch scratch;
        std::string bytes;
        for (const char* name : {"Sofa", "Chair"})
            bytes += object({}, "roomeqwizard.MeasData",
                            {text("shortDesc", name), number("startFreq", 20), number("freqStep", 5000),
                             floats("splValues", {70, 75, 80})})
                         .bytes;
        scratch.write("a.mdat", QByteArray::fromStdString(streamOf(bytes)));
        ShownWindow window;
        window.findChild<QAction*>("workbench-0")->trigger();
        window.openFiles({scratch.name("a.mdat")});
        QTRY_COMPARE_WITH_TIMEOUT(overlayIn(window).curves.size(), 2U, patienceMs);
        QCOMPARE(overlayIn(window).curves.back().name, "Chair");
        window.store().forgetChanges();
    }

    static void thirtyNamesCanBeToldApartInTheLegend()
    {
        PlotScene scene = emptyLevelScene();
        for (int i = 0; i < 30; ++i)
            scene.curves.push_back({QString("Front left, Position %1").arg(i + 1)});
        PlotLegend legend;
        legend.resize(620, 300);
        legend.setScene(scene);
        for (const QAbstractButton* entry : legend.findChildren<QAbstractButton*>())
            QVERIFY(entry->width() >= legend.fontMetrics().horizontalAdvance(entry->accessibleName()) + 26 &&
                    entry->geometry().right() < 620);
    }

    static void spaceKeepsTheLiveTrace()
    {
        ShownWindow window;
        QVERIFY(chooseDemoDevices(window));
        window.findChild<QAction*>("workbench-1")->trigger();
        QVERIFY(window.press("Adaptive Kautz filter") && window.press("Start"));
        auto* view = window.findChild<QWidget*>("live-level")->findChild<PlotView*>();
        QTRY_VERIFY_WITH_TIMEOUT(view->scene().curves.size() == 3 &&
                                     window.findChild<QLabel*>("live-status")->text().startsWith("Delay"),
                                 patienceMs);
        window.pressKeys(Qt::Key_Space);
        QVERIFY(window.awaitNotice("Trace 1 is kept") && window.press("Stop"));
        const Measurement& trace = *window.document().workbench().items.at(0).measurement;
        VERIFY_AT_MOST(largestDifferenceDb(*trace.impulseResponse(), demo_room::impulseResponse(0, 0, 48'000),
                                           {50, 15'000}, 6),
                       0.3);
        window.store().forgetChanges();
    }

    static void theDemoDriversVasIsMeasured()
    {
        ShownWindow window;
        QVERIFY(chooseDemoDevices(window));
        window.findChild<QAction*>("workbench-2")->trigger();
        QVERIFY(window.press("Measure the impedance") && window.awaitNotice("Impedance 1 is kept"));
        window.type<ImpedancePanel>("driver-channel", "4");
        window.type<ImpedancePanel>("box-volume", "15");
        QVERIFY(window.press("Measure the impedance") && window.awaitNotice("Impedance 2 is kept"));
        const auto* table = window.findChild<QTreeWidget*>("thiele-small");
        QTRY_VERIFY_WITH_TIMEOUT(table->isVisible() && table->headerItem()->text(6) == "Vas", patienceMs);
        QCOMPARE(table->topLevelItem(0)->text(6), "25 l");
        window.store().forgetChanges();
    }

    static void aSeriesOfLevelsStopsAtTheUsersLimit()
    {
        ShownWindow window;
        QVERIFY(chooseDemoDevices(window));
        window.findChild<QAction*>("workbench-3")->trigger();
        window.type<LevelSeriesPanel>("range", "6");
        window.type<LevelSeriesPanel>("max-thd", "0.5");
        QVERIFY(window.press("Start the series") && window.awaitNotice("Stopped at -26 dBFS: the THD"));
        QCOMPARE(window.document().workbench().items.size(), 1U);
        window.store().forgetChanges();
    }
};

POLEWRIGHT_TEST(WorkbenchPageTest)

} // namespace polewright::test

#include "workbench_page_test.moc"
