#include "core/design/system/output_settings.h"
#include "core/io/project/project_file.h"
#include "core/signal/curve.h"
#include "tests/support/systems.h"
#include "tests/ui/shown_window.h"
#include "ui/plot/view.h"
#include "ui/system/system_form.h"

#include <QMenu>
#include <QProcess>
#include <QSpinBox>
#include <QTreeWidget>

namespace polewright::test {

class SystemPageTest : public QObject {
    Q_OBJECT

    static void choose(ShownWindow& window, const char* name, const QString& text)
    {
        auto* box = window.seen<QComboBox>(name);
        box->setCurrentIndex(box->findText(text, Qt::MatchStartsWith));
        emit box->activated(box->currentIndex());
    }

    static void enter(ShownWindow& window, const char* name, const QString& text)
    {
        auto* field = window.seen<QLineEdit>(name);
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    static void select(ShownWindow& window, const QString& output)
    {
        auto* tree = window.centralWidget()->findChild<QTreeWidget*>("outputs");
        tree->setCurrentItem(tree->findItems(output, Qt::MatchExactly).at(0));
    }

    static Equalization awaitDesign(ShownWindow& window)
    {
        static_cast<void>(
            QTest::qWaitFor([&] { return window.store().designedProject().design != nullptr; }, patienceMs));
        return window.store().designedProject().design;
    }

    static bool openSystem(ShownWindow& window, const Scratch& scratch)
    {
        System system = measuredPairWithSubwoofer();
        for (const OutputId id : {1, 3})
            system.output(id).settings.options = {{"method", "warped"}, {"sections", "4"}};
        writeSystem(scratch, system);
        window.openFiles({scratch.name("system.json")});
        return window.awaitComparison();
    }

private slots:
    static void init() { forgetUnsavedWork(); }

    static void aTemplateIsEditedAndWhatCannotBeRightIsNamed()
    {
        ShownWindow window;
        window.showStep(MainWindow::Step::System);
        QVERIFY(window.seen<QComboBox>("output") == nullptr);
        choose(window, "system-template", "Active two-way");
        const System& system = window.document().system();
        QCOMPARE(system.outputs.size(), 4U);
        enter(window, "crossover-frequency", "1.8k:2400");
        QVERIFY(system.crossovers.at(0).frequencyHz == NumberRange(1800, 2400));
        enter(window, "crossover-frequency", "soon");
        QVERIFY(window.awaitNotice("soon"));

        choose(window, "output", "Tweeter, right");
        window.seen<QSpinBox>("output-channel")->setValue(1);
        QVERIFY(window.awaitNotice("Woofer, left and Tweeter, right are both on channel 1"));
        window.seen<QSpinBox>("output-channel")->setValue(6);
        window.seen<TickList>("crossover-high")->menu()->actions().at(3)->trigger();
        QVERIFY(window.awaitNotice("Tweeter, right is a tweeter with no high-pass"));
        window.pressKeys(QKeySequence::Undo);
        QVERIFY(window.press("Next: measure") && system.outputs[3].channel == 6);
    }

    static void eachOutputHasItsOwnSettingsAndTheWholeIsShown()
    {
        const Scratch scratch;
        ShownWindow window;
        QVERIFY(openSystem(window, scratch) && window.clickTab("steps", "Equalize"));
        select(window, "Subwoofer");
        QCOMPARE(window.document().settings().preset, "subwoofer");
        select(window, "Right");
        window.type("sections", "5");
        QVERIFY(window.clickTab("equalize-tabs", "Whole system"));
        const Equalization design = awaitDesign(window);
        QCOMPARE(mapped(*design, [](const FilterChannel& own) { return own.filter.sections.size(); }),
                 (std::vector<std::size_t>{5, 5, 4}));
        QTRY_VERIFY_WITH_TIMEOUT(window.seen<PlotView>() != nullptr, patienceMs);
        QTRY_COMPARE_WITH_TIMEOUT(
            mapped(window.seen<PlotView>()->scene().curves, std::mem_fn(&PlotCurve::name)),
            (std::vector<QString>{"Before", "Left", "Subwoofer", "Sum"}), patienceMs);
        VERIFY_CONTAINS(window.seen<QLabel>("summary")->text(), "all inputs at full scale");
    }

    static void renamingDiscardsNoDesign()
    {
        const Scratch scratch;
        ShownWindow window;
        QVERIFY(openSystem(window, scratch));
        const Equalization before = awaitDesign(window);
        const std::size_t designs = window.document().task().designer->designCount();
        enter(window, "output-name", "Port");
        const Equalization after = window.store().designedProject().design;
        QVERIFY(after && after->front().name == "Port" && after->front().filter == before->front().filter);
        QVERIFY(window.awaitComparison());
        QCOMPARE(window.document().task().designer->designCount(), designs);
    }

    static void aPresetDoesTheSameInTheWindowAndOnTheCommandLine()
    {
        const Scratch scratch;
        Project project{System::of({outputOf("Left", {timedTake(tenthOrderSystem(), 1)})})};
        project.settings.hasPreamp = false;
        project.settings.device.gainStepDb = 0.5;
        project.settings.sections = 3;
        saveProject(project, scratch.path("p.pwproj"));
        QCOMPARE(QProcess::execute(QCoreApplication::applicationDirPath() + "/../bin/polewright-cli",
                                   {"project", scratch.name("p.pwproj"), "--preset", "speaker", "--no-design",
                                    "--out", scratch.name("q.pwproj")}),
                 0);
        ShownWindow window;
        window.openFiles({scratch.name("p.pwproj")});
        QVERIFY(window.awaitComparison() && window.clickTab("steps", "Equalize"));
        choose(window, "preset", "Loudspeaker");
        QVERIFY(window.document().settings().preset == "speaker" && !window.document().settings().hasPreamp);
        QVERIFY(window.document().settings() == openProject(scratch.path("q.pwproj")).project.settings);
    }
};

POLEWRIGHT_TEST(SystemPageTest)

} // namespace polewright::test

#include "system_page_test.moc"
