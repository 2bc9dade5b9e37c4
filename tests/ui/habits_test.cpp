#include "core/io/project/project_file.h"
#include "tests/ui/shown_window.h"
#include "ui/model/preferences.h"
#include "ui/plot/view.h"
#include "ui/window/theme.h"

#include <QAccessible>
#include <QAction>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMimeData>
#include <QSplitter>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>
#include <QTreeWidget>

namespace polewright::test {
namespace {

void drop(QWidget& window, const QStringList& files)
{
    QList<QUrl> urls;
    for (const QString& file : files)
        urls << QUrl::fromLocalFile(file);
    QMimeData data;
    data.setUrls(urls);
    QDragEnterEvent enter({300, 300}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QDropEvent dropped({300, 300}, Qt::CopyAction | Qt::MoveAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &dropped);
}

/// Calls the check on each step, and on each tab within it.
void onEveryPage(ShownWindow& window, const std::function<void()>& check)
{
    for (int step = 0; step < 6; ++step) {
        window.showStep(static_cast<MainWindow::Step>(step));
        QTest::qWait(50);
        check();
        for (QTabBar* bar : window.findChildren<QTabBar*>()) {
            for (int tab = 1; bar->isVisible() && bar->objectName() != "steps" && tab < bar->count(); ++tab) {
                bar->setCurrentIndex(tab);
                QTest::qWait(50);
                check();
            }
        }
    }
}

bool isOperable(const QWidget* widget)
{
    constexpr std::array kinds{"QAbstractButton",
                               "QComboBox",
                               "QLineEdit",
                               "QAbstractSpinBox",
                               "QSlider",
                               "QTabBar",
                               "QTreeWidget",
                               "polewright::PlotView",
                               "polewright::PlotHandles"};
    return widget->isVisible() && widget->isEnabled() && widget->focusProxy() == nullptr &&
           std::ranges::any_of(kinds, [&](const char* kind) { return widget->inherits(kind); });
}

} // namespace

class HabitsTest : public QObject {
    Q_OBJECT

private slots:
    static void init() { Preferences("").clear(); }

    static void everyKindOfEditIsUndoneAndRedone()
    {
        Document document;
        const auto position = std::make_shared<const Measurement>(Measurement{"a", noisyRoom(1)});
        DesignSettings settings = document.settings();
        settings.sections = 7;
        const std::vector<std::function<void()>> edits{
            [&] { document.addOutputs({{"Left", {position, position}}, {"Left", {position}}}); },
            [&] { document.setMeasurement("Centre", *position); },
            [&] { document.setWeight(0, 1, 2); },
            [&] { document.renameMeasurement(0, 1, "sofa"); },
            [&] { document.setSettings(settings); },
            [&] { document.adoptMethod("warped"); },
            [&] { document.editPoles({{100, 2}}); },
            [&] { document.keepVerification({"Centre"}); },
            [&] { document.renameOutput(2, "Middle"); },
            [&] { document.addStoredEqualizer({"theirs", std::make_shared<const SystemFilter>()}); },
            [&] { document.removeStoredEqualizer(0); },
            [&] { document.setNotes("notes"); },
            [&] { document.removeMeasurement(0, 0); },
            [&] { document.removeOutput(2); }};
        const auto isAt = [&](const Project& then) {
            const Project now = document.project();
            return std::tie(now.system, now.settings, now.notes, now.storedEqualizers, now.verifications) ==
                   std::tie(then.system, then.settings, then.notes, then.storedEqualizers,
                            then.verifications);
        };
        std::vector<Project> states{document.project()};
        for (const auto& edit : edits) {
            edit();
            QVERIFY(!isAt(states.back()));
            states.push_back(document.project());
        }
        QVERIFY(states[9].settings.handEdits.byLoudspeaker.contains("Middle"));
        for (std::size_t i = edits.size(); i-- > 0;) {
            document.history().undo();
            QVERIFY(isAt(states[i]));
        }
        for (std::size_t i = 1; i < states.size(); ++i) {
            document.history().redo();
            QVERIFY(isAt(states[i]));
        }
    }

    static void undoWorksFromAFieldAndTheFieldFollows()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        auto* field = window.seen<QComboBox>("sections");
        field->setFocus();
        window.type("sections", "7");
        window.pressKeys(QKeySequence::Undo);
        QCOMPARE(field->currentText(), "20");
        window.pressKeys(QKeySequence::Redo);
        QCOMPARE(window.document().settings().sections, 7);
    }

