#include "core/io/project/project_file.h"
#include "tests/ui/shown_window.h"
#include "ui/files/report_writer.h"
#include "ui/plot/handles.h"
#include "ui/plot/view.h"

#include <QSignalSpy>

namespace polewright::test {

/// Most of what this proves shows under the sanitizers.
class InterruptionTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        const auto position = [](unsigned seed) {
            return std::make_shared<const Measurement>(Measurement{"seat", noisyRoom(seed), true});
        };
        Project project{.system = System::of({{"Left", {position(1), position(2)}}, {"Sub", {position(3)}}})};
        project.settings.sections = 6;
        project.settings.method = "custom";
        saveProject(project, m_scratch.path("room.pwproj"));
    }

    static void workIsInterrupted_data()
    {
        QTest::addColumn<QString>("work");
        QTest::addColumn<QString>("blow");
        for (const char* work :
             {"comparing", "inspecting", "dragging", "playing", "verifying", "measuring", "reporting"}) {
            for (const char* blow : {"remove", "open", "quit"})
                QTest::addRow("%s, %s", work, blow) << work << blow;
        }
    }

    void workIsInterrupted()
    {
        QFETCH(QString, work);
        QFETCH(QString, blow);
        auto window = std::make_unique<ShownWindow>();
        QSignalSpy opened(&window->store(), &ProjectStore::opened);
        window->openFiles({m_scratch.name("room.pwproj")});
        QVERIFY(opened.wait(patienceMs) && begin(work, *window));
        if (blow == "remove") {
            window->click("remove");
            QTest::qWait(30);
            window->click("remove");
            QTest::qWait(150);
            QVERIFY(window->document().measuredOutputs().empty() && !window->seen<QWidget>("stop-playing"));
            window->pressKeys(QKeySequence::Undo);
            QVERIFY(window->awaitComparison());
        } else if (blow == "open") {
            window->store().forgetChanges();
            window->openFiles({m_scratch.name("room.pwproj")});
            QVERIFY(opened.wait(patienceMs) && window->awaitComparison());
            QVERIFY(!window->isWindowModified() && !window->seen<QWidget>("stop-playing"));
        }
        window->store().forgetChanges();
        QVERIFY(window->close());
        window.reset();
        QTest::qWait(20); // Whatever is still on its way must find nobody.
    }

    void aComparisonIsCancelledAndResumed()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        window.type("sections", "400");
        QVERIFY(window.press("Cancel"));
        QVERIFY(!window.comparison().isBusy());
        QVERIFY(window.press("Resume") && window.comparison().isBusy());
        window.type("sections", "4");
        QVERIFY(window.awaitComparison());

        window.findChild<ReportWriter*>()->write(m_scratch.name("report.pdf"));
        QVERIFY(window.awaitNotice("Wrote report.pdf"));
        QVERIFY(m_scratch.read("report.pdf").startsWith("%PDF"));
    }

private: // NOLINT(readability-redundant-access-specifiers): what follows is no test.
    bool begin(const QString& work, ShownWindow& window) const
    {
        if (work == "inspecting")
            return window.clickTab("inspect-tabs", "Decay");
        if (work == "playing")
            return window.clickTab("steps", "Listen") && window.press("Play") &&
                   window.clickTab("steps", "Export");
        if (work == "verifying")
            return window.clickTab("steps", "Listen") && window.clickTab("listen-tabs", "Verify") &&
                   window.press("Measure through the equalizer");
        if (work == "measuring")
            return window.clickTab("steps", "Measure") && window.press("Next: the level") &&
                   window.press("Check the level");
        if (work == "reporting")
            window.findChild<ReportWriter*>()->write(m_scratch.name("never.pdf"));
        if (work != "dragging")
            return window.clickTab("steps", "Equalize") && window.clickTab("equalize-tabs", "How many?");
        if (!window.awaitComparison() || !window.clickTab("steps", "Equalize") ||
            !window.clickTab("equalize-tabs", "Move poles"))
            return false;
        const QPointF pole = window.seen<PlotHandles>()->pixelOf(1);
        QTest::mousePress(window.seen<PlotView>(), Qt::LeftButton, {}, pole.toPoint());
        dragMouse(window.seen<PlotView>(), pole + QPointF(40, 0));
        return true;
    }

    Scratch m_scratch;
};

POLEWRIGHT_TEST(InterruptionTest)

} // namespace polewright::test

#include "interruption_test.moc"
