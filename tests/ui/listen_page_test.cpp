#include "core/io/sound/sound_file.h"
#include "tests/support/filters.h"
#include "tests/ui/shown_window.h"
#include "ui/export/export_page.h"
#include "ui/preview/source_form.h"
#include "ui/widgets/level_meter.h"

#include <QSlider>
#include <QTabBar>

namespace polewright::test {
namespace {

bool awaitEnabled(const QWidget& window, const char* name)
{
    return QTest::qWaitFor([&] { return window.findChild<QWidget*>(name)->isEnabled(); }, patienceMs);
}

/// On the simulated output, whatever devices the machine has.
bool showListenPage(ShownWindow& window)
{
    window.showStep(MainWindow::Step::Listen);
    auto* output = window.findChild<QComboBox*>("listen-output");
    if (!QTest::qWaitFor([&] { return output->count() > 1; }, patienceMs))
        return false;
    output->setCurrentIndex(0);
    emit output->activated(0);
    return output->currentText().contains("simulated") && awaitEnabled(window, "play");
}

} // namespace

class ListenPageTest : public QObject {
    Q_OBJECT

private slots:
    static void musicPlaysOnAcrossPagesUntilItIsStopped()
    {
        ShownWindow window;
        QVERIFY(window.openRoom() && showListenPage(window));
        const Scratch scratch;
        writeWav(scratch.path("song.wav"), std::vector(2, sineOf(440, 8, 30)), SampleFormat::Float32);
        window.findChild<SourceForm*>()->openMusic(scratch.name("song.wav"));
        window.click("play");
        const auto* meter = static_cast<LevelMeter*>(window.findChild<QWidget*>("output-meter"));
        QTRY_COMPARE_WITH_TIMEOUT(meter->readings().size(), 2U, patienceMs);
        window.findChild<QSlider*>("volume")->setValue(0);
        QTRY_VERIFY_WITH_TIMEOUT(window.findChild<QWidget*>("clip")->property("isOn").toBool(), patienceMs);
        QVERIFY(meter->readings().at(0).peakDbfs <= 1e-6);

        window.showStep(MainWindow::Step::Target);
        QVERIFY(window.findChild<QWidget*>("stop-playing")->isVisible());
        window.click("stop-playing");
        QVERIFY(!window.findChild<QWidget*>("stop-playing")->isVisible());

        window.showStep(MainWindow::Step::Listen);
        window.findChild<SourceForm*>()->openMusic(
            QString::fromStdU16String(scratch.with("words.mp3", "no music").u16string()));
        window.click("play");
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("words.mp3"), patienceMs);
    }

    static void aBlindTestEndsInItsScoreAndClosingEndsTheSound()
    {
        ShownWindow window;
        QVERIFY(window.openRoom() && showListenPage(window));
        window.findChild<QTabBar*>("listen-tabs")->setCurrentIndex(1);
        window.click("abx-start");
        QVERIFY(!window.findChild<QWidget*>("output-meter")->isVisible());
        for (int trial = 0; trial < 12; ++trial) {
            QVERIFY(!window.notices().contains("right"));
            window.click("abx-hear-X");
            window.click("abx-answer-A");
        }
        VERIFY_CONTAINS(window.notices(), "of 12 right");
        QCOMPARE(window.findChild<QAbstractButton*>("play")->text(), "Stop");
    }

    static void theDemoRoomIsVerified()
    {
        ShownWindow window;
        window.openDemoRoom();
        QVERIFY(window.awaitComparison() && showListenPage(window));
        window.findChild<QTabBar*>("listen-tabs")->setCurrentIndex(2);
        window.findChild<QComboBox*>("verify-position")->setCurrentIndex(1);
        QVERIFY(awaitEnabled(window, "play"));
        window.click("play");
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("predicted"), patienceMs);
        VERIFY_CONTAINS(window.notices(), "As predicted");
    }

    static void theHeardMethodIsExportedForADevice()
    {
        ShownWindow window;
        QVERIFY(window.openRoom() && showListenPage(window) && awaitEnabled(window, "hear-warped"));
        window.findChild<QAbstractButton*>("hear-warped")->click();
        window.click("to-export");
        QCOMPARE(window.document().settings().method, "warped");
        auto* player = window.findChild<QComboBox*>("player");
        player->setCurrentText("miniDSP 2x4 HD");
        QVERIFY(awaitEnabled(window, "export"));
        VERIFY_CONTAINS(window.findChild<QLabel*>("export-summary")->text(),
                        "10 biquads at 96000 Hz, in float32");
        const Scratch scratch;
        window.findChild<ExportPage*>()->save(scratch.name("room.txt"));
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("Wrote room.txt"), patienceMs);
        QCOMPARE(scratch.read("room.txt").count("biquad"), 10);
        VERIFY_CONTAINS(window.findChild<QLabel*>("loading")->text(), "load room.txt");

        window.findChild<QAbstractButton*>("no-refit")->click();
        QTRY_VERIFY_WITH_TIMEOUT(window.notices().contains("there is room for 10"), patienceMs);
        QVERIFY(!window.findChild<QWidget*>("export")->isEnabled());
    }
};

POLEWRIGHT_TEST(ListenPageTest)

} // namespace polewright::test

#include "listen_page_test.moc"