    static void ofDroppedFilesTheBadAreNamedAndTheRestOpen()
    {
        const Scratch scratch;
        scratch.write("good.frd", "20 70\n200 76\n20000 72\n");
        scratch.write("bad.wav", "RIFF");
        scratch.write("bad.json", "{");
        scratch.write("bad.pwproj", "PK");
        ShownWindow window;
        drop(window, {scratch.name("bad.wav"), scratch.name("bad.pwproj"), scratch.name("good.frd"),
                      scratch.name("bad.json")});
        QVERIFY(window.awaitComparison());
        for (const char* name : {"bad.wav", "bad.json", "bad.pwproj"})
            VERIFY_CONTAINS(window.notices(), name);

        auto* recent = window.findChild<QMenu*>("recent");
        emit recent->aboutToShow();
        QCOMPARE(recent->actions().front()->text(), "good.frd");
        recent->actions().front()->trigger();
        QTRY_COMPARE_WITH_TIMEOUT(window.document().measuredOutputs().size(), 2U, patienceMs);
    }

    static void theLayoutAndTheThemeAreRemembered()
    {
        {
            applyTheme("light");
            ShownWindow window;
            QVERIFY(window.openRoom());
            window.findChild<QAction*>("theme-dark")->trigger();
            QVERIFY(window.seen<PlotView>()->grab().toImage().pixelColor(2, 2).lightness() < 60);
            QTRY_VERIFY(window.grab().toImage().pixelColor(4, 400).lightness() < 60);
            auto* splitter = window.seen<QSplitter>("list-splitter");
            splitter->setSizes({260, splitter->width() - 260 - splitter->handleWidth()});
            emit splitter->splitterMoved(260, 1);
            window.resize(1400, 740);
            window.store().forgetChanges();
            QVERIFY(window.close());
        }
        ShownWindow window;
        QVERIFY(window.findChild<QAction*>("theme-dark")->isChecked());
        QCOMPARE(window.height(), 740);
        window.resize(1400, 740); // The test's screen is narrower.
        QVERIFY(window.openRoom());
        VERIFY_NEAR(window.seen<QSplitter>("list-splitter")->sizes().front(), 260, 2);
        applyTheme("light");
        QVERIFY(!applicationIcon().pixmap(32).toImage().allGray());
    }

    static void helpOpensAtTheCurrentPage()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        for (const QString step : {"Measure", "Inspect", "Target", "Equalize", "Listen", "Export"}) {
            QVERIFY(window.clickTab("steps", step));
            window.pressKeys(QKeySequence::HelpContents);
            QCOMPARE(window.seen<QTextBrowser>()->textCursor().block().text(), step);
            window.seen<QTextBrowser>()->window()->close();
        }
    }

    static void theManualsLinksLeadToOtherFoldersAndToTheLicence()
    {
        ShownWindow window;
        window.findChild<QAction*>("licences")->trigger();
        auto* text = window.seen<QTextBrowser>();
        VERIFY_CONTAINS(text->toPlainText(), "PortAudio");
        emit text->anchorClicked(QUrl("../guide/plots.md#the-level"));
        QCOMPARE(text->textCursor().block().text(), "The level");
        emit text->anchorClicked(QUrl("#the-comparison"));
        QCOMPARE(text->textCursor().block().text(), "The comparison");
        QVERIFY(!text->loadResource(QTextDocument::ImageResource, QUrl("../images/level.png"))
                     .value<QImage>()
                     .isNull());
        emit text->anchorClicked(QUrl("../../LICENSE"));
        VERIFY_CONTAINS(text->toPlainText(), "GNU GENERAL PUBLIC LICENSE");
    }

    static void aSearchOfTheManualFindsTheFieldsWords()
    {
        ShownWindow window;
        window.findChild<QAction*>("licences")->trigger();
        auto* text = window.seen<QTextBrowser>();
        auto* search = text->parentWidget()->findChild<QLineEdit*>();
        const auto* pages = text->parentWidget()->findChild<QListWidget*>();
        for (const QString word : {"frequency response", "SPL", "RT60", "ETC", "SNR", "FDW", "gate", "PEQ"}) {
            search->setText(word);
            QCOMPARE(text->textCursor().selectedText().toLower(), word.toLower());
            QVERIFY(!pages->currentItem()->isHidden() &&
                    pages->findItems("Licences", Qt::MatchExactly).at(0)->isHidden());
        }
        const int first = text->textCursor().position();
        QTest::keyClick(search, Qt::Key_Return);
        QCOMPARE_GT(text->textCursor().position(), first);
    }

