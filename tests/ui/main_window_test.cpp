#include "core/io/exports.h"
#include "core/io/measurement_file.h"
#include "tests/support/fixtures.h"
#include "ui/equalize/equalize_page.h"
#include "ui/equalize/method_table.h"
#include "ui/inspect/inspect_page.h"
#include "ui/measure/measure_page.h"
#include "ui/plot/view.h"
#include "ui/target/target_page.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace polewright::test {
namespace {

constexpr int patienceMs = 600'000;

class ShownWindow : public MainWindow {
public:
    ShownWindow() { show(); }

    void click(const char* name) { QTest::mouseClick(findChild<QAbstractButton*>(name), Qt::LeftButton); }

    void type(const char* option, const QString& text)
    {
        QLineEdit* field = findChild<QComboBox*>(option)->lineEdit();
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    [[nodiscard]] QString notices() const
    {
        QString text;
        for (const QLabel* notice : findChildren<QLabel*>("notice"))
            text += notice->isVisible() ? notice->text() : "";
        return text;
    }

    bool awaitComparison()
    {
        return QTest::qWaitFor([this] { return !comparison().isBusy() && !comparison().outcomes().empty(); },
                               patienceMs);
    }

    bool openRoom()
    {
        const Scratch scratch;
        writeImpulseResponse(scratch.path("room.wav"), noisyRoom(1), false);
        openFiles({scratch.name("room.wav")});
        showStep(Step::Equalize);
        return awaitComparison();
    }
};

} // namespace

class MainWindowTest : public QObject {
    Q_OBJECT

private slots:
    static void theDemoRoomLeadsToSavedCoefficients()
    {
        ShownWindow window;
        window.click("welcome-demo");
        QVERIFY(window.awaitComparison());
        const PlotScene& first = window.findChild<PlotView*>(methods().front().name)->scene();
        for (const Method& method : methods()) {
            const auto* view = window.findChild<PlotView*>(method.name);
            QVERIFY(view->isVisible());
            QCOMPARE(view->scene().curves.size(), 3U);
            QCOMPARE(view->scene().markers.at(0).points.size(), 20);
            QCOMPARE(view->scene().y.lowest, first.y.lowest);
        }
        QTest::mouseClick(window.findChild<PlotView*>("ripple"), Qt::LeftButton);
        QCOMPARE(window.document().settings().method, "ripple");
        QVERIFY(!window.comparison().isBusy());
        VERIFY_CONTAINS(window.findChild<QLabel*>("summary")->text(), "simulated");

        const Scratch scratch;
        window.findChild<EqualizePage*>()->save(scratch.name("eq.csv"));
        window.findChild<EqualizePage*>()->save(scratch.name("eq.json"));
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("Saved eq.json"), patienceMs);
        const std::vector<FilterChannel> channels = readFilterFile(scratch.path("eq.json"));
        QCOMPARE(channels.size(), 2U);
        const auto& shown = window.comparison().outcomes().at(2).equalizer;
        QVERIFY(shown && channels[0].filter == shown->filter);
        QCOMPARE(scratch.read("eq.csv").count('\n'), 1 + 2 * 21);
    }

    static void theTableSortsAndAdoptsAndTheOverlayShowsAll()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        auto* table = window.findChild<EqualizePage*>()->findChild<QTreeWidget*>();
        table->sortByColumn(1, Qt::DescendingOrder);
        table->sortByColumn(1, Qt::AscendingOrder);
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualItemRect(table->topLevelItem(5)).center());
        QVERIFY(window.document().settings().method !=
                mostAccurate(window.comparison().outcomes())->method->name);
        QTest::keyClick(table, Qt::Key_Home);
        QCOMPARE(window.document().settings().method,
                 mostAccurate(window.comparison().outcomes())->method->name);

        window.findChild<QAbstractButton*>("overlay")->click();
        const auto* overlay = window.findChild<QWidget*>("overlay-plot")->findChild<PlotView*>();
        QVERIFY(overlay->isVisible());
        QCOMPARE(overlay->scene().curves.size(), methods().size() + 2);
    }

    static void theNewestSettingWinsAndABadOneIsExplained()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        window.type("sections", "500");
        QVERIFY(window.comparison().isBusy());
        window.type("sections", "7");
        QVERIFY(window.awaitComparison());
        QCOMPARE(window.findChild<PlotView*>("custom")->scene().markers.at(0).points.size(), 7);

        window.type("sections", "9999");
        VERIFY_CONTAINS(window.notices(), "from 1 to 512");
        QCOMPARE(window.document().settings().sections, 7);
    }

    static void aFailedMethodShowsBesideTheOthers()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        window.type("splits", "23000");
        QVERIFY(window.awaitComparison());
        QVERIFY(window.findChild<PlotView*>("multiband")->isHidden());
        QVERIFY(window.findChild<PlotView*>("custom")->isVisible());
        QTest::mouseClick(window.findChild<PlotView*>("multiband"), Qt::LeftButton);
        QVERIFY(!window.findChild<QWidget*>("save")->isEnabled());

        window.type("band", "20:30000");
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("Nyquist"), patienceMs);
    }

    static void aBadFileIsNamedAndTheOthersOpen()
    {
        const Scratch scratch;
        scratch.write("good.frd", "20 70\n200 76\n20000 72\n");
        scratch.write("<b>.txt", "words");
        ShownWindow window;
        window.openFiles({scratch.name("<b>.txt"), scratch.name("good.frd")});
        QVERIFY(window.awaitComparison());
        VERIFY_CONTAINS(window.notices(), "<b>.txt holds no table");
        const auto* plot = window.findChild<InspectPage*>()->findChild<PlotView*>();
        QTRY_COMPARE_WITH_TIMEOUT(plot->scene().curves.size(), 1U, patienceMs);
        QVERIFY(plot->isVisible());

        window.findChild<TargetPage*>()->loadCurve(scratch.name("good.frd"));
        QTRY_COMPARE_WITH_TIMEOUT(window.document().settings().target.curveName, "good.frd", patienceMs);
        window.click("remove");
        QVERIFY(window.findChild<QWidget*>("welcome-demo")->isVisible());
    }

    static void aChosenDeviceIsMeasuredWithItsCalibration()
    {
        const Scratch scratch;
        scratch.write("mic.txt", "10 6\n20000 6\n");
        ShownWindow window;
        window.click("welcome-measure");
        const auto* start = window.findChild<QWidget*>("measure");
        QTRY_VERIFY_WITH_TIMEOUT(start->isEnabled(), patienceMs);
        for (const char* device : {"output", "input"})
            window.findChild<QComboBox*>(device)->setCurrentIndex(
                0); // The demo room, whatever else the machine has.
        window.findChild<QSpinBox*>("output-channel")->setValue(2);
        window.click("measure");
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<QWidget*>("level")->isEnabled(), patienceMs);
        window.findChild<MeasurePage*>()->loadCalibration(scratch.name("mic.txt"));
        QTRY_VERIFY_WITH_TIMEOUT(start->isEnabled(), patienceMs);
        window.click("measure");
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("Position 2 of Right (simulated)"), patienceMs);

        const auto& positions = window.document().current()->positions;
        VERIFY_NEAR(gainToDb(peakValue(positions[0]->impulseResponse()->samples) /
                             peakValue(positions[1]->impulseResponse()->samples)),
                    6, 0.01);
    }
};

POLEWRIGHT_TEST(MainWindowTest)

} // namespace polewright::test

#include "main_window_test.moc"
