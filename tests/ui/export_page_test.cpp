#include "core/io/install/player_setup.h"
#include "tests/support/random_systems.h"
#include "tests/ui/shown_window.h"
#include "ui/export/export_page.h"

#include <QDialog>
#include <QPointer>
#include <QPushButton>

namespace polewright::test {

class ExportPageTest : public QObject {
    Q_OBJECT

private slots:
    static void aSystemBringsItsOwnFieldsAndFiles()
    {
        ShownWindow window;
        window.resize(1280, 800);
        QVERIFY(window.openRoom() && window.clickTab("steps", "Export"));
        auto* page = window.seen<ExportPage>();
        auto* player = page->findChild<QComboBox*>("player");
        const auto isReady = [&] { return page->findChild<QWidget*>("export")->isEnabled(); };
        const auto shownFields = [&] {
            QStringList names{"paths-apart", "crossover-in-device", "output-channel"};
            names.removeIf(
                [&](const QString& name) { return !page->findChild<QWidget*>(name)->isVisible(); });
            return names.join(' ');
        };
        QTRY_VERIFY_WITH_TIMEOUT(isReady(), patienceMs);
        QCOMPARE(shownFields(), "");

        unsigned seed = 0;
        while (randomSystemFilter(seed).inputs.size() != 2 || randomSystemFilter(seed).size() != 5)
            ++seed;
        const_cast<Document&>(window.document())
            .addStoredEqualizer({"System", std::make_shared<const SystemFilter>(randomSystemFilter(seed))});
        page->chooseSource("System");
        QCOMPARE(shownFields(), "paths-apart crossover-in-device");
        player->setCurrentText("SoX");
        QVERIFY(window.awaitNotice("cannot route") && !isReady());
        window.click("paths-apart");
        QTRY_VERIFY_WITH_TIMEOUT(isReady(), patienceMs);
        VERIFY_CONTAINS(page->findChild<QLabel*>("export-summary")->text(), "Route channel 5");

        player->setCurrentText("miniDSP DDRC-24");
        QTRY_VERIFY_WITH_TIMEOUT(isReady(), patienceMs);
        const Scratch scratch;
        page->save(scratch.name("system.txt"));
        QVERIFY(window.awaitNotice("system-sheet.txt"));
        QCOMPARE(scratch.files().size(), 11);
        player->setCurrentIndex(0);
    }

    static void nothingIsInstalledOrRemovedUnasked()
    {
        if (pipeWireSetup.usualConfiguration().empty())
            QSKIP("It needs Linux, for PipeWire's folder");
        ShownWindow window;
        QVERIFY(window.openRoom() && window.clickTab("steps", "Export"));
        auto* page = window.seen<ExportPage>();
        auto* use = page->findChild<QPushButton*>("install");
        auto* remove = page->findChild<QPushButton*>("uninstall");
        const auto answer = [&](QPushButton* button, QDialog::DialogCode code) {
            if (!QTest::qWaitFor([&] { return button->isVisible() && button->isEnabled(); }, patienceMs))
                return false;
            button->click();
            QPointer<QDialog> dialog;
            if (!QTest::qWaitFor(
                    [&] { return (dialog = page->findChild<QDialog*>("install-dialog")) != nullptr; },
                    patienceMs))
                return false;
            dialog->done(code);
            return QTest::qWaitFor([&] { return dialog.isNull(); }, patienceMs);
        };
        QVERIFY(!use->isVisible() && !remove->isVisible());
        page->findChild<QComboBox*>("player")->setCurrentText("PipeWire");
        QVERIFY(answer(use, QDialog::Rejected) && !exists(pipeWireSetup.usualConfiguration()));
        QVERIFY(answer(use, QDialog::Accepted) && window.awaitNotice("installed in PipeWire"));
        QVERIFY(answer(remove, QDialog::Rejected) && exists(pipeWireSetup.usualConfiguration()));
        QVERIFY(answer(remove, QDialog::Accepted) && window.awaitNotice("Removed"));
        QVERIFY(!exists(pipeWireSetup.usualConfiguration().parent_path()));
        QTRY_VERIFY(!remove->isVisible());
        page->findChild<QComboBox*>("player")->setCurrentIndex(0);
    }
};

POLEWRIGHT_TEST(ExportPageTest)

} // namespace polewright::test

#include "export_page_test.moc"
