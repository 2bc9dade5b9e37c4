// The manual's pictures, taken off screen from the real window. `./run screenshots` runs it.
#include "core/design/drivers/angles.h"
#include "core/design/system/templates.h"
#include "core/io/project/project_file.h"
#include "core/measure/demo_room.h"
#include "core/signal/curve.h"
#include "tests/support/drivers.h"
#include "tests/support/lab.h"
#include "tests/support/systems.h"
#include "tests/ui/shown_window.h"
#include "ui/lab/lab_draft.h"
#include "ui/lab/lab_page.h"
#include "ui/language/language.h"
#include "ui/target/shape_form.h"
#include "ui/target/target_page.h"
#include "ui/window/theme.h"

#include <QAction>
#include <QTreeWidget>

namespace polewright::test {
namespace {

/// Waits until two pictures in a row are alike, or for a few seconds where a meter keeps moving.
bool photograph(ShownWindow& window, const QString& name)
{
    QImage picture;
    for (int tries = 0; tries < 4; ++tries) {
        QTest::qWait(1200);
        if (const QImage before = std::exchange(picture, window.grab().toImage()); before == picture)
            break;
    }
    return picture.save(sourceFile("docs/images/" + name + ".png"), "PNG", 0);
}

} // namespace

class TakeScreenshots : public QObject {
    Q_OBJECT

private slots:
    static void init()
    {
        installLanguage("en");
        applyTheme("light");
        forgetUnsavedWork(); // Or the window would offer the last picture's.
    }

    static void measuring()
    {
        ShownWindow window;
        window.resize(1280, 800);
        QVERIFY(window.press("Measure my speakers") && window.awaitNotice("simulated demo room"));
        QVERIFY(window.press("Next: the level") && window.press("Check the level"));
        QVERIFY(window.press("Next: the positions") && window.press("Measure position 1"));
        QVERIFY(window.awaitNotice("Right (simulated), Position 1: Good.") && photograph(window, "measure"));
    }

    static void demoRoom()
    {
        ShownWindow window;
        window.resize(1280, 800);
        QVERIFY(window.press("Try the demo room") && window.awaitComparison());
        QVERIFY(window.clickTab("steps", "Equalize") && photograph(window, "equalize"));
        QVERIFY(window.clickTab("steps", "Inspect") && photograph(window, "level"));
        QVERIFY(window.clickTab("inspect-tabs", "Decay") && photograph(window, "inspect"));
        QVERIFY(window.clickTab("steps", "Listen") && window.press("Play") && photograph(window, "listen"));
        QVERIFY(window.press("Stop"));
        QVERIFY(window.clickTab("steps", "Equalize") && window.clickTab("equalize-tabs", "Move poles"));
        QVERIFY(photograph(window, "poles"));
        QVERIFY(window.clickTab("steps", "Target"));
        auto* shape = window.seen<TargetPage>()->findChild<ShapeForm*>()->findChild<QComboBox*>();
        shape->setCurrentText("House curve");
        emit shape->activated(shape->currentIndex());
        QVERIFY(window.awaitComparison() && photograph(window, "target"));
        QVERIFY(window.clickTab("steps", "Equalize") && window.choose("design-for-device", "WiiM"));
        QVERIFY(window.awaitComparison() && photograph(window, "filters"));
    }

    static void systems()
    {
        const auto open = [](ShownWindow& window, const char* name, demo_room::Layout layout) {
            System system = systemTemplateNamed(name).make();
            for (const Output& output : system.outputs) {
                system.assign(output.id, mapped(std::array{0, 1, 2}, [&](int seat) {
                                  return Measurement{
                                      "",
                                      demo_room::impulseResponseIn(layout, output.channel - 1, seat, 48'000),
                                      true,
                                      {.timing = TimingReference::Loopback}};
                              }));
            }
            const Scratch scratch;
            writeSystem(scratch, system);
            window.resize(1280, 800);
            window.openFiles({scratch.name("system.json")});
            return window.awaitComparison();
        };
        {
            ShownWindow window;
            QVERIFY(open(window, "5.1", demo_room::Layout::FivePointOne) && photograph(window, "system"));
        }
        ShownWindow window;
        QVERIFY(open(window, "2.2", demo_room::Layout::TwoPointTwo) && window.clickTab("steps", "Equalize"));
        QVERIFY(window.clickTab("equalize-tabs", "Whole system"));
        QTRY_VERIFY_WITH_TIMEOUT(window.seen<QComboBox>("sum-input") != nullptr, patienceMs);
        QVERIFY(window.awaitComparison() && photograph(window, "sum"));
        QVERIFY(window.clickTab("system-tabs", "By hand") && photograph(window, "hand"));
    }

    static void drivers()
    {
        ShownWindow window;
        window.resize(1280, 800);
        const_cast<Document&>(window.document())
            .setSystem(GeneratedLoudspeaker::threeWay().measured(
                seatsAtAngles(parseAngles("0:90:15"), parseAngles("-60:60:10"))));
        QVERIFY(window.clickTab("steps", "Equalize") && window.clickTab("equalize-tabs", "Whole system"));
        QTRY_VERIFY_WITH_TIMEOUT(window.seen<QWidget>("output-settings") != nullptr, patienceMs);
        QVERIFY(window.awaitComparison() && window.clickTab("system-tabs", "Crossover") &&
                photograph(window, "crossover"));
        QVERIFY(window.clickTab("system-tabs", "Off axis") && photograph(window, "directivity"));
    }

    static void workbench()
    {
        ShownWindow window;
        window.resize(1280, 800);
        QVERIFY(window.press("Measure my speakers") && window.awaitNotice("simulated demo room"));
        window.findChild<QAction*>("workbench-1")->trigger();
        QVERIFY(window.press("Start"));
        QTest::qWait(2000);
        QVERIFY(photograph(window, "live") && window.press("Stop"));

        Workbench bench;
        const System none;
        Recipe sum{{.timing = SourceTiming::Common}};
        for (const auto& [channel, name] : {std::pair(0, "Left"), {1, "Right"}})
            sum.sources.push_back(bench.add({name, demo_room::impulseResponse(channel, 0, 48'000), true}));
        bench.add(calculated(sum, none, bench), sum, sourcesOf(sum, none, bench));
        const Scratch scratch;
        saveProject({.workbench = bench}, scratch.path("bench.pwproj"));
        window.openFiles({scratch.name("bench.pwproj")});
        window.findChild<QAction*>("workbench-0")->trigger();
        auto* curves = window.findChild<QTreeWidget*>("curves");
        QTRY_VERIFY_WITH_TIMEOUT(curves->topLevelItemCount() > 0, patienceMs);
        curves->setCurrentItem(curves->topLevelItem(0)->child(2));
        window.findChild<QAbstractButton*>("show-cursors")->click();
        QVERIFY(photograph(window, "workbench"));
    }

    static void lab()
    {
        ShownWindow window;
        window.resize(1280, 800);
        window.findChild<QAction*>("lab-mimo")->trigger();
        auto* page = window.seen<LabPage>();
        page->draft().setWork({{{"job", "subwoofers"}, {"output-channels", "3,4"}}, twoSubwoofers()});
        QVERIFY(QTest::qWaitFor([page] { return page->result() != nullptr; }, patienceMs));
        QVERIFY(photograph(window, "lab"));
    }
};

POLEWRIGHT_TEST(TakeScreenshots)

} // namespace polewright::test

#include "take_screenshots.moc"
