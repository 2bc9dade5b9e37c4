#include "core/io/project/project_file.h"
#include "core/io/sound/sound_file.h"
#include "core/measure/stimulus/sweep.h"
#include "tests/ui/shown_window.h"
#include "ui/files/import_dialog.h"

#include <QAction>
#include <QApplication>
#include <QDir>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFileOpenEvent>
#include <QMessageBox>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTimer>

namespace polewright::test {
namespace {

bool openIn(ShownWindow& window, const QString& file)
{
    QSignalSpy opened(&window.store(), &ProjectStore::opened);
    window.openFiles({file});
    return opened.wait(patienceMs);
}

/// Presses that button of the next message box, and keeps its text.
class Answerer : public QTimer {
public:
    explicit Answerer(const QString& button)
    {
        callOnTimeout([this, button] {
            auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
            if (box == nullptr)
                return;
            for (QAbstractButton* each : box->buttons()) {
                if (each->text().remove('&').startsWith(button)) {
                    question = box->text();
                    stop();
                    each->click();
                }
            }
        });
        start(10);
    }

    QString question;
};

} // namespace

class ProjectWindowTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { forgetUnsavedWork(); }

    static void aSittingReopensWithItsDesign()
    {
        const Scratch scratch;
        scratch.write("theirs.txt", "Preamp: -3 dB\nFilter 1: ON PK Fc 100 Hz Gain 3 dB Q 1\n");
        ShownWindow first;
        QVERIFY(first.openRoom());
        first.type("sections", "7");
        first.importEqualizer(scratch.name("theirs.txt"));
        QTRY_COMPARE_WITH_TIMEOUT(first.comparison().storedOutcomes().size(), 1U, patienceMs);
        first.showStep(MainWindow::Step::Export);
        QTRY_VERIFY_WITH_TIMEOUT(first.findChild<QWidget*>("export")->isEnabled(), patienceMs);
        QVERIFY(first.isWindowModified() && first.saveAs(scratch.name("room.pwproj")) &&
                !first.isWindowModified());
        QCOMPARE(openProject(scratch.path("room.pwproj")).project.design->at(0).filter.sections.size(), 7U);

        ShownWindow second;
        QVERIFY(openIn(second, scratch.name("room.pwproj")) && second.awaitComparison() &&
                !second.isWindowModified());
        QVERIFY(second.document().settings() == first.document().settings());
        QCOMPARE(second.findChild<EqualizePage*>()->findChild<QComboBox*>("sections")->currentText(), "7");
        second.showStep(MainWindow::Step::Export);
        auto* source = second.findChild<QComboBox*>("export-source");
        source->setCurrentText("theirs.txt");
        emit source->activated(source->currentIndex());
        QTRY_VERIFY_WITH_TIMEOUT(
            second.findChild<QLabel*>("export-summary")->text().contains("theirs: 1 parametric filters"),
            patienceMs);
    }

    static void unsavedWorkIsOfferedOnceItsWindowIsGone()
    {
        auto crashed = std::make_unique<ShownWindow>();
        QVERIFY(crashed->openRoom());
        {
            ShownWindow beside;
            QVERIFY(!QSignalSpy(&beside.store(), &ProjectStore::foundAbandoned).wait(500));
        }
        crashed.reset(); // Without being closed.
        {
            ShownWindow next;
            QTRY_VERIFY_WITH_TIMEOUT(next.findChild<QWidget*>("restore")->isVisible(), patienceMs);
            VERIFY_CONTAINS(next.findChild<QLabel*>("unsaved")->text(), "1 measurement");
            next.click("restore");
            QVERIFY(next.awaitComparison() && next.isWindowModified());
            VERIFY_NEAR(next.document().current()->measurements.at(0)->impulseResponse()->samples.at(500),
                        noisyRoom(1).samples[500], 1e-7);
            const Answerer discard("Discard");
            const Answerer discardOnGnome("Close without");
            QVERIFY(next.close());
        }
        ShownWindow last;
        QVERIFY(!QSignalSpy(&last.store(), &ProjectStore::foundAbandoned).wait(500));
    }