    static void aTableAfterCodeKeepsItsHeading()
    {
        ShownWindow window;
        window.findChild<QAction*>("licences")->trigger();
        auto* text = window.seen<QTextBrowser>();
        emit text->anchorClicked(QUrl("report.md"));
        const auto* table = text->document()->findChild<QTextTable*>();
        QVERIFY(table != nullptr);
        QCOMPARE(table->cellAt(0, 0).firstCursorPosition().block().text(), "part");
    }

    static void everythingHasANameAndIsReachedByTheKeyboard()
    {
        ShownWindow window;
        QVERIFY(window.openRoom());
        for (auto* fold : window.findChildren<QAbstractButton*>("advanced"))
            fold->click();
        const auto faultsOfPage = [&] {
            QStringList faults;
            QSet<const QWidget*> reached;
            for (int presses = 0; presses < 120; ++presses) {
                QTest::keyClick(window.windowHandle(), Qt::Key_Tab);
                reached << window.focusWidget();
            }
            for (QWidget* widget : window.findChildren<QWidget*>()) {
                const QString name = QAccessible::queryAccessibleInterface(widget)->text(QAccessible::Name);
                const QString place =
                    name + '|' + widget->metaObject()->className() + ' ' + widget->objectName();
                // The arrows lead from one radio button to the next.
                const bool isReached = reached.contains(widget) || widget->inherits("QRadioButton");
                if (isOperable(widget) && (name.isEmpty() || !isReached))
                    faults << place;
            }
            return faults;
        };
        QStringList faults;
        onEveryPage(window, [&] {
            // A plot that arrives during the round brings new widgets, which the next round reaches.
            if (!QTest::qWaitFor([&] { return faultsOfPage().isEmpty(); }, 10'000))
                faults << faultsOfPage();
        });
        faults.removeDuplicates();
        QCOMPARE(faults.join("; "), "");
    }

    static void namesThatLookLikeHtmlStayText()
    {
        const std::string marked = "<h1>A&B</h1>";
        Measurement position{marked, noisyRoom(1), false, {.notes = marked, .warnings = {marked}}};
        const auto shared = std::make_shared<const Measurement>(position);
        const Scratch scratch;
#ifdef Q_OS_WIN
        const char* file = "h1.pwproj"; // No name there may hold angle brackets.
#else
        const char* file = "<h1>.pwproj";
#endif
        saveProject({.system = System::of({{marked, {shared}}, {marked + "sub", {shared}}}),
                     .storedEqualizers = {{marked, std::make_shared<const SystemFilter>(
                                                       SystemFilter{{.filter = {48'000, {1}}}})}}},
                    scratch.path(file));
        ShownWindow window;
        window.openFiles({scratch.name(file)});
        QVERIFY(window.awaitComparison());
        int labels = 0;
        QStringList faults;
        onEveryPage(window, [&] {
            for (const QWidget* widget : window.findChildren<QWidget*>()) {
                const auto* label = qobject_cast<const QLabel*>(widget);
                const bool showsIt = label != nullptr && label->text().contains("<h1>");
                labels += showsIt ? 1 : 0;
                if ((showsIt && label->textFormat() != Qt::PlainText) || widget->toolTip().contains("<h1>"))
                    faults << widget->objectName() + widget->toolTip();
            }
        });
        QVERIFY(labels > 3);
        QCOMPARE(faults.join("; "), "");
        for (QTreeWidget* tree : window.findChildren<QTreeWidget*>()) {
            for (QTreeWidgetItemIterator item(tree); *item != nullptr; ++item)
                QVERIFY(!(*item)->toolTip(0).contains("<h1>"));
        }
        VERIFY_CONTAINS(window.findChild<QAbstractButton*>("hear-imported")->text(), "A&&B");
    }
};

POLEWRIGHT_TEST(HabitsTest)

} // namespace polewright::test

#include "habits_test.moc"
