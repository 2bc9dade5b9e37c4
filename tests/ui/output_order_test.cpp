#include "core/io/project/project_file.h"
#include "core/signal/curve.h"
#include "tests/support/systems.h"
#include "tests/ui/shown_window.h"

#include <QTreeWidget>

#include <functional>

namespace polewright::test {

class OutputOrderTest : public QObject {
    Q_OBJECT

    static bool openPairWithSubwoofer(ShownWindow& window)
    {
        const Scratch scratch;
        System system = measuredPairWithSubwoofer();
        for (const OutputId id : {1, 3})
            system.output(id).settings.options = {{"method", "warped"}, {"sections", "4"}};
        writeSystem(scratch, system);
        window.openFiles({scratch.name("system.json")});
        return window.awaitComparison() &&
               QTest::qWaitFor([&] { return window.store().designedProject().design != nullptr; },
                               patienceMs);
    }

private slots:
    static void init() { forgetUnsavedWork(); }

    static void aMovedOutputKeepsItsChannelAndItsDesign()
    {
        ShownWindow window;
        QVERIFY(openPairWithSubwoofer(window));
        const Equalization before = window.store().designedProject().design;
        const std::size_t designs = window.document().task().designer->designCount();
        QVERIFY(!window.seen<QWidget>("output-up")->isEnabled());
        window.click("output-down");
        window.click("output-down");
        QVERIFY(!window.seen<QWidget>("output-down")->isEnabled());
        QCOMPARE(window.seen<QLineEdit>("output-name")->text(), "Left");

        const Scratch scratch;
        QVERIFY(window.awaitComparison() && window.saveAs(scratch.name("moved.pwproj")));
        QCOMPARE(window.document().task().designer->designCount(), designs);
        const Project saved = openProject(scratch.path("moved.pwproj")).project;
        QCOMPARE(mapped(saved.system.outputs, std::mem_fn(&Output::channel)), (std::vector{2, 3, 1}));
        QCOMPARE(saved.system.outputs.back().name, "Left");
        const auto wayOf = [](const FilterChannel& own) {
            return std::tuple(own.name, own.output, own.routes, own.filter);
        };
        QVERIFY(saved.design && mapped(*saved.design, wayOf) == mapped(*before, wayOf));
    }

    static void theFormAndTheListShowTheSameOutput()
    {
        ShownWindow window;
        QVERIFY(openPairWithSubwoofer(window));
        auto* list = window.seen<QTreeWidget>("outputs");
        list->setCurrentItem(list->findItems("Subwoofer", Qt::MatchExactly).at(0));
        QCOMPARE(window.seen<QLineEdit>("output-name")->text(), "Subwoofer");
        QTest::keyClick(window.seen<QComboBox>("output"), Qt::Key_Up);
        QCOMPARE(list->currentItem()->text(0), "Right");
        QVERIFY(window.press("Next: inspect"));
        QVERIFY(window.seen<QTabBar>("inspect-tabs") != nullptr);
    }
};

POLEWRIGHT_TEST(OutputOrderTest)

} // namespace polewright::test

#include "output_order_test.moc"
