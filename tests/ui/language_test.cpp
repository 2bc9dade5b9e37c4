#include "core/io/export/plan.h"
#include "core/io/measurement/measurement_file.h"
#include "tests/ui/shown_window.h"
#include "ui/language/language.h"

#include <QProcess>
#include <QScrollArea>

namespace polewright::test {
namespace {

/// The exit code of the catalogues' check on a tree, or -1 if it did not run to its end.
int checkCatalogues(const QString& root, QString& output)
{
#ifdef Q_OS_WIN
    const QString python = "python";
#else
    const QString python = "python3";
#endif
    QProcess process;
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(python, {"-B", sourceFile("translations/catalogues.py"), "check", root});
    const bool hasEnded = process.waitForFinished(patienceMs) && process.exitStatus() == QProcess::NormalExit;
    output = process.readAll();
    return hasEnded ? process.exitCode() : -1;
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    static void cleanup() { installLanguage("en"); }

    static void everyTextIsTranslated()
    {
        QString output;
        QVERIFY2(checkCatalogues(sourceFile("."), output) == 0, qPrintable(output));
    }

    static void theCheckFindsWhatIsMissing()
    {
        const Scratch scratch;
        for (const char* folder : {"core", "ui", "translations"})
            QDir().mkpath(scratch.name(folder));
        scratch.write("core/a.cpp", R"(throw Error(isLate ? "Too " "late" : "By %1", x);)");
        scratch.write("ui/b.cpp", "label->setText(\"Not wrapped in tr\");");
        scratch.write("translations/polewright_de.ts",
                      "<TS><context><message><source>By %1</source>"
                      "<translation>Um %2</translation></message></context></TS>");
        QString output;
        QCOMPARE(checkCatalogues(scratch.name("."), output), 1);
        for (const char* part : {"Too late", "Um %2", "Not wrapped in tr"})
            VERIFY_CONTAINS(output, part);
    }

    static void theCoresMessagesAreTranslatedAndExportsAreNot()
    {
        const Scratch scratch;
        const std::vector channels{FilterChannel{"Left", {48'000, {1}, {{0.01, -0.01, {-1.9, 0.95}}}}, -3}};
        const auto everyExport = [&] {
            std::string bytes;
            for (const ExportFormat& format : exportFormats()) {
                for (const FileContents& file :
                     planExport(channels, {.format = format.name}).files(scratch.path("eq")))
                    bytes +=
                        file.path.extension() == ".wav" || file.bytes.starts_with("RIFF") ? "" : file.bytes;
            }
            return bytes;
        };
        const std::string english = everyExport();
        QVERIFY(!english.empty());
        for (const auto& [code, words] :
             {std::pair("de", "existiert nicht"), std::pair("fr", "n’existe pas")}) {
            installLanguage(code);
            VERIFY_REFUSED(readMeasurement(scratch.path("none.wav")), words);
            QVERIFY(everyExport() == english);
        }
    }

    static void everyPageFitsTheSmallestScreen_data()
    {
        QTest::addColumn<QString>("code");
        for (const QString& code : languageCodes())
            QTest::newRow(qPrintable(code)) << code;
    }

    static void everyPageFitsTheSmallestScreen()
    {
        QFETCH(QString, code);
        installLanguage(code);
        ShownWindow window;
        QVERIFY(window.openRoom());
        QCOMPARE(window.findChild<QTabBar*>("steps")->tabText(1) == "Measure", code == "en");
        for (auto* fold : window.findChildren<QAbstractButton*>("advanced"))
            fold->click();
        QStringList cut;
        for (int step = 0; step < 7; ++step) {
            window.showStep(static_cast<MainWindow::Step>(step));
            QTest::qWait(200);
            QCOMPARE(window.size(), QSize(1280, 800));
            for (const QWidget* widget : window.findChildren<QWidget*>()) {
                const bool hasText = widget->inherits("QPushButton") || widget->inherits("QCheckBox") ||
                                     widget->inherits("QTabBar");
                if (hasText && widget->isVisible() && widget->width() < widget->sizeHint().width())
                    cut << widget->objectName() + widget->property("text").toString();
                if (const auto* scroll = qobject_cast<const QScrollArea*>(widget);
                    scroll != nullptr && scroll->isVisible() &&
                    scroll->widget()->width() > scroll->viewport()->width())
                    cut << "the settings of step " + QString::number(step);
            }
        }
        QCOMPARE(cut.join("; "), "");
    }
};

POLEWRIGHT_TEST(LanguageTest)

} // namespace polewright::test

#include "language_test.moc"
