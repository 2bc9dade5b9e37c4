#include "core/io/exports.h"
#include "core/io/measurement_file.h"
#include "tests/support/fixtures.h"
#include "tests/ui/shown_window.h"
#include "ui/equalize/equalize_page.h"
#include "ui/equalize/method_table.h"
#include "ui/inspect/inspect_page.h"
#include "ui/plot/view.h"
#include "ui/target/target_page.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSpinBox>

namespace polewright::test {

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

        window.type<TargetPage>("band", "20:30000");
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
};

POLEWRIGHT_TEST(MainWindowTest)

} // namespace polewright::test

#include "main_window_test.moc"