    static void closingAsksAndAFailedSaveLosesNothing()
    {
        const Scratch scratch;
        QVERIFY(QDir(scratch.name("")).mkdir("stick"));
        ShownWindow window;
        QVERIFY(window.openRoom() && window.saveAs(scratch.name("stick/room.pwproj")));
        window.type("sections", "5");
        {
            const Answerer cancel("Cancel");
            QVERIFY(!window.close());
            VERIFY_CONTAINS(cancel.question, "not saved");
        }
        QVERIFY(QDir(scratch.name("stick")).removeRecursively());
        {
            const Answerer save("Save");
            window.close();
        }
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("Your work is still open here") &&
                                     !window.store().isBusy(),
                                 patienceMs);
        QVERIFY(window.isVisible() && window.isWindowModified() && QDir(scratch.name("")).mkdir("stick"));
        const Answerer save("Save");
        window.close();
        QTRY_VERIFY_WITH_TIMEOUT(!window.isVisible(), patienceMs);
        QCOMPARE(openProject(scratch.path("stick/room.pwproj")).project.settings.sections, 5);
    }

    static void aSaveDuringAnotherFollowsIt()
    {
        const Scratch scratch;
        ShownWindow window;
        QVERIFY(window.openRoom() && window.saveAs(scratch.name("room.pwproj")));
        QTRY_VERIFY_WITH_TIMEOUT(!window.store().isBusy(), patienceMs);
        const auto actions = window.findChildren<QAction*>();
        const auto save = std::ranges::find(actions, QStringLiteral("&Save project"), &QAction::text);
        QVERIFY(save != actions.end());
        (*save)->trigger();
        window.type("sections", "6");
        QVERIFY(window.store().isBusy() && window.isWindowModified());
        (*save)->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(!window.isWindowModified(), patienceMs);
        QCOMPARE(openProject(scratch.path("room.pwproj")).project.settings.sections, 6);
    }

    static void twoWindowsDoNotOverwriteEachOtherSilently()
    {
        const Scratch scratch;
        const QString file = scratch.name("room.pwproj");
        ShownWindow first;
        ShownWindow second;
        QVERIFY(first.openRoom() && first.saveAs(file) && openIn(second, file));
        second.type("sections", "5");
        QVERIFY(second.saveAs(file));
        first.type("sections", "6");
        const Answerer cancel("Cancel");
        first.store().save(file);
        QTRY_VERIFY_WITH_TIMEOUT(cancel.question.contains("changed by another window"), patienceMs);
        QCOMPARE(openProject(scratch.path("room.pwproj")).project.settings.sections, 5);
        const Answerer replace("Replace");
        QVERIFY(first.saveAs(file));
        QCOMPARE(openProject(scratch.path("room.pwproj")).project.settings.sections, 6);
    }

    static void aProjectThatTheSystemHandsOverIsOpened()
    {
        const Scratch scratch;
        saveProject({.notes = "Double-clicked"}, scratch.path("a.pwproj"));
        ShownWindow window;
        for (const char* name : {"a.pwproj", "b.pwproj"}) {
            QFileOpenEvent request(scratch.name(name));
            QCoreApplication::sendEvent(QCoreApplication::instance(), &request);
        }
        QVERIFY(window.awaitNotice("b.pwproj was not opened"));
        QCOMPARE(window.document().notes(), "Double-clicked");
    }

    static void aDoubtfulFileIsShownBeforeItIsUsed()
    {
        const Scratch scratch;
        scratch.write("a.txt", "1.000\t80\n2.000\t81\n8.000\t75\n");
        ShownWindow window;
        window.openFiles({scratch.name("a.txt")});
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("is ambiguous"), patienceMs);
        QVERIFY(window.document().isEmpty() && !window.findChild<QWidget*>("accept")->isEnabled());
        auto* mark = window.findChild<ImportDialog*>()->findChild<QComboBox*>("decimal");
        mark->setCurrentIndex(mark->findData("comma"));
        emit mark->activated(mark->currentIndex());
        QTRY_VERIFY_WITH_TIMEOUT(
            window.findChild<QLabel*>("understood")->text().contains("3 points from 1000 to 8000 Hz"),
            patienceMs);
        window.click("accept");
        QCOMPARE(window.document().measuredOutputs().size(), 1U);
    }

    static void aRecordingIsOfferedForDeconvolving()
    {
        const Scratch scratch;
        const Signal sweep = makeSweep({.durationSeconds = 2}, 48'000);
        writeImpulseResponse(scratch.path("sweep.wav"), sweep);
        writeWav(scratch.path("heard.wav"),
                 std::array{Signal{cutFrames(sweep.samples, -30'000, 200'000), 48'000}},
                 SampleFormat::Float32);
        ShownWindow window;
        window.openFiles({scratch.name("heard.wav")});
        const auto offer = [&] { return window.findChild<QWidget*>("deconvolve"); };
        QTRY_VERIFY_WITH_TIMEOUT(offer() != nullptr && offer()->isVisible(), patienceMs);
        window.click("deconvolve");
        auto* dialog = window.findChild<QFileDialog*>();
        QVERIFY(dialog != nullptr);
        emit dialog->fileSelected(scratch.name("sweep.wav"));
        dialog->close();
        QTRY_COMPARE_WITH_TIMEOUT(window.document().measuredOutputs().size(), 1U, patienceMs);
    }

    static void aSpinBoxTakesACommaAndAK()
    {
        ShownWindow window;
        auto* box = window.findChild<QDoubleSpinBox*>("shelf-frequency");
        box->selectAll();
        QTest::keyClicks(box, "0,25k\r");
        QCOMPARE(window.document().settings().target.tone.bassHz, 250.0);
    }
};

POLEWRIGHT_TEST(ProjectWindowTest)

} // namespace polewright::test

#include "project_window_test.moc"
